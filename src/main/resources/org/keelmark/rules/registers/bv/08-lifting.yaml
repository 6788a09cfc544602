title: Special service
notations:
  lifting:
    name: lifting
    about: Lifts heavy loads at sea
    clause: Ch 8, Sec 1, [1.1]
    qualifiers:
      appliance: {label: Notation of the lifting appliance, options: [ALM, OHS], required: true}
      positioning: {label: "Dynamic positioning, if fitted", options: [DYNAPOS AM/AT R, DYNAPOS AM/AT RS]}
  self-elevating: {name: self-elevating, about: Stands on legs; compulsory for a lifting ship that has them, clause: "Ch 8, Sec 7, [1.1.2]"}
questions:
  mobile-crane: Is any lifting appliance mobile?
  counter-ballast: Is counter-ballast used during lifts?
  alternative-lifting-damage: Are the alternative damage stability criteria used for lifting?
lists:
  - clause: Ch 8, Sec 1, Tab 2
    for: lifting
    documents:
      lifting-restrictions: I | safety | Lifting diagram and weather limits
      lifting-appliance-file: I | machinery | Manual and calculations of the lifting appliance
      lifting-positions: A | hull | Position of the lifting equipment in transit and at work
      lifting-control-stations: I | machinery | Lifting equipment and its control stations
      lifting-conditions: A | stability | Loading conditions in transit and when lifting | check bv-lifting-stability
      stability-booklet: A | same | check bv-lifting-stability
      lifting-foundations: A | hull | Foundations of the lifting equipment and hull reinforcement
      lifting-bolts: I | hull | Foundation bolts of the lifting equipment
      lifting-transit-supports: A | hull | Supports and locks for transit
      lifting-foundation-materials: A | hull | Materials of the crane foundations
      lifting-securing: A | hull | Cargo securing manual and lashing of mobile appliances | if mobile-crane
      lifting-foundation-welding: A | hull | Welding procedures for the crane foundations
      counter-ballast-system: A | machinery | Counter-ballast diagram | if counter-ballast
      lifting-hydraulics: A | machinery | Hydraulics of the lifting equipment
      lifting-electrical-layout: I | electrical | Location of the lifting electrical installations
      lifting-electrical-principles: I | electrical | Electrical principles, failures and redundancy for lifting
      lifting-power-control: A | electrical | Power supply and control of the lifting equipment
  - for: lifting
    documents:
      crane-specification: I | stability | Maker's crane specification | at Ch 8, Sec 3, [1.4.2]
      lifting-damage-limits: A | stability | Operating limits for the alternative damage criteria | at Ch 8, Sec 3, [5.2.1] | if alternative-lifting-damage
      lifting-securing: A | same | at Ch 8, Sec 4, [3.3.2] | if mobile-crane
      lifting-test-specification: A | machinery | Inspection and test specification for the lifting equipment | at Ch 8, Sec 6, [1.1.3]
    surveys:
      lifting-tests: Overload and function tests of the lifting equipment on board | at Ch 8, Sec 6, [2]
  - clause: Ch 8, Sec 7, Tab 1
    for: self-elevating
    documents:
      elevated-manual: A | safety | Operating manual for jacking and the elevated position
      elevated-loads: I | hull | Environmental loads on the elevated unit
      elevated-analysis: I | hull | Structural analysis in the elevated position
      overturning: I | stability | Resistance to overturning
      legs-afloat: I | hull | Leg strength afloat
      leg-local-strength: I | hull | Local strength of legs, footings and their connections
      leg-fatigue: I | hull | Fatigue of leg details, where relevant
      jacking-calculations: I | machinery | Calculations of the jacking and fixation systems
      jacking-load-share: I | machinery | Sharing of load between jacking and fixation
      elevated-arrangement: I | hull | General arrangement in the elevated position
      legs: A | hull | Leg drawings
      leg-racks: A | hull | Any leg racks
      footings: A | hull | Spudcans or mats
      leg-houses: A | hull | Leg houses and their connection to the hull
      jacking-system: A | machinery | Jacking system, as NR534 requires
      elevated-fire-fighting: A | safety | Fire-fighting in the elevated position
  - for: self-elevating
    documents:
      design-criteria-statement: I | hull | Design criteria statement | at Ch 8, Sec 7, [2.2.1]
checklists:
  lifting-conditions:
    - The booklet gives limits of load, outreach and weather, and instructions for counter-ballast (Ch 8, Sec 3, [1.4])
    - The load-loss areas are bounded as the rule's figures show (Ch 8, Sec 3)
    - Damage stability and the overload test are covered (Ch 8, Sec 3, [4], [5])
    - The load is at its worst positions, with crane, counter-ballast and wire counted, and wind is taken at 10 m/s or more (Ch 8, Sec 3, [1.3], [1.7])
  lifting-foundations:
    - Working, transit and accidental loads are covered, with buckling and fatigue (Ch 8, Sec 4)
    - The pedestal is carried into the hull without a break (Ch 8, Sec 4)
    - Equivalent stress is within 1.1 α Rf and buckling use within α, which is 0.6 static, 0.8 dynamic, 0.9 on test and 1.0 in an accident (Ch 8, Sec 4, [7], [8])
    - The hull girder takes the lifting loads, torsion included, and wind is 51.5 m/s in transit and at least 20 m/s at work (Ch 8, Sec 4, [2], [5.3])
  lifting-power-control:
    - Lifting is an essential service, and the plant runs it at full load together with positioning, ballast and the other essential services (Ch 8, Sec 5, [1.1], [3.1])
    - There are a load indicator with a warning, emergency stops and lowering, and speech to the bridge and positioning desk (Ch 8, Sec 5, [4])
    - The ship can hold position by mooring or by dynamic positioning of class 2 or 3; equipment in a hazardous area suits its zone (Ch 8, Sec 5, [1.2], [2])
  elevated-analysis:
    - Elevated, transit and installation conditions match the design criteria statement (Ch 8, Sec 7)
    - The analysis follows NR534, with any crane loads when elevated (Ch 8, Sec 7, [7.1])
  lifting-appliance-file:
    - The manual gives the load chart, limits, safety devices, diagrams and test programme, and the calculations give the loads on the foundations (Ch 8, Sec 1, [4.2])
  lifting-positions:
    - The appliances endanger nobody, can be maintained, and can be secured for transit (Ch 8, Sec 2, [1])
  stability-booklet:
    - It gives the greatest heeling moments, load charts, critical openings and how to right the ship after a lost load (Ch 8, Sec 3, [1.4.2])
  lifting-damage-limits:
    - Traffic is controlled, and limits are set on waves, wind, speed and the lift's duration (Ch 8, Sec 3, [5.1], [5.2])
    - With 1.5 m of side damage, openings stay dry, heel is under 15° (17° with the deck dry), and GZ reaches 0.12 m over a range of 16° (Ch 8, Sec 3, [5.3], [5.4])
  lifting-bolts:
    - Bolts, their grades and their fitting follow a recognised standard (Ch 8, Sec 4, [3.5])
  lifting-transit-supports:
    - Rests and locks, and the hull under them, take the sea loads in transit (Ch 8, Sec 4, [3.4])
  lifting-foundation-materials:
    - The pedestal is of class II and the deck insert of class III, with Z quality where the pedestal stops at the deck (Ch 8, Sec 4, [3.2], [4.1])
  lifting-foundation-welding:
    - Pedestal and deck are joined by full penetration welds (Ch 8, Sec 4, [4.2.1])
  lifting-securing:
    - The sea fastening is described, and the manual follows NI 429 (Ch 8, Sec 4, [3.3])
  lifting-test-specification:
    - It covers foundations, cabling, communications, hydraulics, and function and overload tests (Ch 8, Sec 6, [2.1])
  elevated-manual:
    - It agrees with the design criteria statement, and gives the limits of each mode, preloading, jacking loads and what to do on a punch-through (Ch 8, Sec 7, [4.2])
  elevated-loads:
    - The worst waves, current and wind are given for working and for survival (Ch 8, Sec 7, [6.2])
  legs-afloat:
    - Legs and guides take wind and the motions at the greatest GM, and impact on touching down (Ch 8, Sec 7, [6.3], [6.4], [7.2])
  legs:
    - Legs are designed as NR534 asks (Ch 8, Sec 7, [5.1.1])
  footings:
    - Spudcans or mats are designed as NR534 asks, for preload and punch-through too (Ch 8, Sec 7, [5.1.1], [7.2])
  leg-houses:
    - Leg houses are designed as NR534 asks, and reinforced at the guides (Ch 8, Sec 7, [5.1.1], [7.2.3])
  jacking-system:
    - It meets NR534, and is an essential service (Ch 8, Sec 7, [8])
  elevated-fire-fighting:
    - Two independent submersible pumps supply the raised ship, and 40 m³ plus cooling water is stored for jacking (Ch 8, Sec 7, [9.1.1])
