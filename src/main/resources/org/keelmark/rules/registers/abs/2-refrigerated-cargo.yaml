# Chapter 6-2. The book does not mark approval and information, so everything is for approval.
title: Refrigerated cargo
notations:
  rcc: {name: RCC, about: Refrigerated cargo carrier, clause: 6-2-1/7.1.1}
  rc:
    name: RC
    about: Some holds are refrigerated
    clause: 6-2-1/7.1.2
    qualifiers:
      holds: {label: Hold numbers, required: true, written: "(Hold No. {})"}
  rccc: {name: RCCC, about: Porthole containers cooled by the ship's plant, clause: 6-2-1/7.1.3}
  ircc: {name: IRCC, about: Containers with their own plant on the ship's power, clause: 6-2-1/7.1.4}
  reblt: {name: REBLT, about: Refrigerated edible liquids in bulk, clause: 6-2-1/7.1.5}
  rfc: {name: RFC, about: Refrigerated fish carrier or processor, clause: 6-2-1/7.1.6}
  rmc: {name: RMC, about: "Existing plant that stays under the 1997 rules, which are not in this book", clause: 6-2-1/7.5}
  ca: {name: CA, about: Permanent controlled atmosphere plant, clause: 6-2-1/9.1, requires: reefer}
  ca-inst: {name: CA (INST), about: Fixed piping for a portable nitrogen generator, clause: 6-2-1/9.3, requires: reefer}
  aplus: {name: APLUS, about: Automatic pallet loading and unloading, clause: 6-2-1/9.5, requires: reefer}
  asls: {name: ASLS, about: Automatic side loading, clause: 6-2-1/9.7, requires: reefer}
  sasls: {name: SASLS, about: Semi-automatic side loading, clause: 6-2-1/9.7, requires: reefer}
  fruit: {name: (F), about: Fruit carrier, clause: 6-2-1/9.9, requires: reefer}
  crc:
    name: CRC
    about: Certified cranes
    clause: 6-2-4/3.1
    qualifiers:
      cranes: {label: Number and capacity of the cranes, written: " ({})"}
families:
  insulated: [rcc, rc, reblt, rfc]
  own-plant: [insulated, rccc]
  reefer: [own-plant, ircc]
questions:
  ammonia: Is ammonia the refrigerant?
  unlisted-refrigerant: Is the refrigerant one that the rules do not list, or a substitute in an existing plant?
  side-doors: Are there cargo doors in the side shell?
  container-ship: Are containers carried?
  certified-cargo-gear: Are cranes, derricks or cargo elevators to be certified?
  foam-insulation: Is organic foam used as insulation?
rules:
  - {one-of: [rcc, rc], clause: 6-2-1/7.1.2}
  - {one-of: [ca, ca-inst], clause: 6-2-1/9.3}
  - {one-of: [asls, sasls], clause: 6-2-1/9.7}
  - {for: rmc, then: not reefer, say: RMC is for a plant that does not qualify for the other refrigeration notations, clause: 6-2-1/7.5}
datasheets:
  - calculators: abs-reefer-plant
    fields:
      fruitCarrier: {fruit: true}
      fishCarrier: {rfc: true, reefer and not rfc: false}
lists:
  - clause: 6-2-2/1
    for: reefer
    documents:
      general-arrangement: A | same
      capacity-plan: A | same
      midship-section: A | same
      framing-plan: A | hull | Framing plan
      profile-and-decks: A | same
      bottom-structure: A | hull | Bottom structure
      inner-bottom: A | hull | Inner bottom plating
      shell-expansion: A | same
      deck-plans: A | hull | Deck plans
      pillars-and-girders: A | hull | Pillars and girders
      watertight-bulkheads: A | same
      supporting-bulkheads: A | hull | Non-tight bulkheads that carry load
      shaft-tunnel: A | hull | Shaft tunnel
      engine-foundations: A | hull | Machinery casings and foundations
      fore-end: A | hull | Fore end structure
      aft-end: A | hull | Aft end structure
      rudder: A | same
      shaft-struts: A | hull | Shaft struts
      superstructures: A | hull | Superstructures, deckhouses and their closures
      hatches: A | hull | Hatches and covers
      side-shell-doors: A | hull | Side doors, with locks and seals | if side-doors | check abs-reefer-hull:doors
      deck-ventilators: A | hull | Ventilators on weather decks
      anchoring: A | hull | Anchoring arrangement
      crane-foundations: A | hull | Foundations of cranes and lifting devices
      steel-grades: A | hull | Steel grade plan | check abs-reefer-hull:steel
      cargo-securing-manual: A | hull | Cargo securing manual
      lines-plan: A | same
      hydrostatics: A | stability | Hydrostatic curves
      cross-curves: A | stability | Cross curves of stability
      stability-booklet: A | same
      container-stowage: A | hull | Container stowage, with stack loads | if container-ship or rccc or ircc
      container-supports: A | hull | Container supports and their hull connections | if container-ship or rccc or ircc
  - clause: 6-2-2/3
    for: own-plant
    documents:
      insulation: A | hull | Insulation, with density and conductivity | check abs-reefer-hull:insulation
      insulation-supports: A | hull | Supports of insulation and linings
      insulation-welds: A | hull | Welds of the insulation fittings
      insulation-fixing: A | hull | Fixing of insulation to the structure
      embedded-pipe-fasteners: A | hull | Fasteners of pipes within the insulation
      cargo-space-heating: A | machinery | Any heating of the cargo spaces
      steel-protection: A | hull | Corrosion protection of the steel behind insulation
      temperature-gradients: A | hull | Temperature gradient calculations
  - clause: 6-2-2/5
    for: own-plant
    documents:
      plant-design-conditions: A | machinery | Design pressures and temperatures of the plant
      refrigerants: A | machinery | Refrigerant and secondary coolant
      heat-load: A | machinery | Heat load and refrigerating capacity | check abs-reefer-plant:capacity+power
      plant-components: A | machinery | Compressors, pumps, vessels and heat exchangers
      refrigerant-piping: A | machinery | Refrigerant, brine and cooling water diagrams | check abs-reefer-plant:machinery+ammonia
      air-coolers: A | machinery | Air coolers | check abs-reefer-plant:spaces
      plant-arrangement: A | machinery | Arrangement of the refrigerating units
      plant-ventilation: A | machinery | Ventilation of the refrigerating machinery spaces
      plant-relief-capacity: A | machinery | Capacity of the plant's relief valves | check abs-reefer-plant:relief
      plant-relief-piping: A | machinery | Discharge piping of the plant's relief devices
      pipe-protection: A | machinery | Corrosion protection of refrigerant and brine pipes
      defrosting: A | machinery | Defrosting arrangements
      hold-drainage: A | machinery | Drainage of the refrigerated spaces
      plant-extinguishers: A | safety | Portable extinguishers for the plant
      ammonia-access: A | safety | Access to the ammonia machinery spaces | if ammonia
      ammonia-ventilation: A | safety | Emergency ventilation for ammonia | if ammonia
      ammonia-drainage: A | safety | Emergency drainage for ammonia | if ammonia
      ammonia-water-screens: A | safety | Sprinklers and water screens for ammonia | if ammonia
      ammonia-detection: A | safety | Fixed ammonia detectors | if ammonia
      ammonia-protection: A | safety | Personal protection against ammonia | if ammonia
  - clause: 6-2-2/7
    for: reefer
    documents:
      plant-single-line: A | electrical | Single-line diagram of the refrigerating machinery
      plant-power: A | electrical | Power supply and distribution for refrigeration
      plant-cabling: A | electrical | Equipment, cables and penetrations in plant rooms and holds
      thermometers: A | electrical | Thermometers in the cargo spaces
      heat-tracing: A | electrical | Any heat tracing
  - clause: 6-2-2/9
    for: reefer
    documents:
      plant-panels: A | electrical | Control and monitoring panels of the plant
      plant-control-description: A | electrical | Working of the plant's controls, with alarms and displays
      plant-computers: A | electrical | Configuration of the plant's computer systems
      plant-monitoring: A | electrical | Control and monitoring of the cargo spaces
      temperature-measurement: A | electrical | Temperature measurement
      leak-detection: A | electrical | Refrigerant leak detection and alarm
      atmosphere-measurement: A | electrical | Oxygen and carbon dioxide measurement
      ammonia-alarm: A | electrical | Ammonia vapour alarm | if ammonia
  - clause: 6-2-2/11
    for: reefer
    if: certified-cargo-gear or crc
    documents:
      cranes: A | hull, machinery | Crane structure and machinery | for reefer, crc
      derricks: A | hull | Any derricks and booms
      cargo-elevators: A | hull, machinery | Any cargo elevators
  - clause: 6-2-2/11.7
    for: aplus
    documents:
      pallet-stowage: A | hull | Pallet stowage, with stack loads
      pallet-guide-supports: A | hull | Location of the pallet guide supports
      pallet-guides: A | hull | Pallet guides, with scantlings and materials | check abs-reefer-cargo-gear:guides
      pallet-hull-connections: A | hull | Hull connections of the pallet system
      pallet-foundations: A | hull | Tracks and foundations of the pallet lifts | check abs-reefer-cargo-gear:foundations
      pallet-securing: A | hull | Pallet securing
      pallet-deck-openings: A | hull | Deck openings and closures of the pallet system
      pallet-deckhouse: A | hull | Deckhouse of the pallet system
      pallet-manual: A | machinery | Operating manual of the pallet system
      pallet-rating: A | machinery | Rated load and speed of the pallet system | check abs-reefer-cargo-gear:hoists
      pallet-power: A | electrical | Electric power of the pallet system
      pallet-safety-devices: A | electrical | Interlocks and brakes of the pallet system
      pallet-panels: A | electrical | Control panels of the pallet system
      pallet-hydraulics: A | machinery | Hydraulics of the pallet system
      pallet-emergency: A | machinery | Emergency operation of the pallet system
  - clause: 6-2-2/13
    for: [asls, sasls]
    documents:
      side-loading-guide-supports: A | hull | Location of the side loading guide supports
      side-loading-guides: A | hull | Side loading guides, with scantlings and materials | check abs-reefer-cargo-gear:guides
      side-loading-connections: A | hull | Hull connections of the side loading system
      side-loading-foundations: A | hull | Tracks, conveyors and foundations for side loading | check abs-reefer-cargo-gear:foundations
      side-loading-deck-openings: A | hull | Deck openings and closures for side loading
      side-loading-shell-openings: A | hull | Shell openings for side loading, with locks and seals
      side-loading-deckhouse: A | hull | Deckhouse of the side loading system
      side-loading-manual: A | machinery | Operating manual of the side loading system
      side-loading-rating: A | machinery | Rated load and speed of the side loading system | check abs-reefer-cargo-gear:hoists
      side-loading-power: A | electrical | Electric power of the side loading system
      side-loading-safety-devices: A | electrical | Interlocks and brakes of the side loading system
      side-loading-panels: A | electrical | Control panels of the side loading system
      side-loading-hydraulics: A | machinery | Hydraulics of the side loading system
      side-loading-emergency: A | machinery | Emergency operation of the side loading system
  - clause: 6-2-2/15
    for: rccc
    documents:
      porthole-containers: A | machinery | Number and heat transfer of the porthole containers
      cell-heating: A | machinery | Heating of the container cells
      porthole-ducts: A | machinery | Air ducts to the containers | check abs-reefer-containers:porthole
      porthole-air-flow: A | machinery | Air circulation through the containers | check abs-reefer-containers:porthole
      porthole-couplings: A | machinery | Flexible couplings and their actuators
  - clause: 6-2-2/17
    for: ircc
    documents:
      container-cooling-water: A | machinery | Cooling water for the containers | check abs-reefer-containers:plug-in
      cell-ventilation: A | machinery | Ventilation of the container cells | check abs-reefer-containers:plug-in
  - clause: 6-2-2/19
    for: [ca, ca-inst]
    documents:
      nitrogen-capacity: A | machinery | Capacity of the nitrogen plant | check abs-reefer-plant:spaces+atmosphere
      carbon-dioxide-control: A | machinery | Control of carbon dioxide in the holds
      ca-scrubbers: A | machinery | Carbon dioxide and ethylene scrubbers
      ca-compressors: A | machinery | Compressors of the nitrogen plant
      ca-vessels: A | machinery | Vessels and heat exchangers of the nitrogen plant
      nitrogen-plant: A | machinery | Arrangement of the nitrogen plant
      nitrogen-room-ventilation: A | machinery | Ventilation of the nitrogen generator space
      ca-piping: A | machinery | Controlled atmosphere piping
      ca-gas-tightness: A | hull | Gas tightness of the cargo spaces, with liquid seals
      ca-relief: A | machinery | Pressure and vacuum relief of the cargo spaces
      ca-ventilation: A | safety | Ventilation of controlled and adjacent spaces
      ca-controls: A | electrical | Control and monitoring of the atmosphere
      ca-single-line: A | electrical | Wiring and power supply of the nitrogen plant
      gas-analysis: A | electrical | Gas analysing system
      ca-alarms: A | electrical | Alarms and displays for the atmosphere
      humidification: A | machinery | Humidification system
      ca-protection: A | safety | Personal protection against low oxygen
      ca-manual: A | safety | Controlled atmosphere manual
  - clause: 6-2-2/21
    for: reblt
    documents:
      liquid-density: A | hull | Design density of the liquid cargo
      liquid-tank-arrangement: A | hull | Arrangement of the liquid cargo tanks
      liquid-tank-structure: A | hull | Structure and materials of the liquid cargo tanks
      liquid-tank-supports: A | hull | Supports of any independent tanks
      liquid-tank-coatings: A | hull | Coatings of the liquid cargo tanks
      liquid-pumping: A | machinery | Pumping of the liquid cargo
      liquid-refrigeration: A | machinery | Refrigeration of the liquid cargo tanks
      liquid-tank-washing: A | machinery | Washing of the liquid cargo tanks
      liquid-nitrogen-injection: A | machinery | Any nitrogen injection into the tanks
      liquid-inert-gas: A | machinery | Any inert gas system for the tanks
  - clause: 6-2-2/23
    for: rfc
    documents:
      fish-hull-reinforcement: A | hull | Any hull reinforcement of the fish carrier
      insulation: A | same
      plant-arrangement: A | same
      sea-water-tanks: A | hull | Refrigerated sea water tanks
      hold-ammonia-piping: A | safety | Protection of ammonia pipes in the holds | if ammonia
  - clause: 6-2-2/25
    for: reefer
    documents:
      plant-test-schedule: A | machinery | Schedule of tests and commissioning trials
  - for: own-plant
    documents:
      refrigerant-data: A | machinery | Properties and hazards of the unlisted refrigerant | at 6-2-1/11.5 | if unlisted-refrigerant
      retrofit-pressure: A | machinery | Proof of an existing plant for a substitute refrigerant | at 6-2-6/5.5.1 | if unlisted-refrigerant
      side-door-girder-strength: A | hull | Hull girder stress at the side doors | at 6-2-3/9.1.3 | if side-doors
      side-door-sill: A | stability | Freeboard of any low side door sill during cargo work | at 6-2-3/9.1.6 | if side-doors
      cold-motors: A | electrical | Fitness of motors for the cold holds | at 6-2-4/5.21.1 | for aplus
      elevator-foundations: A | hull | Foundations of elevators and moving platforms | at 6-2-4/7.23 | for asls, sasls | check abs-reefer-cargo-gear:foundations
      foam-fire-tests: A | safety | Fire test certificates of the foam | at 6-2-5/5.9.2 | if foam-insulation
      foaming-procedure: A | hull | Procedure for foaming in place | at 6-2-5/17.11 | if foam-insulation
      compressor-test-programme: A | machinery | Works test programme of the compressors | at 6-2-6/25.1.4
      ammonia-bellows: A | machinery | Test data of any bellows in ammonia lines | at 6-2-11/11.3 | if ammonia
      nitrogen-test-programme: A | machinery | Works test programme of the nitrogen generator | at 6-2-12/27.3 | for ca
      liquid-materials: A | machinery | Materials in contact with the liquid cargo | at 6-2-14/3.1 | for reblt
      liquid-cooling-coils: A | machinery | Any direct expansion coils in the tanks | at 6-2-14/11.3 | for reblt
      heat-transfer-results: A | machinery | Heat transfer values calculated from the trials | at 6-2-16/3.3.3, 3.3.6
      heat-load: A | same | at 6-2-6/3.3.2 | for fruit | if own-plant | check abs-reefer-plant:capacity+power
      cell-ventilation: A | same | at 6-2-1/9.9 | for fruit | if ircc
    surveys:
      coating-readings: Coating thickness readings behind the insulation | at 6-2-5/17.1
      insulation-density: Density tests of the insulation | at 6-2-5/17.9
      compressor-tests: Pressure, function and capacity tests of the compressors | at 6-2-6/25.1
      plant-commissioning: Pressure and leak tests of the plant on board | at 6-2-16/1
      air-circulation-test: Air circulation and fresh air test | at 6-2-16/3.1 | for own-plant, fruit
      heat-balance-test: Pull-down, heat balance and insulation tests | at 6-2-16/3.3
      plant-control-test: Defrosting and automatic control tests | at 6-2-16/3.3.7, 3.3.10
      container-services-test: Tests of the cell ventilation and cooling water | at 6-2-13/7 | for ircc
      duct-test: Leakage and distribution tests of the container ducts | at 6-2-13/7.1 | for rccc
      ca-tests: Gas tightness and function tests of the controlled atmosphere plant | at 6-2-12/27 | for ca, ca-inst
      cargo-gear-tests: Proof load and function tests of the cargo handling system | at 6-2-4/9 | for aplus, asls, sasls
      crane-certificate: Register of the certified cranes | at 6-2-4/3.1 | for crc
      existing-plant-survey: Survey of the existing plant under the 1997 rules | at 6-2-1/7.5 | for rmc
checklists:
  steel-grades:
    - Every member that the cold reaches is listed, at its true temperature (6-2-3/3, 5)
    - Castings and forgings are as tough as the plate beside them, and details are free of notches (6-2-3/3.3, 5.9.3)
  side-shell-doors:
    - Doors are as strong as the shell, with sound locks, seals and indicators (6-2-3/9)
  pallet-guides:
    - Guides and lifts take the sea and handling loads, with brakes and interlocks (6-2-4/5)
  side-loading-guides:
    - Platforms and hoists are guarded, interlocked and can be worked in an emergency (6-2-4/7)
  insulation:
    - Materials resist fire and moisture and cannot taint the cargo (6-2-5/5)
    - Linings, vapour barriers and plugs are complete and protected (6-2-5/5, 7)
    - Floors bear a loaded fork lift, gratings under hatches take impact, and shoring holds the cargo while air passes behind it (6-2-5/3.5, 7, 11)
    - Pipes behind the insulation are kept from freezing and can be inspected, and no oil tank's sounding pipe ends in a cold space (6-2-5/5.17, 5.19, 15)
  hold-drainage:
    - Drains have traps that keep air from passing between spaces (6-2-5)
    - Lower spaces have non-return valves, traps cannot freeze, and no other space drains into a cold one (6-2-5/13)
  plant-arrangement:
    - The machinery can be reached, and its space is separated and ventilated (6-2-6)
    - No machinery or cylinder space opens into accommodation, doors open outwards, and the space is drained (6-2-6/9, 6-2-7/3)
  refrigerant-piping:
    - Materials suit the refrigerant and the lowest temperature (6-2-6/23)
    - Common relief lines are large enough and end at a safe place (6-2-6/17)
    - Cooling water, brine and pumped refrigerant have stand-by pumps (6-2-6/23.1, 6-2-7/1.3)
    - Steels below −18 °C are impact tested, and there is no cast iron pipe, solder or natural rubber (6-2-6/7)
    - Liquid that can be shut in is relieved, no slug reaches a compressor, and expansion valves have a bypass or a twin (6-2-6/17.9, 23.1, 23.5)
    - Any ammonia line is butt welded and free to expand, with no copper, zinc or rubber, and condenser water goes straight overboard (6-2-11/5, 11)
  plant-power:
    - Supplies are duplicated, and equipment suits cold, damp spaces (6-2-9)
  plant-control-description:
    - Every alarm and shutdown of the rule's table is provided (6-2-10)
  ammonia-access:
    - The room is gastight, with two exits, water screens and outside stops (6-2-11/3)
    - Doors close themselves, open outwards and never into accommodation; one from a category A space has a ventilated lock of 1.5 m (6-2-11/3.3)
  porthole-ducts:
    - Ducts and couplings are airtight, insulated and share the air evenly (6-2-13/3)
  ca-gas-tightness:
    - Every opening is sealed, locked and marked, and adjacent spaces are monitored (6-2-12)
  ca-manual:
    - All the topics of the rule are covered, including safe entry (6-2-12/25)
  liquid-tank-structure:
    - Tanks and piping can be cleaned and cannot contaminate the cargo (6-2-14)
    - Tanks meet the hull or pressure vessel rules, with pressure and vacuum valves and a means of sounding (6-2-14/7, 13.1)
  sea-water-tanks:
    - Tanks and processing spaces meet the rules for fish carriers (6-2-15)
    - Each tank is vented and sounded; one for dry fish has a bilge well and blanks for its sea water lines (6-2-15/13)
  hatches:
    - Covers, doors and plugs of insulated spaces are airtight, with double seals; access doors open from both sides (6-2-3/3.5, 7, 15)
  deck-ventilators:
    - Ventilators of refrigerated spaces close airtight, and each fruit space has its own inlet and exhaust (6-2-3/3.5.3, 6-2-5/9.13)
  side-door-girder-strength:
    - Vertical and horizontal bending are combined at the bilge, the deck edge and the opening's corners (6-2-3/9.1.3)
  side-door-sill:
    - The door's edge stays dry when cargo, cranes or tanks heel the ship (6-2-3/9.1.6)
  insulation-supports:
    - Supports and welded studs take weight, contraction, vibration and cargo loads, and securing stools have a thermal break (6-2-3/11, 13)
  steel-protection:
    - Steel is blasted and coated, oil tank walls get an oil-proof coat, and fixings and drip trays are galvanised or the like (6-2-5/3.7)
  temperature-gradients:
    - Thermal bridges and warm neighbouring spaces are allowed for (6-2-5/5.11)
  foam-fire-tests:
    - An independent laboratory has shown the foam to retard fire (6-2-5/5.9.2)
  heat-load:
    - Fans, cargo, fresh air and every leak of heat are counted, and the plant is independent of provisions and air conditioning (6-2-6/1.3, 3.3.1)
  refrigerants:
    - A secondary coolant is brine or has a flash point above 66 °C, and any substitute refrigerant suits the oil and materials (6-2-6/5.5, 5.11)
  plant-components:
    - Compressor casings take the high side's pressure, and those above 10 kW have a relief device (6-2-6/13)
    - There are oil separators, filters, dryers where needed, and receivers for the whole charge (6-2-6/15)
  air-coolers:
    - Coolers resist corrosion, can be reached with the holds full, and spread the air evenly (6-2-6/7.3, 9.7, 6-2-5/11.1)
  plant-ventilation:
    - The exhaust is separate, airtight and clear of inlets, and fans and openings are shut from outside (6-2-6/11)
  plant-relief-piping:
    - Relief devices cannot be isolated, pairs have a three-way valve, and ammonia is discharged under water (6-2-6/17.3, 17.7, 6-2-11/9)
  pipe-protection:
    - Cold pipes are protected outside and insulated against sweating at 90 % humidity; brine pipes are not galvanised inside (6-2-6/23.3)
  defrosting:
    - Every cooler can be defrosted, into trays and drains that are large enough, and heated for frozen cargo (6-2-6/1.5, 6-2-5/13.3)
  plant-extinguishers:
    - The holds have a fixed system, a machinery room two extinguishers and a cylinder store one (6-2-8)
  ammonia-ventilation:
    - Independent, non-sparking fans draw from high up, and a scrubber absorbs the largest unit's charge (6-2-11/3.5, 3.7)
  ammonia-drainage:
    - The room has its own bilge, and coamings drain each unit's charge to a dump tank that is kept full, alarmed and vented (6-2-11/3.9, 3.11)
  ammonia-water-screens:
    - Any deluge has fresh water under pressure from two pumps, and covers all the machinery (6-2-11/3.7.11)
  ammonia-detection:
    - There are detectors in the exhaust duct, the corridors and the store as well (6-2-11/15.3.1)
  ammonia-protection:
    - An eye wash, a shower, an outfit and first aid are just outside the room (6-2-11/7)
  ammonia-alarm:
    - At 300 ppm all but safe equipment is switched off; the rule's other alarms are given, and fan motors are outside the room (6-2-11/13.3, 15.5)
  plant-cabling:
    - Cables cross insulation only at right angles in a pipe; enclosures are IP55 in holds, and IP44 or IP22 in the plant room (6-2-9/3, 5)
  plant-single-line:
    - Transformers have a stand-by, and the protective devices trip selectively (6-2-9/9, 11)
  plant-panels:
    - The plant can be run by hand on the spot, alarms monitor themselves, and each cold space has a call button (6-2-10/3, 13, 15)
  plant-computers:
    - Alarms show in order and take priority, and the software is validated and kept in non-volatile memory (6-2-10/15.7)
  temperature-measurement:
    - Two separately powered instruments read and log each space, to 0.5 °C for frozen cargo and 0.2 °C for fruit (6-2-10/5.5, 5.7)
  leak-detection:
    - Where detection is needed, it alarms and starts the fans at the exposure limit or at 19.5 % oxygen (6-2-10/9)
  atmosphere-measurement:
    - Each fruit space has a fixed carbon dioxide sensor, away from the fresh air ducts (6-2-10/7)
  cranes:
    - The cranes meet the society's guide for lifting appliances (6-2-4/3)
  pallet-safety-devices:
    - Brakes apply on loss of power, and there are limit switches, slack rope and overload trips, and guards against derailment and collision (6-2-4/5.15 to 5.19)
  pallet-panels:
    - One locked station controls and monitors the system, fails safe, and each position has an emergency stop (6-2-4/5.11, 5.13)
  pallet-power:
    - Travelling cables are flexible and protected, and each area has a lockable isolator (6-2-4/5.21)
  side-loading-safety-devices:
    - Each deck has a warning light, an emergency stop and a line to the control station, and the hoists have the brakes and limits of a pallet system (6-2-4/7.1 to 7.13)
  side-loading-emergency:
    - A hand pump can work the securing system (6-2-4/7.15)
  porthole-couplings:
    - Couplings are insulated, and their control air is dry and cannot freeze (6-2-13/3.3)
  porthole-air-flow:
    - Delivery and return temperatures and carbon dioxide are monitored and alarmed (6-2-13/3.1.6, 3.7)
  cell-ventilation:
    - The containers' running is monitored, sockets of different ratings cannot be confused, and any open hold is specially considered (6-2-13/5)
  nitrogen-capacity:
    - The plant holds oxygen between 2 and 10 % and controls carbon dioxide, against the relief valves' back pressure (6-2-12/3)
  ca-compressors:
    - There are two compressors, or one with spares, each with a relief valve (6-2-12/5, 11.3)
  nitrogen-plant:
    - The plant has its own gastight room or a secured deck container, entered from the open deck, marked, and stopped from outside (6-2-12/7)
  ca-piping:
    - Each space has two lockable valves with a vent between; lines avoid accommodation and are sleeved in working spaces (6-2-12/9, 11.1)
  ca-scrubbers:
    - Scrubbers have fixed pipes and shut-off valves, and exhaust 2 m above deck and 5 m from openings (6-2-12/19)
  ca-relief:
    - Each space's valve passes the generator's full output and works in frost, and drain traps hold the overpressure (6-2-12/13.3, 13.5)
  ca-ventilation:
    - Holds can be gas-freed and shut gastight, and adjacent spaces get two air changes an hour under overpressure (6-2-12/13.7)
  gas-analysis:
    - Each space has its own sampling and a second line for portable meters; analysers read oxygen to 0.1 % and carbon dioxide to 0.25 % (6-2-12/15.3, 15.5)
  ca-alarms:
    - Low oxygen is alarmed wherever gas could leak, with the other alarms of the rule's table (6-2-12/15.7, 15.9)
  ca-single-line:
    - The plant has its own feeders, and cable glands are gastight (6-2-12/17.3.3, 17.5)
  humidification:
    - Any system reaches 90 %, can be drained and is monitored (6-2-12/21)
  ca-protection:
    - There are an entry analyser, radios, a resuscitator and two breathing sets with 3,600 litres of spare air each (6-2-12/23)
  liquid-tank-supports:
    - Supports take full tanks in a seaway, and hold empty ones down in a flooded hold (6-2-14/7.1)
  liquid-pumping:
    - Each tank can be isolated and has two means of discharge; lines have relief valves, and hold bilges are pumped and alarmed (6-2-14/9.1, 13.5)
  liquid-inert-gas:
    - Tank valves vent at least 5 m from accommodation openings (6-2-14/9.5)
  liquid-refrigeration:
    - No refrigerant can leak into the cargo, and no coolant can harm it (6-2-14/11)
  fish-hull-reinforcement:
    - The shell is strengthened behind any fenders for boats alongside (6-2-15/7.3)
  hold-ammonia-piping:
    - Ammonia in the holds is specially assessed, and plate freezers have armoured hoses clear of moving parts (6-2-11/1.5, 6-2-15/15)
  plant-test-schedule:
    - It covers pressure and leak tests, air flow, pull-down, a heat balance of about 24 hours, temperature rise, defrosting and controls (6-2-16)
  heat-transfer-results:
    - The values come from a steady balance and six hours of temperature rise, and confirm the plant's capacity (6-2-16/3.3)
