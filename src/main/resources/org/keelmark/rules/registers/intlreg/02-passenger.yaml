# Chapter 2, Sections 2 and 3
title: Passenger ships and ferries
notations:
  passenger-ship: {name: Passenger Ship, about: Carries more than 12 passengers, clause: Ch 2 2.1.1.1}
  car-ferry:
    name: Car Ferry
    about: Carries passengers and road vehicles
    clause: Ch 2 3.1.1
    qualifiers:
      decks: {label: "A: enclosed vehicle decks. B: weather deck only, with service restriction R2 or stricter", options: [A, B], required: true}
  train-ferry:
    name: Train Ferry
    about: Carries passengers and trains
    clause: Ch 2 3.1.1
    qualifiers:
      decks: {label: "A: enclosed vehicle decks. B: weather deck only, with service restriction R2 or stricter", options: [A, B], required: true}
  car-and-train-ferry:
    name: Car and Train Ferry
    about: Carries passengers and both road vehicles and trains
    clause: Ch 2 3.1.1
    qualifiers:
      decks: {label: "A: enclosed vehicle decks. B: weather deck only, with service restriction R2 or stricter", options: [A, B], required: true}
families:
  ferry: [car-ferry, train-ferry, car-and-train-ferry]
  passenger: [passenger-ship, ferry]
questions:
  bow-doors: Has the ship bow doors?
  glass-roofs: Has the ship glass roofs?
rules:
  - {one-of: ferry, clause: Ch 2 3.1.1}
datasheets:
  - calculators: intlreg-wheel-deck
    fields:
      ferry: {ferry: true, not ferry: false}
lists:
  - clause: Ch 2 2.1.3.1
    for: passenger
    documents:
      vehicle-deck-loads: I | hull | Design loads of any vehicle decks
      glass-roof-strength: I | hull | Strength of the glass roofs | if glass-roofs
      door-frame-connections: I | hull | Connection of door frames to bulkheads
      propulsion-failure-modes: I | machinery | Failure modes of propulsion and steering
  - clause: Ch 2 2.5.3.1
    for: passenger
    documents:
      main-vertical-zones: A | safety | Main vertical zones, stairways and doors
      escape-calculations: A | safety | Means of escape, with calculations
  - clause: Ch 2 3.1.3.1
    for: ferry
    documents:
      shell-doors: A | hull | Bow, stern and side doors, with their supports
      door-closing: A | hull, machinery | Closing and operation of the shell doors
      ro-ro-deck-access: A | stability | Access from the ro-ro deck to spaces below
      door-manual: A | hull | Operating and maintenance manual of the shell doors
  - clause: Ch 2 3.1.3.2
    for: ferry
    documents:
      door-subdivision: I | stability | Watertight doors in relation to the subdivision
      door-supports: I | hull | Supporting, cleating and locking of the doors, with forces
      ferry-air-intakes: I | hull | Air intakes and ventilators
      vehicle-deck-doors: I | hull | Doors from the vehicle deck
      vehicle-deck-drainage: I | hull | Drainage of the vehicle deck and between the bow doors
      axle-loads: I | same
      vehicle-fastening: I | hull | Fastening of vehicles to the hull
      door-lock-types: I | hull | Lock types of any door larger than 12 m²
  - clause: Ch 2 3.1.3.3
    for: ferry
    documents:
      bow-door-monitoring: A | electrical | Bow door monitoring | if bow-doors
      leakage-monitoring: A | electrical | Water leakage monitoring
  - for: ferry
    documents:
      stability-booklet: A | same | at Ch 2 2.6.2.2 | for passenger
      evacuation-analysis: A | safety | Evacuation analysis | at Ch 2 2.5.9.6
      public-address: A | electrical | General alarm and public address | at Ch 2 3.1.5.1
      shell-doors: A | same | at Ch 2 3.4 | if bow-doors | check intlreg-bow-door
      vehicle-decks: A | same | at Ch 2 3.2.1.1 | check intlreg-wheel-deck
    surveys:
      bow-door-monitoring-certificate: Certificate of the bow door monitoring system | at Ch 2 3.1.6 | if bow-doors
      bow-door-procedures: Bow door procedures posted on board | at Ch 2 3.4.10.9 | if bow-doors
checklists:
  main-vertical-zones:
    - Zones, stairways and escapes meet the rule (Ch 2 2.5)
    - The emergency source supplies every listed service (Ch 2 2.4)
  door-frame-connections:
    - Openings in sides and bulkheads leave the hull girder's shear path intact (Ch 2 2.2)
  stability-booklet:
    - The standard conditions, crowding and turning are covered (Ch 2 2.6.2)
  shell-doors:
    - The inner door lies at the collision bulkhead, clear of damage to the outer door (Ch 2 3.4.2)
    - Securing and supporting devices have the required redundancy (Ch 2 3.4.10, 3.4.11)
    - Doors are locked, indicated and watched from the bridge (Ch 2 3.4.12)
  vehicle-deck-drainage:
    - Openings and scuppers keep water off the vehicle deck and out of the spaces below (Ch 2 3.3, 3.5)
