# The book numbers two clauses 1.3.2.7; the second is marked "(controls)" here.
title: Gas carriers
notations:
  gas-tanker:
    name: Tanker LG
    about: Carries liquefied gases in bulk
    clause: Ch 18 1.1.2.1, 1.1.3
    qualifiers:
      ship-type: {label: Ship type, options: [1G, 2G, 2PG, 3G], required: true, written: " Ship type {}"}
      temperature: {label: Least tank temperature (°C), number: true, written: ", {} °C"}
      density: {label: Greatest cargo density (kg/m³), number: true, written: ", {} kg/m³"}
      relief-setting: {label: Greatest relief valve setting (bar), number: true, written: ", {} bar"}
  dedicated-gas-tanker:
    name: Tanker
    about: Carries one named gas, under requirements set case by case
    clause: Ch 18 1.1.2.2, 1.1.3
    qualifiers:
      cargo: {label: Cargo, required: true, written: "{} …"}
      ship-type: {label: Ship type, options: [1G, 2G, 2PG, 3G], required: true, written: " Ship type {}"}
      temperature: {label: Least tank temperature (°C), number: true, written: ", {} °C"}
      density: {label: Greatest cargo density (kg/m³), number: true, written: ", {} kg/m³"}
      relief-setting: {label: Greatest relief valve setting (bar), number: true, written: ", {} bar"}
  regas: {name: REGAS, about: Regasifies LNG on board; the chapter has no requirements for the plant, clause: Ch 18 1.1.2.3, requires: gas-carrier}
  gas-fuelled: {name: GAS FUELLED, about: "Has gas-fuelled engines; compulsory with them, except on steam LNG carriers", clause: Ch 18 16.4.1}
families:
  gas-carrier: [gas-tanker, dedicated-gas-tanker]
questions:
  independent-gas-tanks: Are any gas tanks independent, of type A, B or C?
  type-b-tanks: Are any cargo tanks of type B?
  type-c-tanks: Are any cargo tanks of type C?
  membrane-tanks: Are any cargo tanks of membrane type?
  secondary-barrier: Does any cargo tank need a secondary barrier?
  cold-cargo: Is any cargo colder than -20 °C?
  very-cold-piping: Is any piping designed for less than -110 °C?
  cargo-as-fuel: Is cargo burnt as fuel?
  gas-engines: Is cargo burnt in engines, other than on a steam LNG carrier?
rules:
  - {for: gas-carrier, if: gas-engines, then: gas-fuelled, say: A gas carrier with gas-fuelled engines must have GAS FUELLED, clause: Ch 18 16.4.1}
  - {one-of: gas-carrier, clause: Ch 18 1.1.2}
datasheets:
  - calculators: intlreg-gas-tank-plan
    fields:
      shipType: {gas-carrier: $gas-carrier.ship-type}
lists:
  - clause: Ch 18 1.3.2.1
    for: gas-carrier
    documents:
      general-arrangement: A | same | check intlreg-gas-tank-plan
  - clause: Ch 18 1.3.2.2
    for: gas-carrier
    documents:
      gas-tanks: A | hull | Cargo tank drawings, with weld examination and tests | check intlreg-gas-tank-pressure
      gas-tank-supports: A | hull | Supports and stays of the independent tanks | if independent-gas-tanks
      anti-flotation: A | hull | Anti-flotation of the independent tanks | if independent-gas-tanks
      gas-materials: A | hull | Materials of the cargo tanks and piping
      gas-tank-welding: A | hull | Welding procedures for the cargo tanks
      stress-relief: A | hull | Stress relief of the type C tanks | if type-c-tanks
      gas-tank-loads: A | hull | Design loads and structural analysis of the cargo tanks | check intlreg-gas-tank-pressure
      gas-tank-stress: A | hull | Full stress analysis of type B and C tanks | if type-b-tanks or type-c-tanks
      type-b-analysis: A | hull | Analysis of hull and type B tanks together | if type-b-tanks
      cool-down: A | machinery | Cool-down procedure
      secondary-barriers: A | hull | Secondary barriers and how they are checked | if secondary-barrier
      membrane-model-tests: A | hull | Model tests of the membrane barriers | if membrane-tanks
      tank-insulation: A | hull | Any tank insulation
      tank-marking: A | hull | Marking plates of the independent tanks | if independent-gas-tanks
  - clause: Ch 18 1.3.2.3
    for: gas-carrier
    documents:
      cargo-piping: A | same | check intlreg-gas-piping:pipes
      expansion-devices: A | machinery | Loops, bends and expansion joints of the cargo piping
      gas-flanges: A | machinery | Any non-standard flanges and fittings
      gas-valves: A | machinery | Cargo valves, with type tests for cold service
      pipe-stress-analysis: A | machinery | Stress analysis of the cargo piping | if very-cold-piping
      expansion-type-tests: A | machinery | Type tests of the expansion components
      gas-pipe-welding: A | machinery | Materials, welding and examination of the cargo piping
      piping-pressure-tests: A | machinery | Specification of the pressure tests
      piping-function-tests: A | machinery | Programme of function tests for the piping
      pipe-insulation: A | machinery | Any insulation of cold piping
      pipe-bonding: A | electrical | Electrical bonding of the piping
      manifold-draining: A | machinery | Draining of crossovers and hoses
  - clause: Ch 18 1.3.2.4
    for: gas-carrier
    documents:
      relief-valves: A | machinery | Relief valves and vent piping | check intlreg-gas-relief:capacity+vents
      relief-capacity: A | machinery | Capacity of the cargo tank relief valves | check intlreg-gas-relief:capacity+interbarrier
      relief-setting-procedure: A | machinery | Procedure for any change of relief valve settings
  - clause: Ch 18 1.3.2.5
    for: gas-carrier
    documents:
      hold-relief: A | machinery | Pressure relief of hold and interbarrier spaces
      hull-temperatures: A | hull | Calculation of the hull steel temperatures | if cold-cargo
      hold-tightness-test: A | hull | Tightness test of the membrane hold spaces | if membrane-tanks
      pressure-control: A | machinery | Means of keeping the tank pressure below the relief setting
      air-locks: A | safety | Any air locks and their alarms
      stuffing-boxes: A | same
      cargo-area-ventilation: A | same | check intlreg-gas-safety:ventilation
      spill-protection: A | hull | Protection of the hull steel from leaking liquid | check intlreg-gas-piping:drip-trays
      gas-freeing: A | same
      hold-inerting: A | same | if secondary-barrier
      dry-gas-supply: A | machinery | Supply of dry inert gas or air to the hold spaces
      gas-detection-arrangement: A | same
      tank-sampling-points: A | machinery | Gas sampling points in the cargo tanks
      cargo-area-bilge: A | same
      inert-gas-generator: A | same
  - clause: Ch 18 1.3.2.6
    for: gas-carrier
    documents:
      hazardous-areas: A | same
      hazardous-area-equipment: A | same
      intrinsically-safe-circuits: A | same
      ex-equipment-list: A | same
      hazardous-area-maintenance: A | same
  - clause: Ch 18 1.3.2.7
    for: gas-carrier
    documents:
      fire-pump-starting: A | safety | Remote starting of the fire pumps | check intlreg-gas-safety:fire-main
      water-spray: A | safety | Water spray system | check intlreg-gas-safety:spray+personnel
      dry-powder: A | safety | Dry powder system | check intlreg-gas-safety:powder
      gas-smothering: A | safety | Fire smothering in closed hazardous spaces | check intlreg-gas-safety:smothering
  - clause: Ch 18 1.3.2.7 (controls)
    for: gas-carrier
    documents:
      temperature-monitoring: A | same
      level-gauging-control: A | same
      level-alarm-control: A | same
      cargo-valve-control: A | same
      pressure-monitoring-control: A | same
      emergency-shutdown: A | electrical | Emergency shutdown system
      gas-detection-control: A | same
      inert-gas-control: A | same
      oxygen-indication: A | electrical | Any fixed oxygen indication
  - clause: Ch 18 16.1.2.1
    for: [gas-carrier, gas-fuelled]
    if: cargo-as-fuel or gas-fuelled
    documents:
      gas-fuel-description: A | machinery | Description of the gas fuel installation
      gas-fuel-ventilation: A | machinery | Ventilation for the gas fuel installation
      gas-fuel-piping: A | machinery | Gas and oil fuel piping
      gas-boiler-casing: A | machinery | Any gastight boiler casing and funnel
      machinery-arrangement: A | same
      gas-fuel-burning: A | machinery | Burners and combustion equipment
      gas-fuel-preparation: A | machinery | Preparation of the gas before burning
  - for: gas-carrier
    documents:
      membrane-leak-detection: A | machinery | Leak detection of the membrane tanks | at Ch 18 5.3.1.7 | if membrane-tanks
      relief-valve-catalogue: I | machinery | Catalogue of the relief valves | at Ch 18 9.3.1
      vent-adequacy: A | machinery | Adequacy of the vent system, if type C loading limits rely on it | at Ch 18 9.2.2.15 | if type-c-tanks
      gas-test-programme: A | machinery | Programme of the gas trials | at Ch 18 14.1.1.5
      oxide-materials: A | same | at Ch 18 15.2.8.8 | if propylene-oxide
      oxide-handling: A | same | at Ch 18 15.2.8.21 | if propylene-oxide
      loading-limits: A | machinery | List of loading limits for each tank and cargo | at Ch 18 17.1.2 | check intlreg-gas-tank-plan
      cargo-piping: A | same | at Ch 18 1.1.2.3 | for regas
    surveys:
      gas-tank-tests: Weld examination and pressure or leak tests of the cargo tanks | at Ch 18 1.3.2.2
      gas-piping-tests: Pressure, leak and function tests of the cargo piping | at Ch 18 1.3.2.3
      gas-trials: Gas trials of the cargo system | at Ch 18 Sec 14
checklists:
  general-arrangement:
    - Holds are separated from machinery, accommodation and stores (Ch 18 3.2)
    - Access, air locks and inspection clearances meet the rule (Ch 18 3.3, 4.1)
    - The special requirements of each listed product are met (Ch 18 Sec 15)
  gas-tank-loads:
    - Sloshing, thermal, fatigue and buckling loads are analysed as the tank type needs (Ch 18 Sec 5)
    - Supports, barriers and insulation suit the design temperature (Ch 18 Sec 4)
  gas-materials:
    - Grades and impact tests suit the design temperature (Ch 18 Sec 2)
  cargo-piping:
    - Pipes can expand, and valves and shutdown are arranged as the rule requires (Ch 18 Sec 6)
  pressure-control:
    - Capacity and stand-by suit the design ambient temperatures (Ch 18 Sec 7)
  relief-valves:
    - Valves stay in the vapour space under list and trim, and trapped liquid has relief (Ch 18 9.2)
  cargo-area-ventilation:
    - Air changes, intakes and outlets suit each space (Ch 18 Sec 10)
  water-spray:
    - Spray, powder and personal equipment cover every required place (Ch 18 Sec 11, Sec 19)
  hazardous-areas:
    - Zones are drawn as the rule defines them, and equipment suits its zone (Ch 18 Sec 12)
  level-alarm-control:
    - Level, pressure, temperature and gas instruments are complete (Ch 18 Sec 13)
  gas-fuel-piping:
    - Gas lines are double-walled or ducted, with detection and automatic shut-off (Ch 18 Sec 16)
