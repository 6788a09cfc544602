title: Oil carriers
notations:
  oil-tanker: {name: Tanker for Oil ESP, about: Carries crude oil and products in bulk, clause: Ch 3 1.1.3.1}
  product-tanker: {name: Tanker for Oil Products ESP, about: Carries oil products but no crude oil, clause: Ch 3 1.1.3.2}
  high-flash-tanker:
    name: Tanker for oil products with FP above 60°C
    about: Carries only products with a high flash point
    clause: Ch 3 1.1.3.1
    qualifiers:
      survey: {label: Enhanced survey programme, options: [ESP]}
  bulk-and-oil:
    name: Bulk Carrier or Tanker for
    about: Combination carrier with hopper and topside tanks
    clause: Ch 3 1.1.3.3
    qualifiers:
      cargo: {label: Liquid cargo, options: [Oil, Oil Products], required: true, written: " {} ESP"}
  ore-and-oil:
    name: Ore Carrier or Tanker for
    about: Combination carrier with two longitudinal bulkheads
    clause: Ch 3 1.1.3.3
    qualifiers:
      cargo: {label: Liquid cargo, options: [Oil, Oil Products], required: true, written: " {} ESP"}
  bow-loading: {name: BOW LOADING, about: Loads offshore over the bow, clause: Ch 3 14.1.2, requires: oil-tanker or combination.cargo = Oil or cng-tanker}
  stl: {name: STL, about: Submerged turret loading, clause: "Ch 3 14.1.2, Ch 18 1.1.2.4", requires: oil-tanker or combination.cargo = Oil or cng-tanker or regas}
  spm: {name: SPM, about: Moors at a single point, clause: Ch 3 15.1.2, requires: oil-tanker or combination.cargo = Oil}
  etc:
    name: ETC
    about: Effective tank cleaning
    clause: Ch 3 1.1.3.8
    requires: oil-carrier or chemical-carrier
    qualifiers:
      extent: {label: Extent, options: [except slop tanks], written: " ({})"}
  inert: {name: INERT, about: Voluntary inert gas plant below 8000 t deadweight, clause: Ch 3 11.1.1.3, requires: oil-carrier or chemical-carrier}
  cow: {name: COW, about: "Voluntary crude oil washing below 20,000 t deadweight", clause: Ch 3 13.1.1.3, requires: oil-tanker or combination.cargo = Oil}
  nls: {name: NLS, about: Also carries category Z substances of IBC Code Chapter 18, clause: Ch 3 1.1.4.2, requires: oil-carrier}
  ssp: {name: SSP, about: Stainless cargo piping and equipment, clause: Ch 3 1.1.5.1, requires: oil-carrier}
families:
  combination: [bulk-and-oil, ore-and-oil]
  low-flash-oil: [oil-tanker, product-tanker, combination]
  oil-carrier: [low-flash-oil, high-flash-tanker]
  oil-rules: [oil-carrier, slop-reception]
questions:
  large-tanker: {ask: "Is the deadweight 20,000 t or more?", size: deadweight >= 20000}
  inert-gas:
    ask: Is an inert gas plant fitted, as low-flash oil or chemicals need from 8000 t deadweight?
    size: deadweight >= 8000
    yes-for: low-flash-oil
  ship-to-ship: Will oil be transferred from ship to ship?
  fixed-gas-freeing: Are fixed gas freeing fans or a tank drying system fitted?
  pressure-monitoring: Is tank pressure monitoring the secondary means of venting?
  cargo-heating: Is the cargo heated or cooled?
rules:
  - {one-of: oil-carrier, clause: Ch 3 1.1.3}
cautions:
  - {for: low-flash-oil, size: ruleLength > 150, unless: csr, say: A tanker or combination carrier longer than 150 m must have CSR, clause: Ch 3 2.1.1.2}
datasheets:
  - calculators: intlreg-oil-tank-plan
    fields:
      tankerType: {oil-tanker or combination.cargo = Oil: crude, product-tanker or high-flash-tanker or combination.cargo = Oil Products: product}
      combinationCarrier: {combination: true, not combination: false}
      lowFlashCargo: {low-flash-oil: true, high-flash-tanker: false}
      crudeOilWashing: {cow: true, product-tanker or high-flash-tanker or combination.cargo = Oil Products: false}
  - calculators: intlreg-tanker-venting
    fields:
      crudeOilWashing: {cow and not chemical-carrier: true}
      cargoType: {oil-rules: oil, chemical-carrier: chemical}
      lowFlashCargo: {low-flash-oil and not chemical-carrier: true, high-flash-tanker and not chemical-carrier: false}
  - calculators: intlreg-bow-mooring
    fields:
      mooringNotation: {spm: SPM, bow-loading: BOW LOADING}
lists:
  - clause: Ch 3 Table 1.4.1
    for: oil-rules
    documents:
      access-manual: A | hull | Ship structure access manual
      general-arrangement: I | same
      hazardous-areas: A | electrical | Hazardous area classification
      intrinsically-safe-circuits: A | electrical | Intrinsically safe circuits
      hazardous-area-equipment: A | electrical | Electrical equipment in hazardous areas
      hazardous-area-maintenance: A | electrical | Maintenance manual for equipment in hazardous areas
      gas-detection-arrangement: I | safety | Arrangement of the fixed gas detection
      gas-detection-control: A | electrical | Control and monitoring of the gas detection
      cargo-area-ventilation: A | machinery | Ventilation ducts of the cargo area
      ventilation-capacity: A | machinery | Ventilation capacity of the cargo area | check intlreg-tanker-venting:ventilation
      cargo-area-fans: A | machinery | Rotors and casings of the cargo area fans
      ventilation-control: A | electrical | Control and monitoring of the cargo area ventilation
      sopep: A | safety | Oil pollution emergency plan, from 150 GT
      ship-to-ship-manual: A | safety | Ship-to-ship transfer manual | if ship-to-ship
      stuffing-boxes: A | machinery | Gastight bulkhead stuffing boxes
      voc-plan: A | machinery | Management plan for volatile organic compounds | at Ch 3 Table 1.4.1, 5.2.4.1 | for oil-tanker, combination | if not combination.cargo = Oil Products
      cargo-piping: A | machinery | Cargo piping diagram
      cargo-valve-piping: A | machinery | Actuating piping of cargo pumps and remote valves
      cargo-valve-control: A | electrical | Control and monitoring of cargo pumps and valves
      vapour-return: A | machinery | Vapour return diagram
      discharge-monitor-control: A | electrical | Oil discharge monitoring and control
      discharge-monitor-piping: A | machinery | Piping of the oil discharge monitor
      discharge-monitor-manual: A | machinery | Manual of the oil discharge monitor
      tank-plan: A | hull | Tank plan, with the protected location of the cargo tanks | check intlreg-oil-tank-plan
      oil-outflow: I | stability | Accidental oil outflow calculation
      gas-freeing: A | machinery | Gas freeing diagram | if fixed-gas-freeing
      tank-venting: A | machinery | Cargo tank venting diagram, with valve settings | check intlreg-tanker-venting:venting
      vent-valves: I | machinery | Pressure and vacuum valves and flame arresters
      level-gauging-control: A | electrical | Cargo tank level measurement
      level-gauging-arrangement: I | electrical | Location of the level indicators
      level-alarm-control: A | electrical | Cargo tank level alarms and overflow protection
      level-alarm-arrangement: I | electrical | Location of the level sensors and alarms
      pressure-monitoring-control: A | electrical | Cargo tank pressure monitoring | if pressure-monitoring
      pressure-monitoring-arrangement: I | electrical | Location of the pressure sensors and alarms | if pressure-monitoring
      temperature-monitoring: A | electrical | Cargo temperature monitoring | if cargo-heating
      cargo-area-bilge: A | machinery | Bilge and drainage of the cargo area
      cargo-area-ballast: A | machinery | Ballast system of the cargo area
    surveys:
      cargo-component-certificates: Certificates of cargo pumps, fans and vent valves | at Ch 3 Table 1.3.1
      cargo-control-certificates: Certificates of the cargo control, gauging and gas detection systems | at Ch 3 Table 1.3.1
      portable-detectors: Type approval of the portable detectors | at Ch 3 Table 1.3.1
      cargo-system-tests: Tests of the cargo systems on board | at Ch 3 1.5
      oil-record-book: Oil record book on board | at Ch 3 4.2.5.1
      hazardous-installation-record: Yard's record of checking the installation in hazardous areas | at Ch 3 8.4.1.6
  - clause: Ch 3 2.3.5.2
    for: [oil-carrier, chemical-carrier, gas-carrier]
    if: large-tanker
    documents:
      emergency-towing: A | hull | Emergency towing arrangement | check intlreg-emergency-towing
    surveys:
      emergency-towing-certificates: Certificates of the emergency towing strong points and fairleads | at Ch 3 Table 1.3.1
  - clause: Ch 3 Table 10.1.1
    for: combination
    documents:
      combination-manual: A | safety | Manual for changing between oil and dry cargo
      tank-cleaning: A | same
      gas-freeing: A | same
  - clause: Ch 3 11.1.3.1
    for: [low-flash-oil, inert, cow, slop-reception]
    if: inert-gas or inert or cow
    documents:
      inert-gas-components: A | machinery | Scrubber, deck seal, valves and breakers of the inert gas plant
      inert-gas-distribution: A | machinery | Inert gas distribution diagram | check intlreg-tanker-venting:inert-gas
      inert-gas-services: A | machinery | Piping that serves the inert gas unit
      inert-gas-manual: A | machinery | Inert gas manual
      inert-gas-generator: A | machinery | Specification of any inert gas or nitrogen generator
    surveys:
      inert-gas-certificates: Certificates of the inert gas components | at Ch 3 Table 11.1.1
  - clause: Ch 3 11.1.3.2
    for: [low-flash-oil, inert, cow, slop-reception]
    if: inert-gas or inert or cow
    documents:
      inert-gas-control: A | electrical | Control and monitoring of the inert gas plant
  - clause: Ch 3 Table 13.1.1
    for: [oil-tanker, combination, cow]
    if: cow or large-tanker and not combination.cargo = Oil Products
    documents:
      tank-cleaning: A | machinery | Tank cleaning diagram
      shadow-diagram: A | machinery | Shadow diagrams of the washing machines
      washing-arrangement: A | machinery | Washing machines, hand dipping and gas sampling
      washing-manual: A | machinery | Crude oil washing manual
      washing-machines: I | machinery | Specification of the crude oil washing machines
  - clause: Ch 3 14.1.4.1
    for: bow-loading
    documents:
      bow-loading-arrangement: A | hull, machinery | Bow loading arrangement | check intlreg-bow-mooring
      bow-loading-manual: A | safety | Bow loading manual
    surveys:
      bow-loading-certificates: Certificates of the bow loading components | at Ch 3 14.1.3.1
  - clause: Ch 3 14.1.4.2
    for: stl
    documents:
      turret-arrangement: A | hull, machinery | Submerged turret arrangement
      turret-manual: A | safety | Submerged turret manual
    surveys:
      turret-certificates: Certificates of the turret components | at Ch 3 14.1.3.1
  - clause: Ch 3 Table 15.1.2
    for: spm
    documents:
      spm-arrangement: I | hull | Single point mooring arrangement | check intlreg-bow-mooring:arrangement
      spm-fairleads: A | hull | Bow fairleads | check intlreg-bow-mooring:fairleads
      spm-supports: A | hull | Structure under the mooring equipment | check intlreg-bow-mooring:strength
    surveys:
      spm-certificates: Certificates of fairleads, stoppers, winch and roller | at Ch 3 Table 15.1.1
      bow-stopper-test: Load test certificate of the bow stoppers | at Ch 3 15.3.1.7
  - for: oil-carrier
    documents:
      ballast-tank-coating: I | hull | Corrosion prevention in the ballast tanks | at Ch 3 2.2.1.3
      hopper-knuckle-fatigue: A | hull | Fatigue of any hopper knuckle | at Ch 3 2.3.4.1 | if not csr
      tanker-direct-strength: A | hull | Direct strength calculations of the cargo area | at Ch 3 2.4.1
      stability-booklet: A | same | at Ch 3 3.1.1.1
      fire-control-plan: A | same | at Ch 3 Sec 7
      gas-measuring-programme: A | safety | Programme of gas measurement after cleaning | at Ch 3 10.2.2.2 | for combination
      tank-cleaning: A | same | at Ch 3 1.1.3.8 | for etc
      shadow-diagram: A | same | at Ch 3 1.1.3.8 | for etc
      cargo-piping: A | same | at Ch 3 1.1.4.2, 1.1.5.1 | for nls, ssp
    surveys:
      cargo-record-book: Cargo record book on board | at Ch 3 4.3.2.15 | for nls
checklists:
  tank-plan:
    - Cargo tanks are separated from machinery and accommodation by cofferdams or pump rooms (Ch 3 3.2)
    - The double hull keeps its distances round the bilge (Ch 3 3.3.2)
    - Access, openings and equipment in the cargo area meet the rule (Ch 3 3.4 to 3.10)
    - A combination carrier's slop tanks are protected (Ch 3 12.2)
  tanker-direct-strength:
    - Loading conditions, sloshing and structural details are covered (Ch 3 2.2 to 2.4)
  emergency-towing:
    - The aft gear is pre-rigged, and both ends can be deployed in time without main power (Ch 3 2.3.5)
    - Chafing gear, fairlead size and bend ratio meet MSC.35(63), and the pick-up line floats (Ch 3 2.3.5)
    - The arrangement has been prototype tested (Ch 3 2.3.5)
  cargo-piping:
    - Cargo, ballast, bilge and heating systems are separate, bonded and within the cargo area (Ch 3 Sec 4)
  tank-venting:
    - Each tank has a secondary means of relief, and flame arresters of an approved type (Ch 3 Sec 5)
  cargo-area-ventilation:
    - Hazardous and safe spaces have separate systems, with intakes in safe areas (Ch 3 Sec 6)
  inert-gas-distribution:
    - Two non-return devices keep cargo gas from the machinery space (Ch 3 11.3)
    - Alarms and shutdowns are complete (Ch 3 Sec 11)
  hazardous-areas:
    - Zones are drawn as the rule defines them, and equipment suits its zone (Ch 3 Sec 8)
  level-alarm-control:
    - Gauging, overflow alarms and gas detection are complete and independent where required (Ch 3 Sec 9)
  fire-control-plan:
    - Cargo deck and pump room have the fixed systems that they need (Ch 3 Sec 7)
  bow-loading-arrangement:
    - Emergency release, fire protection and zones suit offshore loading (Ch 3 Sec 14)
  spm-arrangement:
    - The chain leads straight from fairlead to stopper, and the pick-up rope to the winch (Ch 3 15.3)
