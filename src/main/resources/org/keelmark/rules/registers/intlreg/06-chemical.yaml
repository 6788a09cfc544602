title: Chemical carriers
notations:
  chemical-tanker:
    name: Tanker for Chemicals
    about: Carries liquid chemicals in bulk
    clause: Ch 6 1.1.2.1, 1.1.3
    qualifiers:
      survey: {label: Enhanced survey programme, options: [ESP]}
      ship-type: {label: Most demanding ship type, options: ["1", "2", "3"], required: true, written: " Ship type {}"}
      tanks: {label: "Tank types, a1 to a4, such as a1.2", written: ", {}"}
      stainless: {label: "Stainless piping (ssp), or tanks and piping (ss)", options: [ssp, ss], written: ", {}"}
      gauging: {label: "Gauging, b1 to b4, such as b2.3", written: ", {}"}
      venting: {label: "Venting, c1 to c3, such as c2.3", written: ", {}"}
      overflow: {label: Overflow control, options: [f1, f2, f1.2], written: ", {}"}
      stripping: {label: Residue after stripping (m³), options: [str 0.075, str 0.1, str 0.3], written: ", {}"}
      bunkers: {label: No bunker tank beside a cargo tank, options: [k], written: ", {}"}
  dedicated-chemical-tanker:
    name: Tanker for
    about: Carries named chemicals, under requirements set case by case
    clause: Ch 6 1.1.2.2
    qualifiers:
      cargo: {label: Cargo, required: true}
      survey: {label: Enhanced survey programme, options: [ESP]}
  high-flash-chemical-tanker:
    name: Tanker for Chemicals with FP above 60°C
    about: Carries only chemicals with a high flash point, under requirements set case by case
    clause: Ch 6 1.1.2.2
    qualifiers:
      survey: {label: Enhanced survey programme, options: [ESP]}
  ccs: {name: CCS, about: Centralised cargo control, clause: Ch 6 13.2.7.1, requires: chemical-carrier or oil-carrier}
families:
  chemical-carrier: [chemical-tanker, dedicated-chemical-tanker, high-flash-chemical-tanker]
questions:
  propylene-oxide: Is propylene oxide carried?
  independent-chemical-tanks: Are any cargo tanks independent of the hull?
rules:
  - {one-of: chemical-carrier, clause: Ch 6 1.1.2}
datasheets:
  - calculators: intlreg-chemical-tank-plan
    fields:
      shipType: {chemical-tanker.ship-type = 1: 1, chemical-tanker.ship-type = 2: 2, chemical-tanker.ship-type = 3: 3}
  - calculators: intlreg-tanker-venting
    fields:
      lowFlashCargo: {chemical-tanker and not oil-rules: true, high-flash-chemical-tanker and not oil-rules: false}
lists:
  - clause: Ch 6 Table 1.3.1
    for: chemical-carrier
    documents:
      access-manual: A | same
      general-arrangement: I | same
      hazardous-areas: A | same
      intrinsically-safe-circuits: A | same
      hazardous-area-equipment: A | same
      hazardous-area-maintenance: A | same
      cargo-area-ventilation: A | same
      ventilation-capacity: A | same | check intlreg-tanker-venting:ventilation
      cargo-area-fans: A | same
      ventilation-control: A | same
      smpep: A | safety | Marine pollution emergency plan, from 150 GT
      underwater-discharge: A | machinery | Underwater discharge outlets, with their sizing | check intlreg-chemical-tank-plan:outlets
      procedures-manual: A | machinery | Procedures and arrangements manual
      stripping-test-procedure: A | machinery | Stripping test procedure
      cargo-piping: A | same
      cargo-pumps: A | machinery | Cargo pumps
      wetted-materials: A | machinery | Declaration of the materials in contact with cargo
      propylene-oxide-manual: A | safety | Operations manual for propylene oxide | if propylene-oxide
      stuffing-boxes: A | same
      cargo-valve-piping: A | same
      cargo-valve-control: A | same
      vapour-return: A | same
      gas-freeing: A | same
      gas-freeing-fans: A | machinery | Rotors and casings of the gas freeing fans | if fixed-gas-freeing
      tank-drying: A | machinery | Any fixed tank drying system | if fixed-gas-freeing
      tank-venting: A | same | check intlreg-tanker-venting:venting
      vent-valves: I | same
      level-gauging-control: A | same
      level-gauging-arrangement: I | same
      level-alarm-control: A | same
      level-alarm-arrangement: I | same
      pressure-monitoring-control: A | same | if pressure-monitoring
      pressure-monitoring-arrangement: I | same | if pressure-monitoring
      temperature-monitoring: A | same | if cargo-heating
      cargo-heating-system: A | machinery | Cargo heating diagram | if cargo-heating
      tank-plan: A | same | check intlreg-chemical-tank-plan:tanks
      cargo-area-bilge: A | same
      cargo-area-ballast: A | same
      inert-gas-distribution: A | same | if inert-gas | check intlreg-tanker-venting:inert-gas
      inert-gas-components: A | same | if inert-gas
      inert-gas-services: A | same | if inert-gas
      inert-gas-manual: A | same | if inert-gas
      inert-gas-generator: A | same | if inert-gas
      inert-gas-control: A | same | if inert-gas
      tank-cleaning: A | same
      shadow-diagram: A | same | if etc
      washing-arrangement: A | same
      cargo-cooling: A | machinery | Any cargo cooling system | if cargo-heating
      gas-detection-arrangement: A | same
      gas-detection-control: A | same
      shower-piping: A | safety | Water supply of decontamination showers and eye washes
      shower-arrangement: A | safety | Location of decontamination showers and eye washes
      cargo-tank-arrangement: I | hull | Arrangement of the cargo tanks
      cargo-tank-ndt: A | hull | Non-destructive testing plan of the cargo tanks
      tank-testing-plan: I | hull | Tank testing plan
      cargo-tank-materials: I | hull | Materials of any stainless or lined tanks
      chemical-tank-supports: A | hull | Supports and anti-flotation of the independent tanks | if independent-chemical-tanks
      pressure-tank-analysis: I | hull | Stress analysis of any type a4 tanks | if independent-chemical-tanks
    surveys:
      cargo-component-certificates: same | at Ch 6 Table 1.4.1
      cargo-control-certificates: same | at Ch 6 Table 1.4.1
      portable-detectors: same | at Ch 6 Table 1.4.1
      piping-material-certificates: Material certificates of the cargo piping | at Ch 6 2.4.3
      inert-gas-certificates: same | at Ch 6 Sec 16 | if inert-gas
      stripping-test: Stripping test
      ibc-code-on-board: IBC Code and cargo information on board | at Ch 6 1.8.1
      cargo-record-book: same | at Ch 6 6.4.3.1
      foam-declarations: Declarations for the foam concentrate | at Ch 6 11.2.2.7
      hazardous-installation-record: same | at Ch 6 12.4.1.6
  - for: chemical-carrier
    documents:
      final-damage-stability: A | same | at Ch 6 1.1.3.2
      loading-rates: I | machinery | Permitted loading and unloading rates | at Ch 6 9.2.1.2
      deck-foam: A | safety | Fire extinguishing system of the cargo deck | at Ch 6 11.2 | for chemical-tanker, dedicated-chemical-tanker | check intlreg-chemical-deck-foam
      oxide-materials: A | machinery | Composition of the materials in contact with the oxides | at Ch 6 15.3.7.3 | if propylene-oxide
      oxide-handling: A | machinery | Cargo handling plans for the oxides | at Ch 6 15.3.7.17 | if propylene-oxide
      oxide-filling-limits: A | machinery | Filling limits for propylene oxide | at Ch 6 15.3.7.18 | if propylene-oxide
      cargo-valve-control: A | same | at Ch 6 13.2.7.1 | for ccs
checklists:
  tank-plan:
    - Cargo is separated from accommodation, machinery and incompatible cargoes (Ch 6 Sec 3, Sec 4)
    - The special requirements of each listed cargo are met (Ch 6 Sec 15)
    - The qualifiers of the notation agree with the tanks as drawn (Ch 6 1.1.3)
  cargo-tank-arrangement:
    - Materials, linings and scantlings suit the cargoes and their density (Ch 6 Sec 2, Sec 5)
  cargo-piping:
    - Joints, valves, stripping and heating suit the cargoes (Ch 6 Sec 6 to Sec 8)
  tank-venting:
    - The venting type suits each tank's cargoes (Ch 6 Sec 9)
  cargo-area-ventilation:
    - Cargo handling spaces are ventilated before entry, clear of safe spaces (Ch 6 Sec 10)
  inert-gas-distribution:
    - The gas suits the cargoes, and cannot flow back (Ch 6 Sec 16)
  hazardous-areas:
    - Equipment suits the gas group and temperature class of every cargo (Ch 6 Sec 12)
  level-alarm-control:
    - Gauging and overflow control suit each cargo (Ch 6 Sec 13)
  deck-foam:
    - The foam works on every cargo and reaches the whole cargo deck (Ch 6 11.2)
  shower-arrangement:
    - Protective and safety equipment is provided for the cargoes (Ch 6 Sec 17)
