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
      inert-gas-trial: Trial of the inert gas plant, its capacity, alarms and shutdowns | at Ch 3 11.6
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
      bow-loading-trial: Trial of the bow loading system with a dummy hose, and calibration of its load cells | at Ch 3 14.8
  - clause: Ch 3 14.1.4.2
    for: stl
    documents:
      turret-arrangement: A | hull, machinery | Submerged turret arrangement
      turret-manual: A | safety | Submerged turret manual
    surveys:
      turret-certificates: Certificates of the turret components | at Ch 3 14.1.3.1
      turret-trial: Trial of the turret loading system | at Ch 3 14.8.1.1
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
    - Slop tanks have inlets, outlets and weirs placed for decanting (Ch 3 3.3.3.4)
    - On a barge, neither peak is a cargo tank (Ch 3 3.2.2.1)
    - On a combination carrier, holds are smooth inside, double bottom tanks are at most 0.2 L long, and tunnels and stools have their own access of 600 by 600 mm (Ch 3 10.2.2, 10.2.3)
  tanker-direct-strength:
    - Loading conditions, sloshing and structural details are covered (Ch 3 2.2 to 2.4)
    - From 16 m in depth, a vertically corrugated bulkhead has a lower stool, and without one the plating below is Z-grade and as strong (Ch 3 2.3.6.1)
  emergency-towing:
    - The aft gear is pre-rigged, and both ends can be deployed in time without main power (Ch 3 2.3.5)
    - Chafing gear, fairlead size and bend ratio meet MSC.35(63), and the pick-up line floats (Ch 3 2.3.5)
    - The arrangement has been prototype tested (Ch 3 2.3.5)
  cargo-piping:
    - Cargo, ballast, bilge and heating systems are separate, bonded and within the cargo area (Ch 3 Sec 4)
    - Manifold valves are flanged steel, any plastic pipe conducts, and the design pressure is at least 10 bar with overpressure guarded against (Ch 3 4.1, 4.3.1.10, 4.3.1.11, 4.3.2.11, 4.3.2.12)
    - There are two cargo pumps, or one in each tank with another way to empty it, and they stop from the manifold and the pump room's floor (Ch 3 4.3.1.2 to 4.3.1.4, 4.3.2.13, 4.3.3)
    - Lines drain, with a small line ashore on a large tanker, keep out of ballast tanks, fill without free fall and have two valves to the sea (Ch 3 4.3.2.4 to 4.3.2.9)
    - Any heating medium stays within 220 °C and can be blanked off, with an observation tank for steam or a safeguarded thermal oil circuit (Ch 3 4.4.1 to 4.4.3)
    - For cargo above 120 °C, heaters and coils are duplicated, and lines, pumps and vents are heated (Ch 3 4.4.4)
    - Any bow or stern line is welded, runs outside the house, can be isolated, drained and purged, and has a 300 mm coaming and foam cover (Ch 3 4.5.2)
    - On a combination carrier, cargo lines run on deck, in tanks or in tunnels, hold suctions can be blanked, and slop piping is separate (Ch 3 10.2.4, 12.2.3)
    - With SSP, all that touches cargo or vapour is stainless, and with NLS the foam and the tanks suit the substances (Ch 3 1.1.5.1, 16.2.1.1)
  tank-venting:
    - Each tank has a secondary means of relief, and flame arresters of an approved type (Ch 3 Sec 5)
    - Vent pipes leave each tank's highest point and drain back, and an isolated tank can still breathe (Ch 3 5.2.2.1 to 5.2.2.4, 5.2.2.14)
    - Valves can be reached and tried on the open deck, and outlets blow straight up (Ch 3 5.2.2.6, 5.2.2.11)
    - A combination carrier's slop tanks vent on their own, 6 m above the deck and 10 m from openings and exhausts (Ch 3 12.2.2.1)
  cargo-area-ventilation:
    - Hazardous and safe spaces have separate systems, with intakes in safe areas (Ch 3 Sec 6)
    - Safe spaces have overpressure and hazardous ones underpressure, no cargo area duct crosses a safe space, and openings have 13 mm mesh (Ch 3 6.1.1.5 to 6.1.1.10)
    - The pump room is exhausted from the bilge, with an emergency intake 2 m above the grating that opens from the deck (Ch 3 6.2.3.1)
    - Double hull spaces and others seldom entered can be gas-freed (Ch 3 6.2.4)
    - On a barge, the accommodation and any engine or pump room below deck are ventilated mechanically (Ch 3 6.2.5)
    - On a combination carrier, ballast pump rooms and tunnels have fixed ventilation of their own (Ch 3 10.2.6)
  inert-gas-distribution:
    - Two non-return devices keep cargo gas from the machinery space (Ch 3 11.3)
    - Alarms and shutdowns are complete (Ch 3 Sec 11)
    - Each tank can be isolated, its inlet jet changes the whole atmosphere, and cargo cannot fill the main (Ch 3 11.3.2.1 to 11.3.2.8)
    - There are connections for an outside supply, for the double hull and for fresh air, and any link to the cargo lines is doubly isolated (Ch 3 11.3.2.9, 11.3.3, 11.3.4, 5.1.1.4)
    - A combination carrier's slop tanks can be inerted while blanked off, with their pressure shown on the bridge (Ch 3 12.2.5)
  hazardous-areas:
    - Zones are drawn as the rule defines them, and equipment suits its zone (Ch 3 Sec 8)
  level-alarm-control:
    - Gauging, overflow alarms and gas detection are complete and independent where required (Ch 3 Sec 9)
  fire-control-plan:
    - Cargo deck and pump room have the fixed systems that they need (Ch 3 Sec 7)
  bow-loading-arrangement:
    - Emergency release, fire protection and zones suit offshore loading (Ch 3 Sec 14)
    - The ship has a controllable pitch and side thrusters, and any dynamic positioning can be overridden (Ch 3 14.3.1)
    - The line is welded, doubly isolated, self-draining and can be purged, over a tray of 1 m³ with a 300 mm coaming (Ch 3 14.3.2)
    - Exposed openings are 10 m from the coupling and face away, and its room is zone 1 (Ch 3 14.3.3)
    - One station controls position, mooring and loading, with tension meters, two stages of disconnection, a manual backup and two links to the terminal (Ch 3 14.4)
    - The bow has its own foam and water spray, gas and fire detection, an escape route and an A-60 control station (Ch 3 14.5.1.3)
  spm-arrangement:
    - The chain leads straight from fairlead to stopper, and the pick-up rope to the winch (Ch 3 15.3)
    - The chafe chain is of the table's grade, and the stoppers sit low and pass it freely when open (Ch 3 15.3.1)
  general-arrangement:
    - Machinery and accommodation lie aft of the cargo area, and no fuel tank or paint locker is within the cargo tank block (Ch 3 3.2.1.2 to 3.2.1.6, 3.2.1.9)
    - A coaming of 100 mm surrounds the cargo deck, and rises to 300 mm for 4.5 m at the aft corners (Ch 3 3.2.1.7)
    - With low-flash cargo, no door or inlet of the house faces the cargo area, and windows near it are fixed and A-60 (Ch 3 3.4.1.1 to 3.4.1.4)
    - With low-flash cargo, air locks have self-closing doors 1.5 to 2.5 m apart and sills of 300 mm, and lie 3 m from any gas source (Ch 3 3.4.1.5, 3.4.1.6)
    - The tank deck has open rails and a safe way to the bow, and surfaces above 60 °C are guarded (Ch 3 3.5.1)
    - With low-flash cargo, a pipe tunnel has two exits and no opening to the engine room (Ch 3 3.6.2)
    - With low-flash cargo, the chain locker, windlass and emergency fire pump's engine are outside the hazardous areas (Ch 3 3.7, 3.8)
    - The signboards that the chapter asks for are shown (Ch 3 1.6.1.1, 8.6)
  access-manual:
    - Every space in and forward of the cargo area has the access that SOLAS requires (Ch 3 3.4.2.1)
    - Small voids beside cargo tanks can be inspected, inerted and gas-freed (Ch 3 2.3.7.1, 3.2.1.8)
  stability-booklet:
    - From 5000 t deadweight, a Tanker for Oil meets the intact criteria of MARPOL Annex I, regulation 27 (Ch 3 3.1.1.1)
  ballast-tank-coating:
    - The specification covers the choice, application and upkeep of the protection (Ch 3 2.2.1.3)
  hopper-knuckle-fatigue:
    - The knuckle is calculated for fatigue at a midship frame, or has the brackets or inserts that excuse it (Ch 3 2.3.4)
  cargo-area-bilge:
    - Pump rooms, cofferdams and tunnels drain within the cargo area, the pump room by controls outside it (Ch 3 4.2.2.1 to 4.2.2.6)
    - A line from the machinery space to a slop tank runs over the deck, through a non-return valve and a spool piece (Ch 3 4.2.6.6)
  cargo-area-ballast:
    - Ballast has two means of pumping in the cargo area, and meets the cargo system only by an emergency spool piece with two valves (Ch 3 4.2.2.7)
    - No ballast, air or service pipe passes through a cargo tank, and cofferdam air pipes have flame screens (Ch 3 4.2.1, 4.2.2.11, 4.2.2.12, 4.2.6)
    - Dirty ballast is discharged above the waterline or to a manifold on each side (Ch 3 4.2.2.8, 4.2.2.9)
    - A fore peak on this system is treated as hazardous, with access, air pipes and gas measurement from the open deck (Ch 3 4.2.3)
  stuffing-boxes:
    - Glands are of an approved type, in sight, lubricated without greasing, and cannot spark (Ch 3 4.3.2.10)
  discharge-monitor-control:
    - The monitor is approved and records the discharge continuously, and an approved interface detector is carried (Ch 3 4.2.4.1, 4.2.4.3, 9.5.1.1)
  discharge-monitor-manual:
    - Both manual and automatic operation are described (Ch 3 4.2.4.2)
  sopep:
    - The plan meets MARPOL Annex I, regulation 37, and has the Administration's approval (Ch 3 4.2.5.2)
  ship-to-ship-manual:
    - The manual meets MARPOL Annex I, regulation 41 (Ch 3 4.2.5.3)
  voc-plan:
    - The plan meets MARPOL Annex VI, regulation 15 (Ch 3 5.2.4.1)
  gas-freeing:
    - The system serves nothing else but inert gas, its fans cannot spark, and a fan in a safe space has an automatic and a non-return valve (Ch 3 5.1.1.1 to 5.1.1.3)
    - On a combination carrier, tanks, cargo lines and adjacent spaces can all be cleaned and gas-freed with the ship's own gear (Ch 3 10.2.5)
  pressure-monitoring-control:
    - Each tank has a sensor, with fixed alarms set beyond the valves' settings and within the tank's design pressures (Ch 3 5.2.1.2)
  cargo-area-fans:
    - Impeller and casing are a pair that cannot spark, the unit is earthed, and a motor in the duct is certified for the zone (Ch 3 6.1.2)
  ventilation-control:
    - Failure gives an alarm, and the pump room's lights cannot be switched on before its fans (Ch 3 6.2.1.2, 6.2.3.2)
    - A space behind an air lock is purged before it is energised and isolated when it loses pressure, and holds nothing essential that would trip (Ch 3 6.2.2)
  hazardous-area-equipment:
    - Only essential equipment is there, of at least group IIA and class T3, and no surface exceeds 220 °C (Ch 3 8.2.1, 3.10.1.1)
    - Insulation to earth is monitored continuously, with an alarm (Ch 3 8.1.2.1)
  hazardous-area-maintenance:
    - The manual has the zones, the equipment records, the inspection routines and a register of inspections (Ch 3 8.5.1.1)
  cargo-valve-control:
    - Remote controls of a tank are in one place, valves show their position and can be worked by hand, and local control needs no computer (Ch 3 9.2.1.1, 9.2.1.4 to 9.2.1.6, 9.2.2.1)
    - Shaft glands, bearings and pump casings have temperature alarms, and the pump room a bilge alarm (Ch 3 9.2.1.2, 9.2.1.3)
    - No single failure or emergency stop of a shared drive disables both cargo and ballast pumps (Ch 3 9.2.4)
  level-gauging-control:
    - Each tank has a gauge, closed for low-flash cargo, and a sole gauge can be serviced with the tank in use (Ch 3 9.3.1, 11.3.5.1)
  temperature-monitoring:
    - For cargo above 120 °C, each tank is measured at the bottom, the middle and the deck (Ch 3 4.4.4)
  gas-detection-arrangement:
    - With low-flash cargo, from 20,000 t deadweight, every space beside a cargo tank but a fuel tank is sampled, ballast tanks at top and bottom (Ch 3 9.7.2)
    - Two of each portable instrument are carried, and double hull spaces that a hose cannot reach have fixed lines (Ch 3 9.7.1.1)
    - On a combination carrier, pump room, tunnel and the dry spaces round the slop tanks have fixed detection, in the tunnel at three points or more and at most 30 m apart (Ch 3 10.3.1, 12.2.4.1)
  gas-detection-control:
    - With low-flash cargo, the pump room is monitored continuously, with alarms at 10 % of the lower flammable limit in the four places named (Ch 3 9.6.1.1)
    - An analyser in a safe space has flame arresters, bulkhead valves and a tight cabinet that shuts it down at 30 % of that limit (Ch 3 9.8.1.1)
  combination-manual:
    - The manual covers the change of trade, cleaning, gas measurement and what to do when gas is found (Ch 3 10.4.1.1)
    - The notices to be posted say that slop tanks are blanked, locked and inerted to 8 % oxygen while dry cargo is handled (Ch 3 10.4.2.1, 12.3.1)
  gas-measuring-programme:
    - The programme proves the tanks clean and gas-free after the first oil cargo (Ch 3 10.2.2.2)
  inert-gas-components:
    - Parts resist corrosion, the deck seal holds the tanks' test pressure and cannot freeze, and a liquid breaker works from -20 to +40 °C (Ch 3 11.2.1.3, 11.3.2.5, 11.3.6)
  inert-gas-services:
    - The plant lies aft of the cargo area, and a room of its own has six air changes an hour and two oxygen sensors (Ch 3 11.3.1.6, 11.4.1.1)
    - Flue gas valves are sealed and interlocked with soot blowing, and each blower can be isolated and cleaned (Ch 3 11.4.2)
    - Scrubber, deck seal and any burner each have two pumps, and the effluent's distance piece is at least 15 mm thick (Ch 3 11.4.3 to 11.4.6)
  inert-gas-control:
    - Pressure and oxygen are recorded, and shown in the cargo control room, with pressure on the bridge and oxygen in the engine room (Ch 3 11.5.2)
    - Alarms and trips follow the table, among them 5 % oxygen, 100 and 50 mm pressure, and 65 and 75 °C (Ch 3 11.5.3)
  inert-gas-manual:
    - The manual follows the IMO guidelines for inert gas systems (Ch 3 11.1.3.1)
  tank-cleaning:
    - Any crude oil washing meets the IMO specification, and the ship has inert gas (Ch 3 13.1.1)
    - Wash water from outside the cargo area connects only with the cargo system disconnected, and a heater tied to that system is in the cargo area (Ch 3 13.1.3)
    - With ETC, tanks are smooth and coated or stainless, with their own pumps, stainless lines and coils, and wash water of 85 °C (Ch 3 1.1.3.8)
  shadow-diagram:
    - With ETC, fixed machines cover 96 % with jets under 10° counted as shadow, and portable ones reach the rest from outside the tank (Ch 3 1.1.3.8)
  washing-manual:
    - The manual follows the IMO standard format (Ch 3 Table 13.1.1)
  bow-loading-manual:
    - The manual covers equipment, safety installations, operations and gas freeing (Ch 3 14.7.1)
  turret-arrangement:
    - The ship has a controllable pitch and side thrusters, and one station controls and monitors loading, with two links to the terminal (Ch 3 14.3.1, 14.4)
    - The turret room has 20 air changes an hour, interlocked lights, fixed extinguishing, gas detection and an inert gas connection (Ch 3 14.6.1.1)
    - Electrical equipment in the room is certified safe and IP 68, or by agreement IP 66 from 2 m above the deepest waterline (Ch 3 14.6.1.1)
  turret-manual:
    - The manual covers equipment, safety installations, operations and gas freeing (Ch 3 14.7.1)
  spm-fairleads:
    - Fairleads are oval or round, well faired and of approved material, and a single one is on the centreline (Ch 3 15.2.1.1, 15.3.2.3, 15.3.2.4)
  spm-supports:
    - The analysis applies the load at up to 90° to each side and 30° up and down (Ch 3 15.3.1.3, 15.3.2.4)
