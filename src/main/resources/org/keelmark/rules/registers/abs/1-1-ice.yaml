# Section 6-1-1. The book has no list; these are demanded in passing.
title: Ice classes
notations:
  ice-a5: {name: Ice Class A5, about: "The strongest class for multi-year ice; icebreakers only", clause: 6-1-1/3.1}
  ice-a4: {name: Ice Class A4, about: "The second class for multi-year ice; icebreakers only", clause: 6-1-1/3.1}
  ice-a3: {name: Ice Class A3, about: "The third class for multi-year ice; icebreakers only", clause: 6-1-1/3.1}
  ice-a2: {name: Ice Class A2, about: "Icebreakers, or ships that navigate alone in first-year ice", clause: 6-1-1/3.1}
  ice-a1: {name: Ice Class A1, about: "Ships that navigate alone in first-year ice", clause: 6-1-1/3.1}
  ice-a0: {name: Ice Class A0, about: "First-year ice; the class below A1", clause: 6-1-1/3.1}
  ice-b0: {name: Ice Class B0, about: "First-year ice; the class below A0", clause: 6-1-1/3.1}
  ice-c0: {name: Ice Class C0, about: "First-year ice; the class below B0", clause: 6-1-1/3.1}
  ice-d0: {name: Ice Class D0, about: "The lightest class, strengthened forward only", clause: 6-1-1/3.1}
  ice-breaker: {name: Ice Breaker, about: Built to break ice for other ships, clause: 6-1-1/1.5, requires: heavy-ice}
families:
  heavy-ice: [ice-a5, ice-a4, ice-a3, ice-a2]
  general-ice: [heavy-ice, ice-a1, ice-a0, ice-b0, ice-c0, ice-d0]
questions:
  abrasion-coating: Is the abrasion allowance reduced for a coating?
  alternative-ice-design: Is any ice strength or power figure found by direct analysis or model test instead of the rule formulas?
  other-steels: Is any hull steel outside the ABS grades, or of extra high strength?
  skewed-propeller: Is the propeller highly skewed?
  friction-fits: Is torque carried by friction fits?
rules:
  - {one-of: general-ice, clause: 6-1-1/3.1}
  - {for: [ice-a5, ice-a4, ice-a3], then: ice-breaker, say: Ice Classes A5 to A3 are only for an Ice Breaker, clause: 6-1-1/3.1}
datasheets:
  - calculators: [abs-ice-hull, abs-ice-power, abs-ice-materials, abs-ice-propeller]
    fields:
      iceClass: {ice-a5: A5, ice-a4: A4, ice-a3: A3, ice-a2: A2, ice-a1: A1, ice-a0: A0, ice-b0: B0, ice-c0: C0, ice-d0: D0}
lists:
  - for: [general-ice, ice-breaker]
    documents:
      shell-expansion: A | same | at 6-1-1/5 | check abs-ice-hull:plating, abs-ice-materials
      ice-framing: A | hull | Framing, decks and stem in the ice belt | at 6-1-1/15 to 29 | check abs-ice-hull:framing+stem
      ice-power: A | machinery | Propulsion power for ice | at 6-1-1/31 | check abs-ice-power
      rudder: A | same | at 6-1-1/41, 43
      ice-propeller: A | machinery | Propeller and shafting for ice | at 6-1-1/51 to 59 | check abs-ice-propeller
      ice-coating: A | hull | Evidence for the abrasion-resistant coating | at 6-1-1/13.1 | if abrasion-coating
      ice-direct-analysis: A | hull | Direct analysis of the ice-strengthened structure | at 6-1-1/19 | if alternative-ice-design
      ice-power-tests: A | machinery | Calculations or tests behind a lower power | at 6-1-1/31.1 | if alternative-ice-design
      ice-steel-specifications: A | hull | Specifications of other steels | at 6-1-1/35.9 | if other-steels
      ice-dynamic-analysis: A | machinery | Dynamic analysis of ice loads on the propulsion line | at 6-1-1/51 | for heavy-ice, ice-breaker
      skewed-propeller-stresses: A | machinery | Stresses of the skewed propeller ahead, astern and in ice | at 6-1-1/53.5.5 | if skewed-propeller
      friction-fit-calculations: A | machinery | Calculations of the friction fits | at 6-1-1/53.7 | if friction-fits
      ice-sea-inlets: A | same | at 6-1-1/47.15 to 47.19
      machinery-arrangement: A | same | at 6-1-1/47.1 to 47.9
checklists:
  shell-expansion:
    - Both ice waterlines and the lengths of the ice belt areas are drawn (6-1-1/5, 7)
    - The bow shape coefficients are read correctly from the printed figures (6-1-1/9)
    - Thickness tapers gradually out of the belt (6-1-1/13.7)
    - Steels and welds have the required toughness and treatment (6-1-1/35, 37)
    - On a barge, the belt and its loads are those for barges, with bow strength at both ends if either may lead (6-1-1/33)
    - Structure on the shell in the belt has double continuous welds, and crossings of butt welds there are radiographed or tested by ultrasound (6-1-1/35.13, 37)
  ice-framing:
    - Frame ends and stringers are supported as the rule requires (6-1-1/15)
    - Peaks, bottom, decks and bulkheads are strengthened (6-1-1/21 to 27)
    - Stem, stern frame and towing arrangement suit the class (6-1-1/29, 39)
    - For A5 to A2, hull girder bending in ice is covered (6-1-1/11)
    - Stringers lie 200 to 400 mm below the upper ice waterline and, for A5 to A0, 100 to 300 mm below the lower, with the rule's scantlings (6-1-1/15.9)
    - Longitudinals are bracketed for twice their shear area, and their web frames and any struts have the rule's sectional areas (6-1-1/17.5 to 17.9)
    - A5 to A3, and A2 from 61 m, have an inner bottom; floors, girders and longitudinals keep the rule's spacings (6-1-1/23)
    - Stringer plates, beams and the deck beside hatches meet the formulas for ice decks (6-1-1/25)
    - In the belt, bulkheads of A5 to A1 are not corrugated vertically, and those of A5 to A0 have thick, stiffened edges (6-1-1/27)
    - The stem is solid where the class needs it, a plate stem has a centreline web, and the stern post is increased by Table 13 (6-1-1/29)
  rudder:
    - Rudder, nozzle and steering gear take the ice loads (6-1-1/41 to 45)
    - Stock, couplings and pintles are sized for the speed of Table 19 and, for A5 to A0, for the ice force on the trailing edge (6-1-1/43.3)
    - Rudders are independent; A5 to A0 have two pintles, stops and a lock, and A5 to B0 an ice knife within 100 mm (6-1-1/43.1)
    - Rudder, nozzle and bossing plates are as thick as the stern belt's formula asks, and a nozzle deflects no more than 10 % of the tip clearance (6-1-1/41, 43.5, 45)
  ice-propeller:
    - The stern protects the propeller, also going astern, and any nozzle is protected as entered (6-1-1/51, 53.1)
    - The blade is faired between the rule sections, and every shaft is listed (6-1-1/53.5.2, 55)
    - The figures entered for the pitch mechanism, fits and gear follow from their calculations (6-1-1/53.5.4, 53.7, 57)
    - Torque still passes if a flexible coupling or limiter fails, and couplings cannot overheat unnoticed (6-1-1/47.11, 59)
    - Sea inlets, starting air and materials suit ice (6-1-1/47, 49)
  ice-coating:
    - Service in ice proves the coating, and at least 0.3 of the allowance is kept (6-1-1/13.1)
  ice-direct-analysis:
    - The analysis shows the framing to bear the design ice loads (6-1-1/19)
  ice-power-tests:
    - Full-scale and model tests show steady progress in the ice of the class (6-1-1/31.1)
  ice-steel-specifications:
    - Steel and weld metal reach the impact energy at the test temperature for their class and strength (6-1-1/35.9, 35.11)
  ice-dynamic-analysis:
    - It covers ice torque and ice-induced vibration of the whole shaft line (6-1-1/47.13, 51)
  skewed-propeller-stresses:
    - Ahead and astern running are both covered, with the ice loads (6-1-1/53.5.5)
  friction-fit-calculations:
    - Every fit has a safety of 2.4 against slip under propulsion and ice torque together (6-1-1/53.7)
  ice-sea-inlets:
    - For A0 to D0, a sea chest well aft and near the keel takes the cooling discharge back through a full-size branch (6-1-1/47.15)
    - For A5 to A1, a sea bay is fed from both sides, each opening six times the pumps' suctions, with strainers, recirculation and flow of at most 2 m/s (6-1-1/47.17)
    - For A5 to A1, two independent compressors, the smaller at least two thirds of the larger, charge the receivers in 30 minutes (6-1-1/47.19)
  machinery-arrangement:
    - Machinery suits the cold; engines have a separate overspeed trip at 120 %, motors limit their own torque, and a steamer has two equal boilers (6-1-1/47.1 to 47.9)
