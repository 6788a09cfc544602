title: Ships for liquefied gases
notations:
  liquefied-gas-carrier:
    name: 100A1 liquefied gas carrier
    about: Carries liquefied gases in independent tanks
    clause: LR III.1.1
    qualifiers:
      ship-type: {label: "Ship type (* if the flag issues the Certificate of Fitness)", options: [1G, 2G, 2PG, 3G, 1G*, 2G*, 2PG*, 3G*], required: true, written: ", Ship Type {}"}
      gases: {label: "Gases, unless on a List of Defined Cargoes", written: ", {}"}
      tank-type: {label: Type of tanks, written: ", in {} tanks"}
      vapour-pressure: {label: Greatest vapour pressure at sea (bar), number: true, written: ", maximum vapour pressure {} bar"}
      harbour-pressure: {label: Greatest vapour pressure in harbour (bar), number: true, written: ", {} bar in harbour"}
      min-temperature: {label: Least cargo temperature (°C), number: true, written: ", minimum cargo temperature {} °C"}
      max-temperature: {label: Greatest cargo temperature (°C), number: true, written: ", maximum cargo temperature {} °C"}
      ambient: {label: Design ambient temperatures, written: ", design ambient temperatures {}"}
  liquefied-gas-tanker:
    name: 100A1 liquefied gas tanker
    about: Carries liquefied gases in integral or membrane tanks
    clause: LR III.1.1
    qualifiers:
      ship-type: {label: "Ship type (* if the flag issues the Certificate of Fitness)", options: [1G, 2G, 2PG, 3G, 1G*, 2G*, 2PG*, 3G*], required: true, written: ", Ship Type {}"}
      gases: {label: "Gases, unless on a List of Defined Cargoes", written: ", {}"}
      tank-type: {label: Type of tanks, written: ", in {} tanks"}
      vapour-pressure: {label: Greatest vapour pressure at sea (bar), number: true, written: ", maximum vapour pressure {} bar"}
      harbour-pressure: {label: Greatest vapour pressure in harbour (bar), number: true, written: ", {} bar in harbour"}
      min-temperature: {label: Least cargo temperature (°C), number: true, written: ", minimum cargo temperature {} °C"}
      max-temperature: {label: Greatest cargo temperature (°C), number: true, written: ", maximum cargo temperature {} °C"}
      ambient: {label: Design ambient temperatures, written: ", design ambient temperatures {}"}
  rmc-lg: {name: Lloyd's RMC(LG), about: Classed reliquefaction or refrigeration plant, group: Additional notations, clause: LR III.3.1, requires: gas-ship}
  apbu:
    name: APBU
    about: Boil-off is held by letting the tank pressure rise during the voyage
    group: Additional notations
    clause: LR III.4.1
    requires: gas-ship
    qualifiers:
      days: {label: Longest voyage (days), number: true, required: true, written: " ({})"}
  sda: {name: SDA, about: Structural design assessment by finite elements, group: Additional notations, clause: LR III.5.1, requires: gas-ship}
  fda: {name: ShipRight FDA, about: Fatigue design assessment, group: Additional notations, clause: LR III.6.1, requires: gas-ship}
  fda-plus:
    name: ShipRight FDA plus
    about: Fatigue design assessment for a stated life in worldwide trade
    group: Additional notations
    clause: LR III.6.1
    requires: gas-ship
    qualifiers:
      years: {label: Fatigue life (years), number: true, required: true, written: " ({}, WW)"}
  cm: {name: ShipRight CM, about: Monitoring of construction tolerances, group: Additional notations, clause: LR III.7.1, requires: fda or fda-plus}
  bor:
    name: BOR
    about: Descriptive note of the design boil-off rate
    group: Additional notations
    clause: LR III.8.1
    requires: gas-ship
    qualifiers:
      rate: {label: Boil-off per day (%), number: true, required: true, written: " ({}%)"}
families:
  gas-ship: [liquefied-gas-carrier, liquefied-gas-tanker]
questions:
  type-c-tanks: Are any cargo tanks of type C?
  secondary-barrier: Does any cargo tank need a secondary barrier?
  insulated-tanks: Are the cargo tanks insulated?
  reliquefaction: Is reliquefaction or refrigeration plant fitted?
  partial-filling: Will tanks be partly filled at sea?
  hull-heating: Is the hull structure heated?
  unlisted-materials: Is any tank material outside Chapter 6?
  cargo-as-fuel: Is cargo burnt as fuel?
  bow-stern-loading: Is cargo loaded over the bow or stern?
  very-cold-piping: Is any piping designed for -110 °C or colder?
  oxide-cargoes: Is propylene oxide or its mixture with ethylene oxide carried?
  lng-or-type-a: Is LNG carried, or LPG in type A tanks?
rules:
  - {for: gas-ship, if: lng-or-type-a, then: sda, say: An LNG ship or a type A LPG ship must have SDA, clause: LR III.5.1}
  - {one-of: gas-ship, clause: LR III.1.1}
  - {one-of: [fda, fda-plus], clause: LR III.6.1}
  - {for: gas-ship, if: reliquefaction, then: rmc-lg, say: A ship with reliquefaction or refrigeration plant must have Lloyd's RMC(LG), clause: LR III.3.1}
  - {for: liquefied-gas-tanker, then: not liquefied-gas-tanker.ship-type = 2PG and not liquefied-gas-tanker.ship-type = 2PG*, say: "Ship Type 2PG needs independent type C tanks, so the ship is a liquefied gas carrier", clause: 2.1.2.3}
datasheets:
  - calculators: lr-gas-tank-plan
    fields:
      shipType:
        gas-ship.ship-type = 1G or gas-ship.ship-type = 1G*: 1G
        gas-ship.ship-type = 2G or gas-ship.ship-type = 2G*: 2G
        gas-ship.ship-type = 2PG or gas-ship.ship-type = 2PG*: 2PG
        gas-ship.ship-type = 3G or gas-ship.ship-type = 3G*: 3G
lists:
  - clause: LR IV.1
    for: gas-ship
    documents:
      cargo-particulars: I | machinery | Intended cargoes, with pressures and temperatures
      tank-plan: A | hull | Tank plan, with cargo, fuel and ballast tanks | check lr-gas-tank-plan
      deck-openings: A | hull | Main deck openings
      dangerous-zones: A | safety, electrical | Voids and dangerous zones, with their access
      hull-at-tanks: A | hull | Hull structure, tank supports and deck seals in the cargo area
      steel-grades: A | hull | Steel grade plan, with calculated hull temperatures | check lr-gas-hull-steel
      containment-scantlings: A | hull | Scantlings, materials and barriers of the containment system | check lr-gas-tank-pressure
      tank-internals: A | hull | Ladders, towers and suction supports in the tanks
      tank-domes: A | hull | Tank domes
      dome-coamings: A | hull | Coamings round the domes
      relief-and-venting: A | machinery | Cargo handling, relief, venting and inerting particulars | check lr-gas-relief
      test-procedures: A | machinery | Test procedures
      temperature-control: A | machinery | Cargo temperature control
      direct-calculation-data: I | hull | Data for direct calculation of hull and containment
      personnel-protection: A | safety | Safety plan, with personnel protection equipment | check lr-gas-safety
      hull-direct-calculation: A | hull | Assumptions and method of the direct hull calculations
      bulkhead-direct-calculation: A | hull | Direct calculation of girder-supported bulkheads
      type-c-cargoes: A | hull | Type C tanks, with cargoes, design conditions and test pressure | if type-c-tanks
      type-c-materials: A | hull | Materials of the type C tanks | if type-c-tanks
      type-c-refrigeration: A | machinery | Refrigeration equipment of the type C tanks | if type-c-tanks and reliquefaction
      type-c-location: A | hull | Location of the type C tanks | if type-c-tanks
      type-c-vessels: A | hull | Type C tank drawings, with welds and stress relief | if type-c-tanks | check lr-gas-tank-pressure
      type-c-seating: A | hull | Seating, securing and deck seals of the type C tanks | if type-c-tanks
      type-c-mountings: A | machinery | Mountings, gauges and safety valves of the type C tanks | if type-c-tanks
      overcooling-protection: A | machinery | Means of keeping tanks above their design temperature
      cargo-piping: A | machinery | Cargo, vent and inert gas piping | check lr-gas-piping
      sloshing: A | hull | Sloshing calculations or model tests | if partial-filling
      unlisted-material-stresses: A | hull | Allowable stresses of materials outside Chapter 6 | if unlisted-materials
      barrier-examination: A | hull | Means of examining the secondary barrier in service | if secondary-barrier
      hull-heating-system: A | machinery | Hull heating system | if hull-heating
      insulation-materials: A | hull | Insulation materials, adhesives and coatings | if insulated-tanks
      insulation-arrangement: A | hull | Insulation arrangement | if insulated-tanks
      internal-bearers: A | hull | Bearers and steelwork within the containment system
      tank-supports: A | hull | Tank supports and chocks
      hatch-trunks: A | hull | Hatch trunks
      insulation-attachment: A | hull | Fixing of insulation and linings | if insulated-tanks
      heat-leakage-data: A | machinery | Data for the heat leakage and boil-off calculation | if insulated-tanks
      insulation-procedure: A | hull | Procedure for making, storing and fitting the insulation | if insulated-tanks
      insulation-strength: A | hull | Strength of highly loaded insulation | if insulated-tanks
      membrane-insulation-fatigue: A | hull | Fatigue and crack growth of membrane insulation | for liquefied-gas-tanker | if insulated-tanks
      spill-protection: A | hull | Drip trays and cladding that protect the hull steel
  - clause: LR 16.1-03
    for: gas-ship
    if: cargo-as-fuel
    documents:
      gas-fuel-arrangement: A | machinery | Arrangement of the gas fuel plant
      gas-fuel-piping: A | machinery | Gas fuel piping, with interlocks and safety devices
      gas-fuel-heaters: A | machinery | Gas fuel heaters
      gas-fuel-compressors: A | machinery | Gas fuel compressors and their drives
      gas-fuel-vessels: A | machinery | Gas fuel storage vessels
      gas-fuel-burning: A | machinery | Gas and oil burning arrangements
  - for: gas-ship
    documents:
      stability-booklet: A | same | at 2.2.5
      damage-stability: A | stability | Damage survival calculations | at 2.7.1 | check lr-gas-survival
      bow-stern-arrangement: A | machinery, safety | Bow or stern loading arrangement | at LR 3.8-01 | if bow-stern-loading
      loading-instrument: A | hull | Loading instrument | at LR 3.9-10
      inspection-plan: A | hull | Construction, testing and inspection plan of the containment system | at LR 4.9-09
      mechanical-stress-relief: A | hull | Procedure for any mechanical stress relief | at 4.11.2.14 | if type-c-tanks
      pipe-stress-analysis: A | machinery | Pipe stress analysis | at 5.2.5 | if very-cold-piping
      material-specifications: A | hull | Material specifications | at LR 6.4-02
      relief-setting-procedure: A | machinery | Procedure for any change of relief valve settings | at 8.2.7
      vacuum-protection: A | machinery | Vacuum protection controls | at LR 8.4-01
      portable-fans: A | safety | Portable ventilation fans | at LR 12.2-02
      instrument-tests: A | electrical | Test procedures and intervals for instruments | at 13.1.4
      loading-limits: A | machinery | List of loading limits for each tank and cargo | at 15.2 | check lr-gas-tank-plan
      oxide-handling: A | machinery | Cargo handling plans for the oxides | at 17.20.13.2 | if oxide-cargoes
      cargo-information: I | safety | Cargo information and operating manual | at 18.1.1
    surveys:
      certificate-of-fitness: International Certificate of Fitness | at LR 2.1-01
      tank-tests: Weld examination and pressure or leak tests of the cargo tanks | at 4.10
      piping-tests: Pressure, leak and function tests of the cargo piping | at 5.5
      relief-valves-set: Relief valves set, tested and sealed | at 8.2.5
      vent-adequacy: Certificate of adequacy of the vent system, if type C loading limits rely on it | at 8.2.18 | if type-c-tanks
      gas-trials: Gas trials of the containment system at first cool-down, loading and discharge | at 4.10.14, LR 4.10-10
      first-loaded-voyage: Records and cold-spot examination of the first loaded voyage | at LR 4.10-10
  - for: rmc-lg
    documents:
      reliquefaction-plant: A | machinery | Reliquefaction or refrigeration plant, with its capacity | at LR 7.3-01
      heat-leakage-data: A | same | at LR IV.1
    surveys:
      reliquefaction-tests: Works and shipboard tests of the reliquefaction plant | at LR III.3.1
  - for: apbu
    documents:
      pressure-build-up: A | machinery | Heat leakage and voyage length calculation | at LR 7.1-02
      interbarrier-equalisation: A | machinery | Pressure equalisation of the interbarrier spaces | at LR 8.2-01, LR 18.1-01
      loading-limits: A | same | at LR 15.2-01
  - documents:
      structural-assessment: A | hull | Finite-element assessment of the primary structure | at LR III.5.1 | for sda
      fatigue-assessment: A | hull | Fatigue assessment | at LR III.6.1 | for fda, fda-plus
      monitoring-plan: A | hull | Construction tolerances and their control | at LR III.7.1 | for cm
      boil-off-rate: A | machinery | Calculation of the design boil-off rate | at LR III.8.1 | for bor
    surveys:
      tolerances-verified: Construction tolerances verified | at LR III.7.1 | for cm
checklists:
  tank-plan:
    - Holds are separated from machinery, accommodation and stores (3.1)
    - Accommodation, its intakes and its openings keep clear of the cargo area (3.2)
    - Pump, compressor and control rooms are placed as the Code allows (3.3, 3.4)
    - Tanks and holds can be entered and inspected; air locks comply (3.5, 3.6)
    - Holds and interbarrier spaces can be drained (3.7)
    - The special requirements of each listed product are met (Chapter 17)
  damage-stability:
    - Every loading condition and every damage of the ship type's standard is covered (2.4, 2.8)
    - Permeabilities, cross-flooding and progressive flooding follow the Code (2.7)
    - Shipside discharges have the right valves (2.3)
  containment-scantlings:
    - Sloshing, thermal, fatigue and buckling loads are analysed as the tank type needs (4.3, 4.4)
    - Supports take collision, heel and flotation loads (4.6)
    - The secondary barrier holds a leak for 15 days (4.7)
    - Materials, welding and stress relief suit the design temperature (4.9 to 4.11, Chapter 6)
  steel-grades:
    - The temperature calculation uses the right ambient conditions and includes cold spots (4.8)
  cargo-piping:
    - Pipes can expand, are bonded, and are isolated thermally from the hull (5.2.1)
    - Valves and emergency shutdown are arranged as the Code requires (5.6)
    - Cargo can still be discharged if one pump fails (5.8)
    - Tanks and holds can be inerted and gas-freed safely (Chapter 9)
  relief-and-venting:
    - Valves stay in the vapour space at 15° list and 0.015 L trim (8.2.17)
    - Holds, interbarrier spaces and trapped liquid have relief (8.1, 8.2.2)
    - Cargoes that react with each other have separate vents (8.2)
  temperature-control:
    - Pressure stays below the relief setting at the design ambient temperatures (7.1)
    - Refrigeration has stand-by capacity and suits every cargo (7.2)
  dangerous-zones:
    - Zones are drawn as the Code defines them (1.3.17)
    - Electrical equipment in them is of a permitted, certified type (Chapter 10)
    - Ventilation intakes, outlets and fans suit each space (Chapter 12)
  personnel-protection:
    - Water spray and powder reach every place that they must cover (11.3, 11.4)
    - Spare air and first-aid equipment are provided (14.2, 14.3)
  instrument-tests:
    - Level, overflow, pressure and temperature instruments are complete (13.2 to 13.5)
    - Gas detection covers every listed space and suits the cargoes (13.6)
  gas-fuel-piping:
    - Gas lines are double-walled or ducted, with detection and automatic shut-off (Chapter 16)
  cargo-information:
    - Each cargo's properties, hazards and emergency actions are given (18.1)
