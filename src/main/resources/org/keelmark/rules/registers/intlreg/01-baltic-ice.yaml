# Chapter 1, Sections 1 to 3
title: Baltic and basic ice classes
notations:
  ice-1a-super-f:
    name: ICE-1A*F
    about: ICE-1A* with more strength and power, for regular service in heavy ice
    clause: Ch 1 3.1.1.4
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (for max draught {} m)"}
  ice-1a-super:
    name: ICE-1A*
    about: Difficult ice without icebreaker help; Finnish-Swedish IA Super
    clause: Ch 1 3.1.1.2
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (for max draught {} m)"}
  ice-1a:
    name: ICE-1A
    about: Difficult ice with icebreaker help when needed; Finnish-Swedish IA
    clause: Ch 1 3.1.1.2
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (for max draught {} m)"}
  ice-1b:
    name: ICE-1B
    about: Moderate ice; Finnish-Swedish IB
    clause: Ch 1 3.1.1.2
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (for max draught {} m)"}
  ice-1c:
    name: ICE-1C
    about: Light ice; Finnish-Swedish IC
    clause: Ch 1 3.1.1.2
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (for max draught {} m)"}
  ice-c:
    name: ICE-C
    about: Light ice, with the bow region strengthened
    clause: Ch 1 2.1.1.3
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (for max draught {} m)"}
  ice-e:
    name: ICE-E
    about: Drift ice in estuaries, with bow plating, frames and stem strengthened
    clause: Ch 1 2.1.1.2
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (for max draught {} m)"}
families:
  baltic-ice: [ice-1a-super-f, ice-1a-super, ice-1a, ice-1b, ice-1c]
  northern-ice: [baltic-ice, ice-c, ice-e]
questions:
  torsional-resonance: Does a blade-order resonance of the shaft line lie within 20 % of the running speed range?
  alternative-ice-design: Is any ice strength or power figure found by direct analysis or model test instead of the rule formulas?
  ballast-above-ice-waterline: Does a ballast tank reach above the lower ice waterline without air bubbling or a vertical heating coil?
rules:
  - {one-of: northern-ice, clause: Ch 1 1.1.2.1}
datasheets:
  - calculators: [intlreg-baltic-hull, intlreg-baltic-power]
    fields:
      iceClass: {ice-c: ICE-C, ice-e: ICE-E}
  - calculators: [intlreg-baltic-hull, intlreg-baltic-power, intlreg-baltic-propeller]
    fields:
      iceClass: {ice-1a-super-f: ICE-1A*F, ice-1a-super: ICE-1A*, ice-1a: ICE-1A, ice-1b: ICE-1B, ice-1c: ICE-1C}
lists:
  - clause: Ch 1 Table 3.1.2
    for: baltic-ice
    documents:
      shell-expansion: A | same | check intlreg-baltic-hull:plating
      ice-power: I | machinery | Calculation of the least propulsion power in ice | check intlreg-baltic-power:power
      ice-specification: I | machinery | Specification of displacement, machinery type and power
      ice-torsional-analysis: A | machinery | Torsional response of the shaft line to ice torque | if torsional-resonance
      ice-blade-analysis: A | machinery | Finite-element analysis of the propeller blades under ice loads | check intlreg-baltic-propeller:blades
      ice-alternative-propulsion: A | machinery | Analysis of an alternative propulsion design | if alternative-ice-design
  - for: baltic-ice
    documents:
      shafting: A | same | at Ch 1 3.10.11 | check intlreg-baltic-propeller:shafting
      ice-vibration-analysis: A | machinery | Vibration analysis of the shaft line | at Ch 1 3.10.8.1 | if torsional-resonance
      ice-ballast-heating: A | machinery | Heat balance of the ballast tanks | at Ch 1 3.11.3 | if ballast-above-ice-waterline
      ice-power-tests: A | machinery | Calculations or model tests in place of the power formula | at Ch 1 3.2.1.5 | if alternative-ice-design
      ice-direct-analysis: A | hull | Direct analysis of the ice-strengthened structure | at Ch 1 3.1.2.4 | if alternative-ice-design
    surveys:
      ice-power-entry: Least engine output, and any thruster not for use in ice, entered on the certificate | at Ch 1 3.2.1
  - for: [ice-c, ice-e]
    documents:
      shell-expansion: A | same | at Ch 1 1.3.1.1 | check intlreg-baltic-hull:plating
      ice-power: I | same | at Ch 1 2.3.1 | for ice-c | check intlreg-baltic-power:power
  - for: northern-ice
    documents:
      ice-framing: A | hull | Framing plan and stem in the ice belt | at Ch 1 1.3.1.1 | check intlreg-baltic-hull:framing+stem
      rudder: A | same | at Ch 1 1.3.1.1 | for baltic-ice, ice-c | check intlreg-baltic-hull:rudder
      shafting: A | same | at Ch 1 1.3.1.1 | for ice-c
      ice-sea-inlets: A | machinery | Sea inlets, cooling water and starting air for ice | at Ch 1 1.3.1.1 | for baltic-ice, ice-c | check intlreg-baltic-power:starting-air+sea-chest
    surveys:
      ice-draughts: Greatest and least ice draughts entered in the appendix to the certificate | at Ch 1 1.4.1
      ice-draught-marks: Warning triangle and ice draught marks on both sides | at Ch 1 1.4.1 | if northern-ice.max-draught
checklists:
  shell-expansion:
    - Both ice waterlines and the region boundaries are drawn (Ch 1 3.1.4.2)
    - Machinery, displacement, and actual and least power are stated (Ch 1 3.1.4.2)
    - No side scuttle lies in the ice belt; bulwarks and freeing ports there suit ice (Ch 1 3.3.1)
    - Any reduced abrasion allowance rests on a proven coating (Ch 1 3.3.2.1)
    - Bilge keels can be torn off without harming the shell (Ch 1 3.7)
    - Stern, bossings and any bulb are strengthened, also beyond the perpendiculars (Ch 1 3.8, 3.9.1)
    - Main-class scantlings are kept where they are greater (Ch 1 3.1.2)
    - Every loading condition in ice, with its trim, lies between the two ice waterlines (Ch 1 1.2.2)
    - Steel grades also meet Part 3, and any other material has been approved (Ch 1 1.5)
    - From ICE-1C up, side propellers have 1.5 m of strengthening fore and aft down to the double bottom, and plated bossings or struts fit for ice (Ch 1 3.9.1.3, 3.9.1.4)
  ice-framing:
    - Spans and effective plate breadths are taken as the rule defines them (Ch 1 3.1.2)
    - Frames end on a deck, tank top or ice stringer (Ch 1 3.4.2)
    - Lugs, brackets and welds carry the frames into their supports (Ch 1 3.4.4)
    - Deck strips beside long hatches are stiff enough (Ch 1 3.5.3)
    - The stem section and the towing arrangement suit ice (Ch 1 3.8)
    - Decks and bulkheads that stand in for frames are as thick as a frame's web must be (Ch 1 2.2.3.1, 3.4.4.2)
    - Welds to the shell are double continuous in the fore peak for ICE-C, and in the regions named for the higher classes (Ch 1 2.2.5.1, 3.4.4.2)
  rudder:
    - Rudder and steering gear are sized for the ice-class speed (Ch 1 3.9.2)
    - Ice knife, stoppers and relief valves are fitted where the class needs them (Ch 1 3.9.2)
    - From ICE-1C up, the rudder's frames take the midbody ice pressure, and actuator and coupling are as strong as the stock (Ch 1 3.9.2.4, 3.9.2.5)
  ice-power:
    - The output used is what the machinery can deliver continuously, with any restriction (Ch 1 3.2.1.1)
    - Hull angles and lengths agree with the lines plan at both waterlines (Ch 1 3.2.1.3)
  ice-blade-analysis:
    - The blade material is one that the rule covers (Ch 1 3.10)
    - Every rule load case is applied, on the right part of the blade (Ch 1 3.10)
    - Stresses are reported for the root and for the outer blade (Ch 1 3.10)
  shafting:
    - Losing a blade does no significant damage to the rest of the shaft line (Ch 1 3.10.8.2)
    - Boss, shafts, gears and any thrusters are sized for ice loads (Ch 1 2.3.2, 3.10)
    - For ICE-C, the blades have the rule's thickness at 0.25 R, 0.35 R and 0.6 R, and a skew factor above 1.15 has been considered (Ch 1 2.3.2.1 to 2.3.2.5)
    - For ICE-C, the blade bolts, the propeller's fitting at 0 °C and the shaft at the aft bearing match the blade's strength (Ch 1 2.3.2.6 to 2.3.2.8)
    - From ICE-1C up, hub, bolts and pitch mechanism are ductile and give 20 J at -10 °C (Ch 1 3.10.1)
    - From ICE-1C up, boss, bolts, pitch mechanism and shafts have safety factors of 1.3 on yield, 1.5 on fatigue and 1.0 at blade failure (Ch 1 3.10.10, 3.10.11)
    - From ICE-1C up, intermediate shafts, couplings, gears and clutches are rated for the peak torque in ice (Ch 1 3.10.12)
    - From ICE-1C up, a thruster's body and steering take ice blocks and the loss of a blade, and one not for use in ice has its signboards (Ch 1 3.10.13)
  ice-sea-inlets:
    - The sea inlet lies near the centreline and well aft, with room for ice to gather above the suction (Ch 1 2.3.3.2, 3.11.2.1)
    - Inlets and discharges are arranged so that ice cannot block them, and cooling by ballast is no substitute (Ch 1 2.3.3, 3.11.2.1)
    - From ICE-1C up, the inlet grids are strengthened, and two smaller chests can each take the discharge (Ch 1 3.11.2.1)
    - From ICE-1C up, the starts are those that Part 5A requires, with air for other consumers on top (Ch 1 3.11.1.1)
  ice-torsional-analysis:
    - All three cases of blade impact are run, with their ramps, and give the design torque of each component (Ch 1 3.10.6.3, 3.10.6.4)
  ice-vibration-analysis:
    - Components are strong enough at each torsional, axial or bending resonance of blade order within 20 % of the speed range (Ch 1 3.10.8.1)
  ice-alternative-propulsion:
    - The study covers greatest loads, fatigue and resonance in the class's ice, and the blade fails first (Ch 1 3.10.14)
  ice-ballast-heating:
    - The heating keeps the ballast above the lower ice waterline from freezing (Ch 1 3.11.3)
  ice-power-tests:
    - The ship makes 5 knots in the brash ice channel of its class (Ch 1 3.2.1.5)
  ice-direct-analysis:
    - Direct analysis replaces the formulas for plates, frames or stringers only where those do not fit the structure (Ch 1 3.1.2.4)
    - The patch is applied at 1.8 times the pressure in the worst places, and stresses stay below yield, or 0.9 of it in a beam model (Ch 1 3.1.2.5)
