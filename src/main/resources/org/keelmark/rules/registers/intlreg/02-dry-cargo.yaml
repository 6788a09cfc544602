# Chapter 2, Sections 4, 6, 7, 9 and 10
title: General cargo, container and car carriers
notations:
  general-cargo-carrier: {name: General Cargo Carrier, about: Carries general dry cargo, clause: Ch 2 4.1.1.2}
  ro-ro: {name: General Cargo Carrier RO/RO, about: Cargo rolls on and off; includes the PWDK and PET rules, clause: Ch 2 4.1.1.3}
  pwdk: {name: PWDK, about: Permanent decks for wheel loads, clause: Ch 2 4.1.1.4}
  pet: {name: PET, about: Carries vehicles with fuel in their tanks, clause: Ch 2 4.1.1.5}
  container-carrier: {name: Container Carrier, about: Pure container ship with cell guides, clause: Ch 2 6.1.1.3}
  container: {name: CONTAINER, about: Another ship type arranged for containers, clause: Ch 2 6.1.1.3}
  teu:
    name: TEU
    about: States the container capacity
    clause: Ch 2 6.1.1.4
    requires: containers
    qualifiers:
      number: {label: Twenty-foot equivalent units, number: true, required: true, written: "{} …"}
  safelash: {name: SafeLash, about: Safe access for lashing containers, clause: Ch 2 6.1.1.4, requires: containers}
  wiv: {name: WIV, about: Wave-induced vibration is assessed, clause: Ch 2 6.1.1.4, requires: containers}
  car-carrier: {name: Car Carrier, about: Carries cars; includes the RO/RO rules, clause: Ch 2 7.1.1.2}
  mcdk: {name: MCDK, about: Movable car decks, clause: Ch 2 7.1.1.3}
  single-cargo-carrier:
    name: Carrier
    about: "X Carrier, such as Cement Carrier: one cargo, loaded and unloaded by a closed system"
    clause: Ch 2 9.1.1.1
    qualifiers:
      cargo: {label: Cargo, required: true, written: "{} …"}
  rc-1:
    name: RC-1
    about: Refrigerated containers, 80 % or more of them chilled
    clause: Ch 2 10.1.2
    qualifiers:
      deck: {label: Forty-foot units on deck, number: true, required: true, written: " ({}"}
      hold: {label: Forty-foot units in the holds, number: true, required: true, written: "/{})"}
  rc-2:
    name: RC-2
    about: Refrigerated containers, 50 to 80 % of them chilled
    clause: Ch 2 10.1.2
    qualifiers:
      deck: {label: Forty-foot units on deck, number: true, required: true, written: " ({}"}
      hold: {label: Forty-foot units in the holds, number: true, required: true, written: "/{})"}
  rc-3:
    name: RC-3
    about: Refrigerated containers, less than 50 % of them chilled
    clause: Ch 2 10.1.2
    qualifiers:
      deck: {label: Forty-foot units on deck, number: true, required: true, written: " ({}"}
      hold: {label: Forty-foot units in the holds, number: true, required: true, written: "/{})"}
families:
  rolling-cargo: [ro-ro, car-carrier]
  containers: [container-carrier, container]
  reefer-containers: [rc-1, rc-2, rc-3]
questions:
  ramps: Has the ship vehicle ramps?
  vehicle-lashing: Has the ship securing points for vehicles?
  very-wide: {ask: "Is the breadth more than 52 m?", size: breadth > 52}
  thick-plates: Is any upper hull plate thicker than 50 mm?
  long-container-ship: {ask: "Is the container ship's rule length 100 m or more?", size: ruleLength >= 100}
  wave-breaker: Does a wave breaker protect the containers on deck?
rules:
  - {one-of: containers, clause: Ch 2 6.1.1.3}
  - {one-of: reefer-containers, clause: Ch 2 10.1.2.1}
datasheets:
  - calculators: [intlreg-container-hull, intlreg-container-securing]
    fields:
      notation: {container-carrier: container-carrier, container: container}
  - calculators: intlreg-container-hull
    fields:
      wiv: {wiv: true, containers and not wiv: false}
lists:
  - clause: Ch 2 4.1.2.1
    for: [general-cargo-carrier, rolling-cargo]
    documents:
      ramp-structure: A | same | if ramps
      uniform-deck-load: A | hull | Uniform deck loads
      handling-vehicles: A | hull | Cargo handling vehicles, with axle loads and footprints
  - clause: Ch 2 4.1.2.2
    for: [pwdk, rolling-cargo]
    documents:
      vehicle-stowage: A | hull | Stowage and securing of vehicles
      uniform-deck-load: A | same
      handling-vehicles: A | same
      lashing-supports: A | hull | Structure under the lashing points | if vehicle-lashing
      axle-loads: A | hull | Axle loads and wheel arrangements of the vehicles carried
  - clause: Ch 2 4.1.2.3
    for: [general-cargo-carrier, rolling-cargo]
    if: ramps
    documents:
      ramp-loads: A | hull | Vehicle loads on the ramps
      ramp-securing: A | hull | Hoisting and securing of the ramps
      ramp-forces: A | hull | Lifting and hinge forces of the ramps
      ramp-sealing: A | hull | Any sealing of the ramps
      ramp-test-procedure: A | machinery | Function test procedure for the ramps
      ramp-systems: A | machinery, electrical | Hydraulic, electrical and pneumatic diagrams of the ramps
      ramp-brakes: A | machinery | Brakes and locks of the ramps
      ramp-gear: A | machinery | Hoisting gear of the ramps
      ramp-structure: A | hull | Structure supporting the ramps and their equipment
  - clause: Ch 2 4.1.2.4
    for: [general-cargo-carrier, pwdk, rolling-cargo]
    if: vehicle-lashing
    documents:
      axle-loads: A | same
      vehicle-stowage: A | same
      securing-points: A | hull | Vehicle securing points and their loads | check intlreg-wheel-deck:lashings
  - clause: Ch 2 4.1.2.5
    for: [pet, rolling-cargo]
    documents:
      vehicle-space-fire-safety: A | safety | Fire safety of the vehicle spaces
      vehicle-space-electrical: A | electrical | Electrical equipment in the vehicle spaces
  - for: [pwdk, rolling-cargo]
    documents:
      vehicle-decks: A | hull | Vehicle deck scantlings | at Ch 2 4.3 | check intlreg-wheel-deck:decks
      racking-analysis: A | hull | Racking analysis, where few transverse structures resist it | at Ch 2 4.2.4.1, 7.2.2.1 | for rolling-cargo
      lashing-point-proof: A | hull | Analysis or test of lashing points above 15 kN | at Ch 2 4.2.12.6 | if vehicle-lashing
    surveys:
      securing-devices: Certificates of the cargo securing devices | at Ch 2 4.2.12.7 | if vehicle-lashing
      ramp-test: Function test of the ramps | at Ch 2 4.1.2.3 | for general-cargo-carrier, rolling-cargo | if ramps
  - clause: Ch 2 Table 6.1.4
    for: containers
    documents:
      midship-section: A | same
      loading-manual: A | same
      container-securing-manual: A | hull | Container stowage and securing manual | check intlreg-container-securing:manual
      cell-guides: A | hull | Any cell guides, with clearances and tolerances | check intlreg-container-securing:guides
      container-supports: A | hull | Container supports and their hull connections | check intlreg-container-securing:supports
    surveys:
      container-fitting-certificates: Certificates of cell guides, lashing bridges, stanchions and fittings | at Ch 2 Table 6.1.3
      container-plans-posted: Stowage plans posted in the holds and deck office | at Ch 2 6.6.1.1
  - clause: Ch 2 Table 6.1.5
    for: [container-carrier, nauticus]
    if: container-carrier and nauticus
    documents:
      midship-fe-analysis: I | hull | Finite-element analysis of the primary members amidships
      stiffener-local-analysis: I | hull | Local analysis of longitudinals at transverse bulkheads
      longitudinal-fatigue: I | hull | Fatigue of the ends of longitudinals
  - clause: Ch 2 Table 6.1.6
    for: container-carrier
    if: very-wide
    documents:
      global-strength: I | hull | Global strength analysis
      wave-loads: I | hull | Wave load analysis
      global-fatigue: I | hull | Fatigue analysis
  - clause: Ch 2 6.1.4.4
    for: safelash
    documents:
      safe-access-plan: A | safety | Container safe access plan
      lashing-lighting: A | electrical | Lighting of lashing and transit areas
      reefer-sockets: A | electrical | Reefer sockets and their working areas
  - documents:
      lashing-risk-assessment: I | safety | Risk assessment of lashing work | at Ch 2 6.8.2.1 | for safelash
      thick-plate-welding: A | hull | Welding procedures for very thick plates | at Ch 2 6.9.1.4 | for container-carrier | if thick-plates
      crack-arrest: A | hull | Brittle crack arrest design | at Ch 2 6.9.3.5 | for container-carrier | if thick-plates | check intlreg-container-hull:thick-plates
      whipping: A | hull | Hull girder strength with wave-induced vibration | at Ch 2 6.11.2.1 | for wiv | check intlreg-container-hull:whipping
      springing: A | hull | Fatigue with wave-induced vibration | at Ch 2 6.11.3.1 | for wiv
      container-securing-manual: A | same | at Ch 2 6.1.1.4 | for teu
      midship-section: A | same | at Ch 2 4.2 | for general-cargo-carrier, rolling-cargo
  - for: single-cargo-carrier
    documents:
      midship-section: A | same | at Ch 2 9.1.1.3
  - for: container-carrier
    if: long-container-ship
    documents:
      midship-section: A | same | at Ch 2 6.2.2, 6.2.3 | check intlreg-container-hull:girder+thick-plates
      profile-and-decks: A | same | at Ch 2 6.2.3.6, 6.2.5 | check intlreg-container-hull:corners
  - for: containers
    documents:
      wave-breaker: A | hull | Wave breaker and its supports | at Ch 2 6.2.7 | if wave-breaker | check intlreg-container-hull:wave-breaker
  - clause: Ch 2 7.1.2.1
    for: mcdk
    documents:
      car-deck-load: I | hull | Uniform load of the movable decks
      axle-loads: I | same
      car-deck-test-procedure: I | machinery | Function test procedure for the movable decks
      car-deck-pontoons: A | hull | Movable deck pontoons and their weights | check intlreg-wheel-deck:decks
      car-deck-supports: A | hull | Supports or suspensions of the movable decks
      car-deck-connections: A | hull | Hull connections of the movable decks, with hoisting forces
      car-deck-stowage: A | hull | Stowage of the pontoons
    surveys:
      car-deck-test: Function test of the movable decks
  - clause: Ch 2 9.1
    for: single-cargo-carrier
    documents:
      closed-loading-system: I | machinery | Closed loading and unloading system | at Ch 2 9.1.1.2
      cargo-properties: I | hull | Properties of the cargo | at Ch 2 9.1.2.1
      single-cargo-conditions: A | hull, stability | Cargo and ballast conditions, with loading sequences | at Ch 2 9.1.2.2
  - clause: Ch 2 10.1.2.5
    for: reefer-containers
    documents:
      rc-ambient: A | machinery | Ambient design conditions for the containers
      rc-chilled-ratio: A | machinery | Design share of chilled cargo
      rc-warm-containers: A | machinery | Number of containers loaded off their set temperature
  - clause: Ch 2 10.3.1.1
    for: reefer-containers
    documents:
      rc-specification: I | machinery | Builder's performance specification
      rc-ducts: A | machinery | Hold ventilation ducts, with air flows
      rc-fans: A | machinery | Hold fans
      rc-air-openings: A | machinery | Hold air inlets and outlets
      rc-dampers: A | machinery | Any dampers and flaps
      rc-air-throughput: A | machinery | Air throughput and how it is measured
      rc-temperature-rise: A | machinery | Design temperature rise in the holds
      container-cooling-water: A | machinery | Any cooling water for the containers
      rc-hold-pressure: A | hull | Design pressure and vacuum of the holds
      rc-hatch-seals: A | hull | Hatch cover seals
      rc-access: A | safety | Access to the container holds
      rc-safety-valves: A | hull | Pressure and vacuum valves of the holds
      rc-hull-openings: A | hull | Hull openings for the ventilation
      rc-power-demand: A | electrical | Power demand of containers and fans
      rc-supply-monitoring: A | electrical | Monitoring of the container supply
      rc-ventilation-control: A | electrical | Control and monitoring of the hold ventilation
      rc-test-programme: A | machinery | Test and commissioning programme
    surveys:
      rc-commissioning: Commissioning tests of hold ventilation and container supply
checklists:
  vehicle-decks:
    - Girders and pillars take the worst stowage of vehicles (Ch 2 4.3)
    - Each wheel arrangement is entered in both orientations (Ch 2 4.3.2)
    - Members are not scalloped or lapped, welds are double continuous, and connections stay within 100 N/mm² in shear and their welds 115 (Ch 2 4.3.6)
    - Several wheels on one span and vehicles with stacked containers are specially considered, and a signboard gives the limits (Ch 2 4.3.1.3 to 4.3.1.5, 4.3.4.2)
  ramp-structure:
    - Ramps, hinges and locks take the working and stowed loads (Ch 2 4.2)
    - A stern ramp rests on the quay at 3° of list, and a ramp that is also a door or a hatch meets the rules for one (Ch 2 4.2.7.1, 4.2.7.3, 4.2.8.3)
  container-securing-manual:
    - Stack weights and lashing forces stay within the ratings of containers and fittings (Ch 2 6.4 to 6.7)
    - The analysis uses the rule's container masses and load cases, without friction (Ch 2 6.5.1 to 6.5.6)
    - The accelerations and wind are those of the worst positions, and deck stacks are locked or lashed against lifting (Ch 2 6.4.3, 6.5.3)
    - The manual states the assumptions on which it is approved (Ch 2 6.1.5.5)
  cell-guides:
    - Guide heads, ties and cones suit each stowage, and the guides do not buckle (Ch 2 6.4.2, 6.5.7.8)
  midship-section:
    - A container carrier's modulus, buckling strength, plating and stiffeners meet Pt 3 with this Section's stresses (Ch 2 6.2.2, 6.2.3.5, 6.2.6, 6.2.8)
    - On a general cargo or ro-ro ship, pillars, deck girders and double bottom take the worst deck loads, empty decks at draught, and the damaged condition (Ch 2 4.2.1)
    - On a general cargo or ro-ro ship, the still water moments cover uneven loading (Ch 2 4.2.3)
    - On a general cargo ship, hatch side cantilevers have the rule's modulus, web area and corner plate (Ch 2 4.2.6)
    - On a general cargo ship, ceiling and battens have the rule's sizes, masts and rigging are supported, and any steel coils are allowed for (Ch 2 4.2.9, 4.2.11, 4.2.13)
    - A carrier of one cargo has a double bottom and double sides, hatches only for access and closed loading, and scantlings for that cargo (Ch 2 9.1.1.3, 9.1.3 to 9.1.6)
    - With containers, the stack weights are stated, and a container carrier's girders are analysed for the eight load cases (Ch 2 6.1.4.1, 6.3.1)
    - With containers under covers that are not weathertight, the deck is high enough, with 600 mm coamings, a wave breaker or tight forward covers, and alarmed wells of 1 m³ (Ch 2 6.7)
  profile-and-decks:
    - The hatch corners have their fatigue life, and their reinforcement reaches far enough (Ch 2 6.2.4, 6.2.5)
  wave-breaker:
    - The design load is that of an unprotected front, and the plating does not buckle (Ch 2 6.2.7)
  whipping:
    - The partial safety factors are those that the society accepts (Ch 2 6.11.1)
  container-supports:
    - Hold structure, hatch corners and supports take the stack and torsion loads (Ch 2 6.2, 6.3)
    - Supports that also carry hull girder stress are checked for both, and for buckling (Ch 2 6.5.7.5 to 6.5.7.7)
  safe-access-plan:
    - Walkways, platforms, fences and ladders have the rule dimensions (Ch 2 6.8)
  crack-arrest:
    - Steel, weld testing and crack arrest suit the thickness (Ch 2 6.9, 6.10)
    - In NV 47 steel, butts and corners are proved in fatigue, the coaming's edges are ground, attachments keep clear of corners, and welds are tested to the table (Ch 2 6.10.2, 6.10.3)
  car-deck-pontoons:
    - Girders, suspensions and stowage locks take the sea loads (Ch 2 7.3, 7.4)
    - Girders have the rule's modulus, web area, stiffness and buckling strength for at least 0.25 t/m² (Ch 2 7.3.2)
  single-cargo-conditions:
    - Uneven loading and cargo shift are covered (Ch 2 9.1)
  rc-air-throughput:
    - Air and power suffice for the stated containers and chilled share (Ch 2 10.4, 10.5)
  racking-analysis:
    - The heeled ship is analysed with its upper decks full, by a global model if a few structures take the racking (Ch 2 4.2.4, 7.2.2)
    - Racking details are assessed for fatigue, on a car carrier with a GM of at least 0.035 B (Ch 2 4.2.5, 7.2.3)
  ramp-brakes:
    - Control handles spring back to stop and can be locked there (Ch 2 4.2.7.6)
  lashing-supports:
    - Stresses under the points stay within 210/k and 120/k N/mm², with all the lashings that a point can take (Ch 2 4.2.12.4, 4.2.12.8)
  vehicle-space-fire-safety:
    - The spaces meet SOLAS for vehicles with fuel in their tanks (Ch 2 4.1.1.5)
  car-deck-supports:
    - Supports carry every tier within 110/k N/mm², and wires break at four times their load (Ch 2 7.3.1.5 to 7.3.1.7, 7.3.3)
  car-deck-stowage:
    - Pontoons are locked without loading their hoists, in racks that stay within 120/k N/mm² and have a factor of 1.75 on buckling (Ch 2 7.4.1, 7.4.3, 7.4.4)
    - Stacks on the weather deck leave the rule's area for water to run off (Ch 2 7.4.2)
  rc-ambient:
    - The design is for at least 35 °C air, 32 °C sea and 70 % humidity, with the holds at 45 °C or less (Ch 2 10.4.2.1, 10.4.2.2)
  rc-ducts:
    - Each stack has its own duct and fan, with an outlet at each unit that suits both heights of container (Ch 2 10.4.1.1 to 10.4.1.6)
  rc-air-openings:
    - Exhaust air cannot return to the inlets, and the holds get air in heavy weather (Ch 2 10.4.1.4, 10.4.1.9)
  rc-fans:
    - A fan can be changed in any loading condition while the rest run, and a spare of each size is carried (Ch 2 10.4.1.8, 10.7.1.5)
  rc-ventilation-control:
    - Fans stop and holds close from outside in a fire, and each system has its own failure alarm (Ch 2 10.4.1.7, 10.6.2.1)
  rc-power-demand:
    - Containers and fans are supplied at sea with one generator out, and while manoeuvring, at no less than the rule's simultaneous factor (Ch 2 10.5.1.1 to 10.5.1.4)
    - Sockets are fed from distribution boards on both halves of the switchboard, at most ten to a circuit (Ch 2 10.5.1.5, 10.5.1.6)
  rc-supply-monitoring:
    - Each circuit has a power failure alarm apart from the machinery's, and more than 150 containers are monitored remotely (Ch 2 10.6.1.2, 10.6.3)
  rc-access:
    - Holds can be entered safely with the fans running, and compressors and motors can be taken out for repair (Ch 2 10.7.1)
  rc-test-programme:
    - The trials prove each outlet's flow within 10 %, the ventilation with one side's exhausts shut, and the alarms (Ch 2 10.8.1)
  loading-manual:
    - With containers, the manual gives the torsional limit, and any ballast or least stack weight that an empty bay needs (Ch 2 6.1.4.1, 6.3.1.12, 6.3.1.13)
  thick-plate-welding:
    - The procedures are qualified by test, and the steel has the material class of a high-strength steel (Ch 2 6.9.1.3, 6.9.1.4)
  springing:
    - The ends of longitudinals and the hatch corners have their fatigue life with the vibration factor applied (Ch 2 6.11.3)
  lashing-risk-assessment:
    - Falls, trips, falling gear, handling, electrical risks and access are assessed for every stowage (Ch 2 6.8.2.1)
  lashing-lighting:
    - Fixed, guarded lights give 10 lux in passages and 50 lux in working areas (Ch 2 6.8.9)
  reefer-sockets:
    - Sockets are watertight and interlocked, go dead if a plug is pulled, and are switched from one side (Ch 2 6.8.8)
