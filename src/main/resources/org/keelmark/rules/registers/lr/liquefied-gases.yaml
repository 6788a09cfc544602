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
      dangerous-zones: A | safety, electrical | Voids and dangerous zones, with their access | check lr-gas-arrangement:openings+access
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
      type-c-materials: A | hull | Materials of the type C tanks | if type-c-tanks | check lr-gas-tank-materials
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
      bow-stern-arrangement: A | machinery, safety | Bow or stern loading arrangement | at LR 3.8-01 | if bow-stern-loading | check lr-gas-arrangement:bow-stern
      loading-instrument: A | hull | Loading instrument | at LR 3.9-10
      inspection-plan: A | hull | Construction, testing and inspection plan of the containment system | at LR 4.9-09
      mechanical-stress-relief: A | hull | Procedure for any mechanical stress relief | at 4.11.2.14 | if type-c-tanks
      pipe-stress-analysis: A | machinery | Pipe stress analysis | at 5.2.5 | if very-cold-piping
      material-specifications: A | hull | Material specifications | at LR 6.4-02 | check lr-gas-tank-materials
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
  - for: gas-ship
    surveys:
      valve-and-pump-tests: Works tests of the cargo valves and pumps | at LR 5.3-03, LR 5.3-05
      gas-fuel-plant: Gas fuel plant built, installed and tested under survey | at LR 16.3-02, LR 16.7-01 | if cargo-as-fuel
checklists:
  tank-plan:
    - Holds are separated from machinery, accommodation and stores (3.1)
    - Accommodation, its intakes and its openings keep clear of the cargo area (3.2)
    - Pump, compressor and control rooms are placed as the Code allows (3.3, 3.4)
    - Tanks and holds can be entered and inspected; air locks comply (3.5, 3.6)
    - Holds and interbarrier spaces can be drained (3.7)
    - The special requirements of each listed product are met (Chapter 17)
    - Independent tanks that share a hold leave room between them for inspection and repair (LR 2.6-01)
  damage-stability:
    - Every loading condition and every damage of the ship type's standard is covered (2.4, 2.8)
    - Permeabilities, cross-flooding and progressive flooding follow the Code (2.7)
    - Shipside discharges have the right valves (2.3)
    - Lesser damage that is worse is covered, and so is side damage 760 mm deep anywhere in the cargo area (2.5.2)
    - The emergency source of power still works after the damage (2.9.2.2, LR 10.1-08)
  containment-scantlings:
    - Sloshing, thermal, fatigue and buckling loads are analysed as the tank type needs (4.3, 4.4)
    - Supports take collision, heel and flotation loads (4.6)
    - The secondary barrier holds a leak for 15 days (4.7)
    - Materials, welding and stress relief suit the design temperature (4.9 to 4.11, Chapter 6)
    - Any higher vapour pressure in harbour is allowed for, and is stated in the loading manual (4.2.6.4, LR 4.2-07)
    - Stiffeners, girders and internal bulkheads of a prismatic tank have their rule scantlings (LR 4.4-05, LR 4.4-06)
    - A membrane or internal insulation system is proved by prototype tests (4.4.2, 4.4.7)
    - The fatigue damage of a type B tank is at most 0.5, and 0.1 in the primary members of a prismatic one (4.4.5, LR 4.4-07)
    - Stresses are combined and classed as the Code defines, with a corrosion allowance where one is needed (4.5.1.8, 4.5.1.9, 4.5.2, 4.13)
    - Shell joints of independent tanks are butt welds of full penetration (4.10.1.1, LR 4.10-02)
  steel-grades:
    - The temperature calculation uses the right ambient conditions and includes cold spots (4.8)
  cargo-piping:
    - Pipes can expand, are bonded, and are isolated thermally from the hull (5.2.1)
    - Valves and emergency shutdown are arranged as the Code requires (5.6)
    - Cargo can still be discharged if one pump fails (5.8)
    - Tanks and holds can be inerted and gas-freed safely (Chapter 9)
    - Cargo lines are apart from other systems, and run above the open deck, inboard of the limits for tanks (3.1.5, 3.1.6)
    - Process vessels and fittings meet the Rules for Ships, and the least design pressure of piping (5.1, 5.2.4.4)
    - Pumps have relief in closed circuit, and manifolds and hoses can be drained before they are parted (5.2.1.5, 5.2.1.7, LR 5.2-02)
    - Cold butt welds have sound roots, steel welds are heat treated where they must be, and slip joints are only in tanks (5.4.2.1, 5.4.5, 5.4.6.2)
    - Hoses suit the cargo and those in the ship's own systems are of metal; vapour can be returned to shore (5.7.1, LR 5.7-02, 5.9)
    - Pumps and pipe separation suit any ethers, amines, oxides or methyl acetylene (17.12, 17.15, 17.16.5, 17.17, 17.18)
    - With chlorine, bends take the expansion, no compressor discharges cargo, and a plant can absorb 2 % of the cargo (17.14.2, 17.14.4.1)
  relief-and-venting:
    - Valves stay in the vapour space at 15° list and 0.015 L trim (8.2.17)
    - Holds, interbarrier spaces and trapped liquid have relief (8.1, 8.2.2)
    - Cargoes that react with each other have separate vents (8.2)
    - Valves sit at the top of the tank, cannot ice up, and are not isolated without safeguards (8.2.4, 8.2.8)
    - Vents discharge upwards, are drained, and have screens, or flame screens for the cargoes that need them (8.2.9, 8.2.13 to 8.2.15, 17.10)
    - Any override of an additional relief system melts at 98 to 104 °C, and can be released by hand (8.3.1, LR 8.3-01)
    - Tanks and lines can be purged and sampled, and air or moisture is kept from the cargoes that need it (9.1, 17.6, 17.7, 17.21)
    - Holds and interbarrier spaces are kept inert or dry as the tank type needs, with 30 days' gas if it is stored (9.2, 9.3)
    - Inert gas holds at most 5 % oxygen, cargo cannot flow back into it, and its plant is safely placed (9.4, 9.5)
    - Any nitrogen generator for padding has its ventilation, safe outlets, non-return devices, alarms and shutdown (LR 7.4)
    - A chlorine tank has bursting discs, and its relief is led through the absorption plant to the bow (17.14.1.4, 17.14.1.5)
  temperature-control:
    - Pressure stays below the relief setting at the design ambient temperatures (7.1)
    - Refrigeration has stand-by capacity and suits every cargo (7.2)
    - Where no plant is fitted, a calculation shows how the boil-off is dealt with (LR 7.3-01)
  dangerous-zones:
    - Zones are drawn as the Code defines them (1.3.17)
    - Electrical equipment in them is of a permitted, certified type (Chapter 10)
    - Ventilation intakes, outlets and fans suit each space (Chapter 12)
    - No door leads from a gas-safe to a gas-dangerous space, and closing devices have seals (3.2.3, LR 3.2-02)
    - Equipment behind an air lock is of a safe type, or is cut off when the overpressure is lost (3.6.4)
    - Lighting there has two circuits switched from outside, and submerged pumps stop at low level (LR 10.1-04, LR 10.1-06)
    - Fans are worked from outside, cannot spark, and raise an alarm when they fail (12.1.1, 12.1.9, LR 12.1-01)
  personnel-protection:
    - Water spray and powder reach every place that they must cover (11.3, 11.4)
    - Spare air and first-aid equipment are provided (14.2, 14.3)
    - Fire safety is that of a tanker under SOLAS, whatever the tonnage, with the Code's changes (11.1)
    - Two jets reach every part of the cargo area, and an unattended engine room has a fire pump with remote start (11.2.2, 11.2.5)
    - The spray main can be divided, is joined to the fire main, and is started from outside the cargo area (11.3.2 to 11.3.6)
    - The carbon dioxide system has safe alarms, and a notice against using it for inerting (11.5.1)
    - Protective clothing and eye protection suit the cargoes, and are kept in marked lockers (14.1, 14.2.5)
    - With chlorine, a gastight refuge with an air lock holds the whole crew for 4 hours (17.14.5)
  instrument-tests:
    - Level, overflow, pressure and temperature instruments are complete (13.2 to 13.5)
    - Gas detection covers every listed space and suits the cargoes (13.6)
    - Remote controls and indicators of a tank are in one place, and intervals for recalibration are set (13.1.3, 13.1.4)
    - Where toxic gas detectors must be fixed, their lines avoid gas-safe spaces and they warn at the threshold limit (17.9)
    - With chlorine, detectors sense 1 ppm and warn at 5 ppm, or 3 ppm in inhabited spaces (17.14.4.3, LR 17.14-02)
  gas-fuel-piping:
    - Gas lines are double-walled or ducted, with detection and automatic shut-off (Chapter 16)
    - No gas line crosses accommodation, service spaces or control stations; ducts have 30 air changes an hour, and end in hoods (16.3.1 to 16.3.5)
    - Each consumer has two automatic valves with a vent between them, and a hand valve (16.3.6, LR 16.3-01)
    - The master valve is in the cargo area, and closes on loss of ventilation or before 60 % of the lower flammable limit (16.3.7, 16.3.10)
    - Lines are welded, fully radiographed where unenclosed outside the cargo area, and can be inerted (16.3.8, 16.3.9)
  cargo-information:
    - Each cargo's properties, hazards and emergency actions are given (18.1)
    - Inhibited cargoes are loaded only with the maker's certificate (17.8, 18.1.2)
    - With ethylene oxide, padding holds 45 % nitrogen, the spray starts by itself, and the cargo can be jettisoned (17.16.8 to 17.16.11)
    - Procedures cover changes of cargo, cargoes that react, and cooling down (18.1.1, 18.2.2, 18.5)
  cargo-particulars:
    - Flammable liquids keep out of the protective zones beside type 1G, 2G and 2PG cargoes (1.1.4)
    - Any product of the IBC Code is also carried to that Code, as far as it takes effect (1.1.5, 1.1.7)
    - Any equivalent offered is a fitting or an arrangement that is as effective, never an operating method (1.4)
    - A mixture of methyl acetylene and propadiene has a stable composition (17.18.1 to 17.18.3)
    - Mixed C4 with butadiene is treated as toxic, and is inhibited above 50 mol % (17.22)
    - The carriage of any refrigerant gas respects the laws on its release (Ch 19)
  deck-openings:
    - The weather deck is sealed where the containment system passes through it (3.1.7)
    - Ventilators, air pipes, discharges and closures meet the Rules for Ships (LR 3.10)
  hull-at-tanks:
    - Midship scantlings are kept over 0.4 L, and trunks are scarfed in (LR 3.9-04, LR 3.9-05)
    - Steel is protected at stainless inserts and other joints of unlike metals (LR 3.9-08)
    - Longitudinal strength allows for the interaction of tanks and hull (LR 3.9-09 to LR 3.9-13)
    - Deck plating, longitudinals and cross-deck strips have their rule scantlings (LR 3.9-14 to LR 3.9-19, LR 3.9-21)
    - Shell plating and framing have theirs, and single-side frames are bracketed at both ends (LR 3.9-20, LR 3.9-22)
    - The double bottom is deep enough, and strengthened under the tank supports (LR 3.9-23 to LR 3.9-25)
    - Deck girders and side transverses carry the containment system's loads (LR 3.9-27, LR 3.9-28, LR 3.9-40)
    - Bulkheads and the inner hull are stiffened for flooding, ballast, cargo pressure and collision (LR 3.9-29 to LR 3.9-39)
    - The fore end is strengthened against slamming and wave impact (LR 3.9-26, LR 3.9-42)
  stability-booklet:
    - Intact stability suffices at sea and while cargo is worked, with the worst free surfaces of consumables (2.2.2, 2.2.3)
    - Any solid ballast under the tanks cannot pass a grounding load into them (2.2.4)
    - The master is given service conditions, ballasting, a way to assess other loadings, and a summary of survival (2.2.5)
  overcooling-protection:
    - Neither tank nor cargo can be cooled below the design temperature (4.2.7, LR 4.2-08)
  sloshing:
    - Tank walls, and the structure and pipes inside, withstand sloshing at each intended filling (4.3.5, LR 4.3-04)
  type-c-vessels:
    - Openings are reinforced, and thicknesses are met with no negative tolerance (4.4.6.1, 4.4.6.4)
    - The shell does not buckle under the external pressure, with a vacuum of 0.25 bar if no vacuum valves are fitted (4.4.6.2)
    - Seams and nozzle welds have full penetration, and backing rings are removed (4.10.1.2)
    - Tolerances match the buckling analysis, and weld examination matches the joint efficiency (4.10.9)
  type-c-seating:
    - Stresses in the shell at the supports are calculated and acceptable (4.4.6.3)
  tank-supports:
    - Supports lie over primary structure, and hold the tank while it shrinks and the hull bends (4.6.1, LR 4.6-01)
    - A direct calculation covers the ship's motions, 30° of heel, and a collision of 0.5 g forward and 0.25 g aft (4.6.2 to 4.6.6, LR 4.6-02)
    - Chocks hold down an empty independent tank in a flooded hold, and stand clear in service (4.6.7, LR 4.6-03)
  barrier-examination:
    - The secondary barrier can be checked in service, by pressure, by vacuum or by eye (4.7.7)
  hull-heating-system:
    - Longitudinal steel suits air at 5 °C and sea at 0 °C without heating (4.8.4)
    - Heating is an essential service, with stand-by for the whole heat load (4.8.4)
  insulation-materials:
    - Insulation is tested for each property that matters, down to 5 °C below the design temperature (4.9.7)
    - It resists fire where it must, and has a vapour barrier and a covering of low flame spread (4.9.6, LR 4.9-04)
  insulation-arrangement:
    - The thickness suits the boil-off that the ship can deal with (4.8.5)
    - Insulation bears the loads from the structure, and loose insulation cannot compact (4.9.5, 4.9.9)
  insulation-procedure:
    - Making, storage, fitting and quality control are covered, with shelter from sunlight (4.9.8)
    - Steel is cleaned first, and the conditions for any foaming or spraying in place are stated (LR 4.9-10)
  inspection-plan:
    - Each stage has its method, its criteria, its record and those who attend (LR 4.9-09)
    - Quality control of membrane, type B and internal insulation tanks is specified (4.10.3, 4.10.5, LR 4.10-05)
    - Consumables are approved, and welding procedures are qualified by tensile, bend and impact tests (6.3.2 to 6.3.5)
    - Production welds are tested about every 50 m, or as agreed for integral and membrane tanks (6.3.6)
    - Welds of the tanks and of the secondary barrier are examined to the extent that the tank type needs (6.3.7)
  test-procedures:
    - Each tank, or the hull that supports it, has the pressure and tightness tests of its type (4.10.6 to 4.10.11)
    - Stresses of a new type B design are measured, and any hull heating is tested (4.10.13, 4.10.15)
    - Valves for use below −55 °C, bellows and cargo pumps are type tested (5.3)
    - Pipe joints welded on board are pressure tested, and each system is tested for leaks and in operation (5.5)
  material-specifications:
    - Materials are made, tested and certified to the Rules for Materials, in the condition after any heat treatment (6.1, LR 6.4)
    - Whatever touches a cargo resists it, and holds no metal that is barred for it (17.2)
    - With ammonia, weld metal is barely stronger than the steel, and condensate lines are stress relieved (17.13.4, 17.13.5)
    - With nitrogen, materials and insulation resist air rich in oxygen (17.19)
    - With the oxides, valves, gaskets and insulation are of materials that do not react (17.16.3, 17.20.3)
  mechanical-stress-relief:
    - Domes and sumps are heat treated beforehand, and so are parts that cold forming has strained too far (4.11.2.1, 4.11.2.11)
    - The tank is pressed with water on its own supports, without buckling, for 2 hours per 25 mm and at least 2 hours (4.11.2.2 to 4.11.2.5, 4.11.2.13)
    - Strain gauges prove the limits of stress, and highly stressed places are then tested for cracks (4.11.2.6 to 4.11.2.9)
  spill-protection:
    - The hull is protected under manifolds, pump seals and wherever else liquid may leak (5.2.1.3, LR 6.2-05)
  pipe-stress-analysis:
    - Each branch is analysed for weight, pressure, contraction and the hull's bending (5.2.5)
  relief-setting-procedure:
    - Settings are changed by sealed valves or approved parts, under the master, with alarms reset and the setting posted (8.2.6, 8.2.7)
  vacuum-protection:
    - The protection acts well before the design vacuum, can be tested, and admits air only with trips and alarms (8.4.2 to 8.4.4, LR 8.4-01)
  reliquefaction-plant:
    - Cargoes that react or do not dissolve in each other cannot mix, and refrigerants suit them (7.2.2, 7.2.5)
    - Cooling water has its own pump, a spare and two sea suctions, and does not return from cargo coolers to the engine room (7.2.3, LR 7.2-02)
    - Diagrams give the capacity, pressures and temperatures, and the plant meets the Rules for Ships (LR 7.3-01, LR 7.3-02)
    - Cooling is indirect for the cargoes that need it, and uninhibited condensate cannot collect (17.4)
    - A compressor for methyl acetylene mixtures stops at 60 °C and 17.5 bar, and relieves to a mast (17.18.4)
  pressure-build-up:
    - The voyage has a margin with sea at 32 °C and air at 45 °C, from a stated temperature at the end of loading (7.1.1.3, 7.1.2, LR 7.1-02)
  interbarrier-equalisation:
    - In a membrane LNG ship, a leak into the interbarrier space cannot drive liquid out of the vent mast (LR 18.1-01)
  portable-fans:
    - Holds, voids and cofferdams can be ventilated before and during entry, by fans that cannot spark (12.2)
  bow-stern-arrangement:
    - No toxic product passes through the line without specific approval (3.8.1.1)
    - The line is on the open deck, is marked, and can be shut off, parted and purged within the cargo area (3.8.3)
    - Openings within 10 m can be closed, and electrical equipment within 3 m is of a safe type (3.8.5, 3.8.6)
    - The shore connection has water spray, powder and a link to the cargo control station (3.8.7, 3.8.8)
  loading-limits:
    - The list covers each tank, product and loading temperature, and states the relief valve settings (15.2)
  gas-fuel-arrangement:
    - Only methane is burnt in the machinery spaces, and there is oil fuel enough never to depend on it (16.1)
    - Those spaces have ventilation of their own without dead spots, and gas detectors (16.2)
    - The make-up plant is in the cargo area, and can be purged; a room for it is treated as a compressor room (16.4.1, LR 16.4-01, LR 16.4-02)
  gas-fuel-compressors:
    - Compressors can be stopped remotely, trip at low suction pressure, and have isolating valves and any relief needed (16.4.2, LR 16.4-03, LR 16.4-04)
  gas-fuel-heaters:
    - Heating medium that leaves the cargo area first passes a degassing tank with a gas alarm (16.4.3)
  gas-fuel-vessels:
    - Vessels are of approved design, and relieve to a safe place in the open (16.4.4, LR 16.4-05)
  gas-fuel-burning:
    - Each boiler has its own uptake, forced draught and a furnace without pockets (16.5.1 to 16.5.3)
    - Boiler burners take both fuels, light the gas from oil, shut it off on loss of flame, and are purged (16.5.4 to 16.5.6, LR 16.5-01 to LR 16.5-06)
    - Engines start on oil, change back to it at once, and have a gas valve for each cylinder (LR 16.6-01, LR 16.6-02)
    - Their manifolds are protected from explosion, and their crankcases have gas detection and inerting (LR 16.6-03 to LR 16.6-05)
  oxide-handling:
    - Each loading arrangement has a plan that shows the blanks parting its piping from other tanks and from compressors (17.20.13)
    - Lines end within 100 mm of the tank's bottom, and nothing is vented to the air in transfer or sampling (17.20.4 to 17.20.6, 17.20.9)
    - Holds are monitored, and those round type A and B tanks are kept below 2 % oxygen (17.20.8)
    - Nitrogen padding keeps the tanks at 0.07 bar or more, automatically (17.20.15)
