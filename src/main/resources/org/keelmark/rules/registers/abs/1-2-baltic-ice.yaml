# Section 6-1-2. The book has no list; these are demanded in passing.
title: Baltic ice classes
notations:
  ice-iaa: {name: Ice Class I AA, about: Finnish-Swedish IA Super, clause: 6-1-2/3.1}
  ice-ia: {name: Ice Class I A, about: Finnish-Swedish IA, clause: 6-1-2/3.1}
  ice-ib: {name: Ice Class I B, about: Finnish-Swedish IB, clause: 6-1-2/3.1}
  ice-ic: {name: Ice Class I C, about: Finnish-Swedish IC, clause: 6-1-2/3.1}
families:
  baltic-ice: [ice-iaa, ice-ia, ice-ib, ice-ic]
rules:
  - {one-of: baltic-ice, clause: 6-1-2/3.1}
datasheets:
  - calculators: [abs-baltic-hull, abs-baltic-power, abs-baltic-propeller]
    fields:
      iceClass: {ice-iaa: I AA, ice-ia: I A, ice-ib: I B, ice-ic: I C}
lists:
  - for: baltic-ice
    documents:
      shell-expansion: A | same | at 6-1-2/7 | check abs-baltic-hull:plating
      ice-framing: A | same | at 6-1-2/15 to 21 | check abs-baltic-hull:framing+stem
      ice-power: A | same | at 6-1-2/9 | check abs-baltic-power:power
      rudder: A | same | at 6-1-2/27 | check abs-baltic-hull:rudder
      ice-propeller: A | same | at 6-1-2/31 | check abs-baltic-propeller
      ice-sea-inlets: A | machinery | Sea inlets, cooling water and starting air for ice | at 6-1-2/35 | check abs-baltic-power:starting-air+sea-chest
      ice-power-tests: A | same | at 6-1-2/9.1.3 | if alternative-ice-design
      ice-direct-analysis: A | same | at 6-1-2/11.1 | if alternative-ice-design
      web-frame-calculation: A | hull | Stress calculation of web frames outside the rule's model | at 6-1-2/19.3 | if alternative-ice-design
      machinery-arrangement: A | same | at 6-1-2/3.5
    surveys:
      ice-draughts: Load and ballast waterlines entered on the certificate | at 6-1-2/7
      ice-power-entry: Least engine output entered on the certificate | at 6-1-2/9
checklists:
  shell-expansion:
    - Load and ballast waterlines are drawn (6-1-2/7)
    - No side scuttle lies in the ice belt; bulwarks there are as strong as the shell (6-1-2/13.1)
    - Any reduced abrasion allowance rests on a proven coating (6-1-2/13.3)
    - Stern and bilge keels suit ice (6-1-2/23, 25)
    - Main-class scantlings are kept where they are greater (6-1-2/11.1)
    - The propeller is under water in ballast, and ballast tanks above that waterline cannot freeze (6-1-2/7)
    - Shell and frames are strengthened to the double bottom for 1.5 m each way from side propellers, and a transom in the belt is as strong as midships (6-1-2/23)
  ice-framing:
    - Frames are attached and ended as the rule requires (6-1-2/15)
    - Deck strips beside long hatches are stiff enough (6-1-2/17)
    - The stem and the towing arrangement suit ice (6-1-2/21)
    - The bow has a mooring pipe of 250 × 300 mm and a towing bitt; up to 30,000 t it is framed for fork towing (6-1-2/21.3)
  ice-power:
    - The output used is what the machinery can deliver continuously, with any restriction (6-1-2/9)
    - The ship is self-propelled and of conventional form, and the hull figures agree with the lines (6-1-2/1.1, 3.3, 9.1.1)
  rudder:
    - Ice knife, stoppers and relief valves are fitted where the class needs them (6-1-2/27)
    - Stock, pintles and steering gear are sized for the ice class's speed, and for I AA and I A the gear holds the stock's yield torque (6-1-2/27.1, 27.7)
  ice-propeller:
    - Blades are no thinner than main class requires, and are faired between the rule sections (6-1-2/31)
    - Pitch mechanism and gears are as strong as the rule requires (6-1-2/31, 33)
  ice-sea-inlets:
    - Air for other consumers comes on top of the starts of each engine (6-1-2/35.1)
    - The sea inlet lies near the centreline and well aft, in a chest high enough for ice to gather above the pipe (6-1-2/35.3.1, 35.3.3)
    - Two smaller chests can take intake and discharge in turn, and cooling by ballast is no substitute (6-1-2/35.3)
  ice-power-tests:
    - The ship makes 5 knots in the brash ice channel of its class (6-1-2/9.1.3)
  ice-direct-analysis:
    - The Finnish or Swedish administration accepts the analysis (6-1-2/11.1)
  web-frame-calculation:
    - With the load where it is worst, bending and equivalent stress stay within yield, and shear within yield over √3 (6-1-2/19.3)
  machinery-arrangement:
    - Hydraulics, water pipes, tanks and the emergency diesel work in air down to −30 °C (6-1-2/3.5)
