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
    - Foams retard flame, insulation by engine rooms does not burn, and that on heated or sunlit surfaces stands 100 °C (Ch 7 5.2.1, 7.2.5)
    - Linings are watertight and bear the cargo and any fork lift truck, with extra covering under hatches (Ch 7 7.2.13 to 7.2.16)
    - For fruit, hatches and doors have double seals, and air reaches under and round the cargo (Ch 7 7.2.10, 7.4.1 to 7.4.6)
  refrigerant-piping:
    - Materials, relief valves and separation suit the refrigerant (Ch 7 Sec 6)
    - Any unit can serve any chamber, and brine and refrigerant pumps have a standby of their own (Ch 7 6.4)
    - Sections, filters and expansion valves can be isolated, and oil return, strainers, driers and bypasses are fitted (Ch 7 6.8, 6.14, 6.16.1)
  plant-control-description:
    - Every alarm and shutdown that the rule lists is provided (Ch 7 Sec 6)
    - Temperatures and pressures are shown round the circuit, and alarms reach the engine room system if the plant is unattended (Ch 7 6.15, 6.17.6)
  ca-arrangement:
    - Chambers are sealed, locked and marked, and adjacent spaces are ventilated and monitored (Ch 7 8.3 to 8.9)
  ca-manual:
    - Operation, gas freeing, safe entry and emergencies are covered (Ch 7 8.10.2)
  liquid-tank-structure:
    - The relevant chemical carrier rules are met (Ch 7 1.1.6)
  midship-section:
    - Chamber structure bears thermal stress together with bending, and openings in cold decks have well-rounded corners (Ch 7 5.1.2, 5.1.3)
  general-arrangement:
    - Chambers have gastight steel boundaries, exits that open from inside and take a stretcher, and a call button (Ch 7 7.1)
  insulation-fixing:
    - Insulation cannot settle, heat bridges are avoided, and partly insulated decks and bulkheads have ribands (Ch 7 7.2.3, 7.2.4, 7.2.7)
  steel-protection:
    - Steel is coated before it is insulated, fastenings are galvanised, and hidden wood is impregnated (Ch 7 7.2, 7.2.1, 7.2.2)
  sea-water-tanks:
    - The tanks bear their heads and keep an even temperature within 2 °C, with a standby pump and a cooler that cannot freeze (Ch 7 6.10, 7.1.7)
  plant-design-conditions:
    - The plant works at 15° of list, 22.5° of roll, and the trim and pitch for the ship's length (Ch 7 6.2)
  refrigerants:
    - The refrigerant is listed or specially accepted, and meets no metal that it attacks, such as copper or zinc with ammonia (Ch 7 6.1.1 to 6.1.3)
  plant-components:
    - Compressors have safety valves before the stop valve, oil coolers, and protection against drawing in liquid (Ch 7 6.11.2 to 6.11.5)
    - Vessels meet main class, receivers hold the whole charge, and level gauges are not glass tubes (Ch 7 6.13, 6.15.3)
  pipe-protection:
    - Cold pipes are protected against corrosion and insulated, and pass gastight through bulkheads without touching the steel (Ch 7 6.12, 7.2.12)
  plant-ventilation:
    - No single failure stops all ventilation, and one control lies outside the room (Ch 7 6.6.2, 6.6.3)
  air-coolers:
    - Fans are guarded, have an alarm and an emergency stop, can be changed in a full chamber, and spread the air evenly (Ch 7 6.7.7 to 6.7.12)
  defrosting:
    - Coolers below 0 °C are defrosted, and their trays and drains are heated for frozen cargo (Ch 7 6.7.5, 6.7.6)
  cargo-space-heating:
    - Chambers can be heated where the cargo could get too cold (Ch 7 6.7.13)
  hold-drainage:
    - Drains have traps and check valves, the wells serve no other space and have soundings or alarms, and pipes in chambers cannot freeze (Ch 7 7.4.7 to 7.4.12)
  plant-single-line:
    - Duplicated units, compressors, pumps and cooler fans have separate supplies (Ch 7 6.4, 6.7.3)
  temperature-measurement:
    - Thermometers read from outside to 0.5 °C for frozen cargo and 0.25 °C for fruit; if all are electronic there are two systems, one logging (Ch 7 3.1, 7.5.1)
  leak-detection:
    - Chambers with direct expansion are monitored, at points that suit the gas's density and at least hourly (Ch 7 6.17.2)
  atmosphere-measurement:
    - Fruit chambers have fixed carbon dioxide indication, and oxygen can be measured from outside (Ch 7 7.5.2, 7.5.3)
  compressor-alarms:
    - Bearing temperature and lubricating oil are monitored as the table requires (Ch 7 6.11.1)
  compressor-rotors:
    - Strength follows a recognised standard (Ch 7 6.11.1)
  compressor-casing:
    - The casing is proved by calculation or test, and contains a failure at 110 % of rated speed (Ch 7 6.11.1)
  ca-piping:
    - Each chamber's inlet has interlocked, fail-safe double block and bleed valves, and no nitrogen pipe passes through accommodation (Ch 7 8.4.3, 8.4.4)
  ca-through-pipes:
    - Other pipes keep out of the chambers, or stay permanently tight (Ch 7 8.4.1, 8.4.2)
  ca-relief:
    - Each chamber's valve passes the generator's full output within the design overpressure (Ch 7 8.3.1.5)
  ca-outlets:
    - Outlets point upwards on the open deck, clear of gangways, intakes and openings (Ch 7 8.4.5 to 8.4.7, 8.6.1.4, 8.6.1.5)
  ca-ventilation:
    - Accessible adjacent spaces get six air changes an hour, controlled from outside, and two portable fans serve the rest (Ch 7 8.4.8)
  ca-pre-alarm:
    - The inlet valve cannot open until the alarm has sounded (Ch 7 8.4.8.4)
  ca-penetrations:
    - Each cable has a gastight gland or a filled box (Ch 7 8.7.2)
  nitrogen-plant:
    - The plant lies outside the accommodation, with redundant compressors, filters, and a relief valve for its full delivery (Ch 7 8.3.1.8, 8.6.1)
  ca-controls:
    - Oxygen is held between 2 and 10 %, and carbon dioxide up to 10 %, each within 0.2 %, and both are logged (Ch 7 8.5.1, 8.5.2, 8.8.2, 8.8.3)
  gas-analysis:
    - Every chamber and exposed space is sampled, by analysers accurate to 0.1 %, with portable ones in reserve (Ch 7 8.8.2)
  ca-alarms:
    - Gas content, pressure, liquid seals, fans, compressors, sample flow, sensors and logger all have alarms (Ch 7 8.9.1)
  ca-protection:
    - A set of oxygen resuscitation equipment is carried (Ch 7 8.10.1)
  ca-portable-unit:
    - The unit and its place on board are approved, and it is tested each time that it is shipped (Ch 7 8.1.2.1)
  plant-test-schedule:
    - The programme covers pressure tests, capacity control, oil return, defrosting, alarms, thermometers and fans (Ch 7 9.1 to 9.5)
    - The heat balance test holds each chamber within 0.05 °C an hour for four hours, and verifies insulation and capacity (Ch 7 9.6, 9.7)
    - Any controlled atmosphere plant is tested for tightness, output, interlocks and the accuracy of its detectors (Ch 7 9.8, 9.9)
