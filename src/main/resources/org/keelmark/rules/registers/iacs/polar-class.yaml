# UR I1 Rev.2, I2 Rev.4 and I3 Rev.2. Only I3 2.1 is a list; the rest are demanded in passing.
title: Polar Class
notations:
  pc-1: {name: PC 1, about: All year in all polar waters, clause: I1.2.1}
  pc-2: {name: PC 2, about: All year in moderate multi-year ice, clause: I1.2.1}
  pc-3: {name: PC 3, about: All year in second-year ice, clause: I1.2.1}
  pc-4: {name: PC 4, about: All year in thick first-year ice, clause: I1.2.1}
  pc-5: {name: PC 5, about: All year in medium first-year ice, clause: I1.2.1}
  pc-6: {name: PC 6, about: Summer and autumn in medium first-year ice, clause: I1.2.1}
  pc-7: {name: PC 7, about: Summer and autumn in thin first-year ice, clause: I1.2.1}
  icebreaker: {name: Icebreaker, about: Escorts other ships or manages ice, clause: I1.1.3, requires: polar-class}
families:
  polar-class: [pc-1, pc-2, pc-3, pc-4, pc-5, pc-6, pc-7]
questions:
  pods: Is the ship driven by pods or azimuth thrusters?
  ice-grillage: Do web frames and load-carrying stringers form a grillage?
  blade-resonance: Does a blade-order torsional resonance lie within 20 % of the bollard speed?
  alternative-ice-design: Is any part of the machinery an alternative to the design that UR I3 prescribes?
rules:
  - {one-of: polar-class, clause: I1.1.2}
datasheets:
  - calculators: [iacs-polar-hull, iacs-polar-girder, iacs-polar-materials, iacs-polar-propeller]
    fields:
      iceClass: {pc-1: PC-1, pc-2: PC-2, pc-3: PC-3, pc-4: PC-4, pc-5: PC-5, pc-6: PC-6, pc-7: PC-7}
  - calculators: [iacs-polar-hull, iacs-polar-girder, iacs-polar-propeller]
    fields:
      icebreaker: {icebreaker: true, not icebreaker: false}
lists:
  - for: [polar-class, icebreaker]
    documents:
      shell-expansion: A | same | at I2.2, I2.4, I2.12 | check iacs-polar-hull:plating, iacs-polar-materials
      midship-section: A | same | at I2.5 to I2.12 | check iacs-polar-hull:framing, iacs-polar-materials
      polar-longitudinal-strength: A | hull | Longitudinal strength under ramming | at I2.13 | check iacs-polar-girder
      ice-direct-analysis: A | hull | Direct calculation of web frames and stringers | at I2.17.2 | if ice-grillage
      rudder: A | same | at I2.15, I3 13
      ice-blade-analysis: A | machinery | Finite-element analysis of the propeller blades under ice loads | at I3 6.3.1 | check iacs-polar-propeller:blades
      ice-torsional-analysis: A | machinery | Torsional analysis with ice excitation | at I3 5.6.4 | if blade-resonance
      pod-strength: A | hull, machinery | Strength of the pods or thrusters in ice | at I3 6.6 | if pods
      polar-seal-contingency: A | machinery | Record of the shaft seals, and the plan for a failed one | at I3 6.5.10
      ice-alternative-propulsion: A | machinery | Design study for alternative machinery | at I3 14 | if alternative-ice-design
    surveys:
      ice-draughts: Upper and lower ice waterlines entered on the class certificate | at I1.3.1
      polar-certificate: Any higher class of hull or machinery, and any limit on independent operation or ramming, entered on the class certificate | at I1.1.2, I1.1.4, I1.1.6
  - clause: I3 2.1
    for: polar-class
    documents:
      polar-machinery-class: A | machinery | Conditions of operation and ice class of the machinery | at I3 2.1.1
      polar-propulsion: A | machinery | Essential machinery, load control and operating limits | at I3 2.1.2
      polar-protection: A | machinery | Protection of systems against frost, ice and snow | at I3 2.1.3
      polar-propeller: A | machinery | Ice load calculations of propeller and shaft line | at I3 2.1.4 | check iacs-polar-propeller
checklists:
  shell-expansion:
    - Both ice waterlines and the boundaries of the hull areas are drawn correctly, and the plates listed cover the areas (I2.2)
    - The hull form and power allow independent operation in the ice of the class (I1.1.4, I1.1.5)
    - Stem and stern frame meet the society's rules (I2.14)
    - Each plate is entered as the right member, and castings suit the temperature (I2.12)
  midship-section:
    - The fixity, span and brackets of frames are as entered (I2.5.3 to I2.5.5)
    - Web frames, stringers and plated structures carry the ice loads without buckling (I2.8 to I2.10)
    - Details and cut-outs pass the loads on, and welds in strengthened areas are double continuous (I2.16, I2.18)
    - Structure inboard takes the inertial loads of ice impact (I2.3.1)
  polar-longitudinal-strength:
    - The worst sections and panels are checked, with the permissible sagging moment (I2.13.4)
    - Stiffeners do not buckle (I2.13.5)
  ice-direct-analysis:
    - The load patch is applied alone, where the members are weakest (I2.17.3)
    - Stresses, buckling and permanent set meet the criteria (I2.17.4 to I2.17.6)
  rudder:
    - Appendages take the ice forces of the area in which they lie (I2.15)
    - The steering gear has the holding torque and relief that ice demands (I3 13)
  ice-blade-analysis:
    - Every load case is covered, with the reversing one where it applies (I3 5.3.3, 5.3.6)
    - The drawing specifies the blade's minimum strengths, and the root section entered is the weakest (I3 5.4.1)
  ice-torsional-analysis:
    - Every excitation case is covered, and the peak torque is carried into the shaft line (I3 5.6.3 to 5.7)
  pod-strength:
    - Ice impacts on the body and hub are estimated and withstood (I3 5.1, 6.6)
  polar-seal-contingency:
    - The seals suit the temperature and are proven in service or by test (I3 6.5.10)
  polar-machinery-class:
    - Exposed materials have the toughness for their temperature (I3 3)
  polar-propulsion:
    - A stuck propeller can be reversed and, in PC 1 to PC 5, the ship can reach shelter with a damaged one (I3 2.2.2, 2.2.3)
    - Prime movers, starting arrangements and fastenings suit ice and cold (I3 7, 8)
  polar-protection:
    - Systems that may freeze can be drained (I3 2.2.1)
    - Piping, sea inlets, ballast tanks and air intakes cannot freeze or clog (I3 9 to 12)
  polar-propeller:
    - Blade bolts and the pitch mechanism outlast the blade (I3 6.4)
    - Fits, shafts, gears, clutches, couplings and bearings take the peak torque and its fatigue (I3 6.5)
