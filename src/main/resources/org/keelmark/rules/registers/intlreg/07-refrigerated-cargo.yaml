# The lists of Section 4 do not mark approval and information, so they are for approval.
title: Refrigerated cargo
notations:
  reefer:
    name: Reefer
    about: Built for refrigerated dry cargo
    clause: Ch 7 1.1.2
    qualifiers:
      chamber: {label: Lowest chamber temperature (°C), number: true, required: true, written: "({}°C"}
      sea: {label: Highest sea temperature (°C), number: true, required: true, written: "/{}°C sea)"}
  rm:
    name: RM
    about: Partly refrigerated dry cargo ship or fishing vessel
    clause: Ch 7 1.1.3
    qualifiers:
      chamber: {label: Lowest chamber temperature (°C), number: true, required: true, written: "({}°C"}
      sea: {label: Highest sea temperature (°C), number: true, required: true, written: "/{}°C sea)"}
  ca: {name: CA, about: Fixed controlled atmosphere plant; also written RF, clause: Ch 7 1.1.4, requires: refrigerated}
  ca-portable: {name: CA(port.), about: Prepared for a portable controlled atmosphere plant; also written RF(port), clause: Ch 7 1.1.5, requires: refrigerated}
  fruit-juice-tanker: {name: Fruit Juice Tanker, about: Carries refrigerated juice in bulk, clause: Ch 7 1.1.6}
families:
  refrigerated: [reefer, rm]
  cooling-plant: [refrigerated, fruit-juice-tanker]
  controlled-atmosphere: [ca, ca-portable]
questions:
  ammonia: Is ammonia the refrigerant?
  side-doors: Are there cargo doors in the side shell?
  side-loading: Is an automatic or semi-automatic side loading system fitted?
  cargo-gear: Are cranes, derricks or cargo elevators fitted?
  container-ship: Are containers carried?
  cooled-porthole-containers: Does the ship's plant cool porthole containers?
  fish-carrier: Is fish carried or processed?
  large-compressors: Is any refrigerating compressor above 200 kW?
rules:
  - {one-of: refrigerated, clause: Ch 7 1.1.3}
  - {one-of: controlled-atmosphere, clause: Ch 7 1.1.5}
datasheets:
  - calculators: intlreg-reefer-plant
    fields:
      seaTemperature: {refrigerated: $refrigerated.sea}
lists:
  - clause: Ch 7 4.1
    for: refrigerated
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
      side-shell-doors: A | hull | Side doors, with locks and seals | if side-doors
      deck-ventilators: A | hull | Ventilators on weather decks
      anchoring: A | hull | Anchoring arrangement
      crane-foundations: A | same
      steel-grades: A | same
      cargo-securing-manual: A | hull | Cargo securing manual
      lines-plan: A | same
      hydrostatics: A | stability | Hydrostatic curves
      cross-curves: A | stability | Cross curves of stability
      stability-booklet: A | same
      container-stowage: A | hull | Container stowage, with stack loads | if container-ship
      container-supports: A | same | if container-ship
  - clause: Ch 7 4.2
    for: cooling-plant
    documents:
      insulation: A | hull | Insulation, with density and conductivity
      insulation-supports: A | hull | Supports of insulation and linings
      insulation-welds: A | hull | Welds of the insulation fittings
      insulation-fixing: A | hull | Fixing of insulation to the structure
      embedded-pipe-fasteners: A | hull | Fasteners of pipes within the insulation
      cargo-space-heating: A | machinery | Any heating of the cargo spaces
      steel-protection: A | hull | Corrosion protection of the steel behind insulation
      temperature-gradients: A | hull | Temperature gradient calculations
  - clause: Ch 7 4.3
    for: cooling-plant
    documents:
      plant-design-conditions: A | machinery | Design pressures and temperatures of the plant
      refrigerants: A | machinery | Refrigerant and secondary coolant
      heat-load: A | machinery | Heat load and refrigerating capacity | check intlreg-reefer-plant:capacity+chambers
      plant-components: A | machinery | Compressors, pumps, vessels and heat exchangers
      refrigerant-piping: A | machinery | Refrigerant, brine and cooling water diagrams | check intlreg-reefer-plant:machinery
      air-coolers: A | machinery | Air coolers
      plant-arrangement: A | machinery | Arrangement of the refrigerating units
      plant-ventilation: A | machinery | Ventilation of the refrigerating machinery spaces
      plant-relief-capacity: A | machinery | Capacity of the plant's relief valves | check intlreg-reefer-plant:machinery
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
  - clause: Ch 7 4.4
    for: cooling-plant
    documents:
      plant-single-line: A | electrical | Single-line diagram of the refrigerating machinery
      plant-power: A | electrical | Power supply and distribution for refrigeration
      plant-cabling: A | electrical | Equipment, cables and penetrations in plant rooms and holds
      thermometers: A | electrical | Thermometers in the cargo spaces
      heat-tracing: A | electrical | Any heat tracing
      plant-panels: A | electrical | Control and monitoring panels of the plant
      plant-control-description: A | electrical | Working of the plant's controls, with alarms and displays
      plant-computers: A | electrical | Configuration of the plant's computer systems
      plant-monitoring: A | electrical | Control and monitoring of the cargo spaces
      temperature-measurement: A | electrical | Temperature measurement
      leak-detection: A | electrical | Refrigerant leak detection and alarm
      atmosphere-measurement: A | electrical | Oxygen and carbon dioxide measurement
      ammonia-alarm: A | electrical | Ammonia vapour alarm | if ammonia
  - clause: Ch 7 4.5
    for: refrigerated
    if: cargo-gear
    documents:
      crane-foundations: A | same
      derricks: A | hull | Any derricks and booms
      cargo-elevators: A | hull | Loads and supports of any cargo elevators
  - clause: Ch 7 4.6
    for: refrigerated
    if: side-loading
    documents:
      pallet-stowage: A | hull | Pallet stowage, with stack loads
      pallet-securing: A | hull | Pallet securing
      side-loading-guide-supports: A | hull | Location of the side loading guide supports
      side-loading-guides: A | hull | Side loading guides, with scantlings and materials
      side-loading-connections: A | hull | Hull connections of the side loading system
      side-loading-foundations: A | hull | Tracks, conveyors and foundations for side loading
      side-loading-deck-openings: A | hull | Deck openings and closures for side loading
      side-loading-shell-openings: A | hull | Shell openings for side loading, with locks and seals
      side-loading-deckhouse: A | hull | Deckhouse of the side loading system
      side-loading-manual: A | machinery | Operating manual of the side loading system
      side-loading-rating: A | machinery | Rated load and speed of the side loading system
      side-loading-power: A | electrical | Electric power of the side loading system
      side-loading-safety-devices: A | electrical | Interlocks and brakes of the side loading system
      side-loading-panels: A | electrical | Control panels of the side loading system
      side-loading-hydraulics: A | machinery | Hydraulics of the side loading system
      side-loading-emergency: A | machinery | Emergency operation of the side loading system
  - clause: Ch 7 4.7
    for: refrigerated
    if: cooled-porthole-containers
    documents:
      porthole-containers: A | machinery | Number and heat transfer of the porthole containers
      cell-heating: A | machinery | Heating of the container cells
      porthole-ducts: A | machinery | Air ducts to the containers
      porthole-air-flow: A | machinery | Air circulation through the containers
      porthole-couplings: A | machinery | Flexible couplings and their actuators
  - clause: Ch 7 4.8
    for: refrigerated
    if: container-ship
    documents:
      container-cooling-water: A | same
      cell-ventilation: A | machinery | Ventilation of the container cells
  - clause: Ch 7 4.9
    for: controlled-atmosphere
    documents:
      nitrogen-capacity: A | machinery | Capacity of the nitrogen plant | check intlreg-reefer-plant:chambers+atmosphere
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
  - clause: Ch 7 4.10
    for: fruit-juice-tanker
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
  - clause: Ch 7 4.11
    for: refrigerated
    if: fish-carrier
    documents:
      fish-hull-reinforcement: A | hull | Any hull reinforcement of the fish carrier
      insulation: A | same
      plant-arrangement: A | same
      sea-water-tanks: A | hull | Refrigerated sea water tanks
      hold-ammonia-piping: A | safety | Protection of ammonia pipes in the holds | if ammonia
  - clause: Ch 7 Table 7.6.5
    for: cooling-plant
    if: large-compressors
    documents:
      compressor-section: I | machinery | Cross-section of the compressor
      compressor-crankshaft: A | machinery | Compressor crankshaft and its material | check intlreg-compressor-crankshaft
      compressor-rods: I | machinery | Connecting rods of the compressor
      compressor-cylinders: I | machinery | Cylinders and heads of the compressor
      compressor-rotors: A | machinery | Any compressor rotors; for information unless bladed and above 1000 kW
      compressor-casing: A | machinery | Any rotor casing; for information unless bladed and above 1000 kW
      compressor-piping: I | machinery | Internal piping of the compressor
      compressor-particulars: I | machinery | Particulars of the compressor
      compressor-alarms: A | machinery | Alarm settings of the compressor
  - clause: Ch 7 8.2.1
    for: controlled-atmosphere
    documents:
      ca-arrangement: A | hull, safety | Arrangement of the controlled chambers and adjacent spaces
      ca-piping: A | same
      ca-through-pipes: A | machinery | Pipes led through the controlled chambers
      ca-hatches: A | hull | Cleats, hinges and seals of gastight hatches and doors
      ca-penetrations: A | hull | Gastight cable and pipe penetrations
      ca-ventilation: A | same
      ca-outlets: A | safety | Outlets of gas with too little or too much oxygen
      ca-relief: A | same
      ca-pre-alarm: A | electrical | Alarm before nitrogen is released
      ca-gas-tightness: A | same
      nitrogen-plant: A | same
      ca-scrubbers: A | same
      ca-single-line: A | same
      ca-manual: A | same
      ca-portable-unit: A | machinery | Portable unit and its installation | if ca-portable
      ca-description: I | machinery | Description of the controlled atmosphere installation
  - for: cooling-plant
    documents:
      compressor-torsion: A | machinery | Torsional analysis of any piston compressor above 500 kW | at Ch 7 6.11 | if large-compressors
      plant-test-schedule: A | machinery | Test programme of the plant and its instruments | at Ch 7 9.3.2, 9.9.1
    surveys:
      plant-pressure-tests: Pressure and tightness tests of the plant | at Ch 7 9.1
      plant-function-tests: Function and capacity tests of the plant, with report | at Ch 7 9.2, 9.3
      plant-instrument-tests: Tests of thermometers, gas indicators and controls | at Ch 7 9.4, 9.9
      air-circulation-test: Air circulation and fresh air test | at Ch 7 9.5 | for refrigerated
      heat-balance-test: Insulation and heat balance test | at Ch 7 9.6
      ca-tests: Gas tightness and function tests of the controlled atmosphere plant | at Ch 7 9.8 | for controlled-atmosphere
      ca-hazard-plan: Plan of the low-oxygen hazards posted on board | at Ch 7 8.3.1.9 | for controlled-atmosphere
checklists:
  steel-grades:
    - Steel in and around the cold chambers suits its temperature (Ch 7 5.1)
  insulation:
    - Insulation and linings resist fire and moisture and cannot taint the cargo (Ch 7 Sec 7)
    - Chambers are airtight, drained and fitted with thermometers (Ch 7 Sec 7)
  refrigerant-piping:
    - Materials, relief valves and separation suit the refrigerant (Ch 7 Sec 6)
  plant-control-description:
    - Every alarm and shutdown that the rule lists is provided (Ch 7 Sec 6)
  ca-arrangement:
    - Chambers are sealed, locked and marked, and adjacent spaces are ventilated and monitored (Ch 7 8.3 to 8.9)
  ca-manual:
    - Operation, gas freeing, safe entry and emergencies are covered (Ch 7 8.10.2)
  liquid-tank-structure:
    - The relevant chemical carrier rules are met (Ch 7 1.1.6)
