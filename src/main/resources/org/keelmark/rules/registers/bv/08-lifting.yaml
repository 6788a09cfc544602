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
  lifting-foundations:
    - Working, transit and accidental loads are covered, with buckling and fatigue (Ch 8, Sec 4)
    - The pedestal is carried into the hull without a break (Ch 8, Sec 4)
  lifting-power-control:
    - No single failure drops the load (Ch 8, Sec 5)
  elevated-analysis:
    - Elevated, transit and installation conditions match the design criteria statement (Ch 8, Sec 7)
