# The regulation has no list and no approval marks; these are demanded in passing.
title: Finnish-Swedish ice classes
notations:
  ia-super:
    name: Ice class IA Super
    about: Difficult ice without icebreaker help
    clause: "1.8"
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (ice draught {} m)"}
  ia:
    name: Ice class IA
    about: Difficult ice with icebreaker help when needed
    clause: "1.8"
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (ice draught {} m)"}
  ib:
    name: Ice class IB
    about: Moderate ice with icebreaker help when needed
    clause: "1.8"
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (ice draught {} m)"}
  ic:
    name: Ice class IC
    about: Light ice with icebreaker help when needed
    clause: "1.8"
    qualifiers:
      max-draught: {label: "Greatest ice draught (m), if the summer fresh-water line lies above it", number: true, written: " (ice draught {} m)"}
families:
  baltic-ice: [ia-super, ia, ib, ic]
questions:
  ballast-above-ice-waterline: Is a ballast tank above the lower ice waterline needed to load the ship down to it?
  direct-two-stroke: Is a two-stroke diesel coupled directly to a propeller, with no flexible coupling?
  torsional-resonance: Does the first blade-order torsional resonance lie in the running range, or within 20 % of the highest bollard speed?
  azimuthing-propulsor: Is any main propulsor azimuthing?
  alternative-ice-design: Is any ice strength or power figure found by direct analysis or model test instead of the formulas?
rules:
  - {one-of: baltic-ice, clause: "1.8"}
datasheets:
  - calculators: [fsicr-baltic-hull, fsicr-baltic-power, fsicr-baltic-propeller]
    fields:
      iceClass: {ia-super: ICE-1A*, ia: ICE-1A, ib: ICE-1B, ic: ICE-1C}
lists:
  - for: baltic-ice
    documents:
      ice-draught-limits: I | stability | Draught limits in ice, to be kept on board | at 2.2
      ice-ballast-heating: A | machinery | Frost protection of the ballast tanks | at 2.2 | if ballast-above-ice-waterline
      shell-expansion: A | same | at 4.2.2 | check fsicr-baltic-hull:plating
      ice-framing: A | hull | Framing plan and stem in the ice belt | at 4.4 to 4.7 | check fsicr-baltic-hull:framing+stem
      rudder: A | same | at 5 | check fsicr-baltic-hull:rudder
      ice-power: A | machinery | Calculation of the least propulsion power in ice | at 3.2.2 | check fsicr-baltic-power:power
      ice-blade-analysis: A | machinery | Blade drawing, with the finite-element and fatigue analysis under ice loads | at 6.5.4.1 and 6.6.2 | check fsicr-baltic-propeller:blades
      ice-material-tests: I | machinery | Test results of the propulsion materials | at 6.4
      shafting: A | same | at 6.6.3 and 6.6.4 | check fsicr-baltic-propeller:shafting+thruster
      open-water-torsional-analysis: A | machinery | Torsional vibration calculation in open water | at 6.5.3.3 | if direct-two-stroke
      ice-torsional-analysis: A | machinery | Torsional response of the shaft line to ice torque | at 6.5.3.4 | if torsional-resonance
      ice-thruster-analysis: A | machinery | Stresses and global vibration of the thruster body | at 6.6.5 | if azimuthing-propulsor
      ice-sea-inlets: A | machinery | Sea inlets, cooling water and starting air for ice | at 7 | check fsicr-baltic-power:starting-air+sea-chest
      ice-power-tests: A | machinery | Any calculations or model tests in place of the power formula | at 3.2.5 | if alternative-ice-design
      ice-direct-analysis: A | hull | Any direct analysis of the structure or of the tripping supports | at 4.1 and 4.4.4.2 | if alternative-ice-design
      ice-alternative-propulsion: A | machinery | Any study of an alternative propulsion design | at 6.7 | if alternative-ice-design
    surveys:
      ice-draughts: Greatest and least ice draughts fore, amidships and aft entered on the class certificate | at 2.2
      ice-draught-marks: Warning triangle and ice draught mark on both sides | at 2.2 and Annex III | if baltic-ice.max-draught
checklists:
  ice-draught-limits:
    - The limits agree with the two ice waterlines and allow for the salinity on the route (2.1, 2.2)
    - The propeller stays submerged in every loading condition (2.2)
  ice-ballast-heating:
    - Each tank that is needed to reach the lower ice waterline is kept from freezing (2.2)
  shell-expansion:
    - Both ice waterlines and the limits of the regions are drawn (2.1, 4.1.1)
    - The power used for the scantlings is stated, with any shaft motors (4.2.2)
    - No side scuttle lies in the ice belt; bulwarks and freeing ports there are as strong as the shell (4.3.1)
    - A ship of under 18 kn with a high bow wave has an upper bow belt all the same (4.3.1)
    - Any reduced abrasion allowance rests on a proven coating (4.3.2)
    - The stern allows for azimuthing thrusters, and side shafts run in bossings or on sound struts (4.8)
    - The unstrengthened ship's scantlings are kept where they are greater (4.1)
  ice-framing:
    - Spans, plate breadths and the sections of slanting members are the effective ones (4.1)
    - Transverse frames end on a deck, a tank boundary or an ice stringer, with a bracket or the like (4.4.2.2, 4.4.2.3, 4.4.4.1)
    - Webs are connected on both sides where they pass a support, and bracket edges are stiffened (4.4.4.1)
    - Frames have double continuous welds, and no scallops except at shell butts (4.4.4.2)
    - Covers of very long hatches allow for the deflection of the side (4.5.3)
    - The stem has a suitable section and is reinforced down to the keel (4.7)
    - Framing beside side propellers is strengthened down to the tank top (4.8)
  rudder:
    - The whole rudder's plating and frames are sized for the midbody pressure (5)
    - IA Super and IA have an ice knife, and stoppers or the like (5)
    - The steering gear has relief valves, and withstands the load at which the stock yields (5)
  ice-power:
    - The output used is what the machinery can deliver continuously, with any restriction (3.1)
    - Hull angles and lengths agree with the lines plan at both waterlines (3.2.1, 3.2.2)
    - The propulsion plant is conventional enough for the tabulated factor (3.2.2)
  ice-blade-analysis:
    - The drawing states the least tensile strength and proof stress (6.5.4.1)
    - Every load case is applied on the right part of the blade, with case 5 for a fixed pitch (6.5.1.3, 6.5.1.6)
    - The spindle torque from the load cases is used where it exceeds the default (6.5.1.7)
    - Unless the blade is exempt, fatigue is shown all over it, from cases 1 and 3 or 2 and 4 (6.6.2.3)
  ice-material-tests:
    - Hub and thruster body meet the limits on elongation and impact energy, as the blades do (6.4.1)
    - Shafts, bolts and pitch mechanism are ductile and meet the impact energy (6.4.2)
  shafting:
    - Losing a blade does no significant damage to the rest of the shaft line (6.6.1)
    - Boss, bolts, pitch mechanism and shafts have 1.3 on yield, 1.5 on fatigue and 1.0 at blade failure (6.6.3, 6.6.4)
    - Parts that every blade loads are designed for that many times the number of loads (6.5.1.9)
  ice-torsional-analysis:
    - Every excitation case is run, at full rating, at the bollard and at each resonant speed (6.5.3.4)
  ice-thruster-analysis:
    - Stresses have 1.3 on yield, and 1.0 at local concentrations; bearing and bolts stay operable (6.6.5.4)
    - The body withstands the local ice pressure, and the unit and its steering the loss of a blade (6.1, 6.6.5.1)
    - The natural frequencies allow for added mass, damping and the stiffness of the attachment (6.6.5.5)
  ice-sea-inlets:
    - Air for other consumers comes on top of the starts (7.1)
    - The sea inlet lies near the centreline and well aft, in a chest high enough for ice to gather above the pipe (7.2)
    - Two smaller chests can take intake and discharge in turn, and cooling by ballast is no substitute (7.2)
  ice-power-tests:
    - The ship makes 5 kn in the brash ice channel of its class (3.2.5)
  ice-direct-analysis:
    - The formulas do not suit this structure, and 1.8 times the pressure is applied where it does most harm (4.1)
  ice-alternative-propulsion:
    - The study covers extreme loads, fatigue and vibration, and the blade still fails first (6.7)
