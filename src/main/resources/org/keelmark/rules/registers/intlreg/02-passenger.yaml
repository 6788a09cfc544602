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
  - calculators: intlreg-passenger-heel
    fields:
      carriesCargo: {ferry: true}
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
      stability-booklet: A | same | at Ch 2 2.6.2.2 | for passenger | check intlreg-passenger-heel
      evacuation-analysis: A | safety | Evacuation analysis | at Ch 2 2.5.9.6
      public-address: A | electrical | General alarm and public address | at Ch 2 3.1.5.1
      midship-section: A | same | at Ch 2 2.2 | for passenger
      single-line-diagram: A | same | at Ch 2 2.3.1.2, 2.4 | for passenger
      fire-control-plan: A | same | at Ch 2 3.7.2
      shell-doors: A | same | at Ch 2 3.4 | if bow-doors | check intlreg-bow-door
      vehicle-decks: A | same | at Ch 2 3.2.1.1 | check intlreg-wheel-deck
    surveys:
      bow-door-monitoring-certificate: Certificate of the bow door monitoring system | at Ch 2 3.1.6 | if bow-doors
      bow-door-procedures: Bow door procedures posted on board | at Ch 2 3.4.10.9 | if bow-doors
checklists:
  main-vertical-zones:
    - Zones, stairways and escapes meet the rule (Ch 2 2.5)
    - The emergency source supplies every listed service (Ch 2 2.4)
    - Zone bulkheads are class A, or A-60 above 36 passengers, and no zone exceeds 48 m or 1600 m², nor a vehicle zone 10 m in clear height (Ch 2 2.5.4)
    - Stairways and lifts are enclosed against fire and smoke (Ch 2 2.5.5)
  door-frame-connections:
    - Openings in sides and bulkheads leave the hull girder's shear path intact (Ch 2 2.2)
  stability-booklet:
    - Each condition holds the passengers and luggage at the rule heights, and the crowd stands where it heels the ship most (Ch 2 2.6.2)
  shell-doors:
    - The inner door lies at the collision bulkhead, clear of damage to the outer door (Ch 2 3.4.2)
    - Securing and supporting devices have the required redundancy (Ch 2 3.4.10, 3.4.11)
    - Doors are locked, indicated and watched from the bridge (Ch 2 3.4.12)
    - Side and stern doors meet Part 4, and a door that is also a ramp takes the wheel loads (Ch 2 3.3.1)
    - Bow door girders resist buckling and keep the edges tight, and the space between the doors takes the inner door's load (Ch 2 3.4.2.5, 3.4.6, 3.4.9)
    - Supports, bolts, bearings and a visor's lifting arms are of ductile material and within the allowable stresses (Ch 2 3.4.3, 3.4.5, 3.4.11.5, 3.4.11.6)
  vehicle-deck-drainage:
    - Openings and scuppers keep water off the vehicle deck and out of the spaces below (Ch 2 3.3, 3.5)
    - On a ferry A, scuppers have non-return valves and lead to a tank if 5° of list immerses them, and a ferry B has an open deck's freeing ports (Ch 2 3.5.2, 3.5.3)
  midship-section:
    - Superstructure bulkheads are supported, and a superstructure that counts in the hull girder is proved by direct analysis (Ch 2 2.2.1, 2.2.2.1, 2.2.2.7)
    - The still water limits envelop every condition, with at least half the rule's shear force amidships, and go into the loading manual (Ch 2 2.2.2.3 to 2.2.2.6)
    - Decks take luggage trolleys, and girder flanges, pillars and cofferdam diaphragms are checked for buckling and pillars for tension (Ch 2 2.2.3 to 2.2.5)
    - Windows and glass walls take the rule's pressure, at least 7.5 kN/m² on a high front (Ch 2 2.2.7)
    - Corners of openings and, on a ro-pax, racking details are assessed for fatigue and kept clear of welds (Ch 2 2.2.8)
    - On a ferry, side girders and casings carry the superstructure with the ship heeled (Ch 2 3.2.3.1)
  glass-roof-strength:
    - The roof takes 0.15 t/m² and 2.5 kN/m² of wind, stays put if the hydraulics fail, and is not opened above 15 m/s (Ch 2 2.2.6)
  single-line-diagram:
    - A fire in one main vertical zone cuts no safety service in another (Ch 2 2.3.1.2)
    - The emergency source and switchboard lie above the uppermost continuous deck, aft of the collision bulkhead and clear of the main plant, with no battery in the switchboard's room (Ch 2 2.4.1, 2.4.7.1 to 2.4.7.3)
    - The listed services are fed for 36 hours, or an accepted 12 on short voyages, and lifts and watertight doors for half an hour (Ch 2 2.4.2)
    - A generator takes its load within 45 seconds, with a transitional battery for half an hour, and batteries hold their voltage within 12 % (Ch 2 2.4.3, 2.4.4, 2.4.10)
    - Low-location and cabin lighting are fitted, and on a ro-ro ship three-hour lights in public spaces and alleyways (Ch 2 2.4.5, 2.4.6)
    - The tie to the main switchboard and all other loads drop off by themselves, and the system can be tested and runs at 22.5° of list and 10° of trim (Ch 2 2.4.7.4 to 2.4.9)
  escape-calculations:
    - Each compartment and zone has two escapes, one an enclosed stairway to the embarkation deck, of the widths in the fire safety code (Ch 2 2.5.6)
    - Machinery spaces and their control rooms have two escapes, one of them sheltered (Ch 2 2.5.7)
    - Vehicle spaces have walkways of 600 mm, and on a ro-ro ship routes are marked, direct and within two decks of an assembly station or open deck (Ch 2 2.5.8, 2.5.9)
  evacuation-analysis:
    - The analysis finds congestion, with crew moving against the flow and with routes or stations lost (Ch 2 2.5.9.6)
  fire-control-plan:
    - Liferafts have boarding ramps and right themselves or float either way up, or spare ones that do hold half of those without a lifeboat place (Ch 2 3.7.2)
    - A fast rescue boat and a means of recovering survivors are fitted, and lifejackets with lights lie near the muster stations (Ch 2 3.7.2)
  door-closing:
    - Bow doors are worked from a guarded panel above the freeboard deck, can be secured open, and bear on steel and not on the packing (Ch 2 3.4.10)
    - Cleats and supports lock in sequence and stay locked if the hydraulics fail (Ch 2 3.4.12.1 to 3.4.12.3)
  door-manual:
    - The manual gives the particulars, limits of heel and trim, clearances, upkeep and a register of monthly inspections (Ch 2 3.1.3.1, 3.4.11.1)
  bow-door-monitoring:
    - The bridge panel fails safe, has a harbour and a sea mode, and has its own supply with 30 minutes of backup (Ch 2 3.4.12.4 to 3.4.12.9)
  leakage-monitoring:
    - Leak alarms and cameras report to the bridge and engine control room, water between bow doors alarms by 0.5 m, and the vehicle spaces are watched (Ch 2 3.4.12.10 to 3.4.12.13)
  ro-ro-deck-access:
    - Accesses to spaces below start 2.5 m above the deck, or close tight with an alarm on the bridge (Ch 2 3.3.3)
  vehicle-deck-doors:
    - Sills are 380 mm to the engine room and 230 mm to other spaces below (Ch 2 3.3.2.2)
  ferry-air-intakes:
    - On a ferry A, side intakes and ventilators that cannot be closed are 4.5 m above the freeboard deck, the engines' with a drain box (Ch 2 3.5.1.2)
  vehicle-decks:
    - Girders, ramps, lifts and movable decks meet the rules for cargo ships, and any railway track has been specially considered (Ch 2 3.2.1)
