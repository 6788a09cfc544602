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
    surveys:
      chemical-system-tests: Function tests of the cargo systems, at the yard and with the first cargo | at Ch 6 14.1.1
checklists:
  tank-plan:
    - Cargo is separated from accommodation, machinery and incompatible cargoes (Ch 6 Sec 3, Sec 4)
    - The special requirements of each listed cargo are met (Ch 6 Sec 15)
    - The qualifiers of the notation agree with the tanks as drawn (Ch 6 1.1.3)
  cargo-tank-arrangement:
    - Materials, linings and scantlings suit the cargoes and their density (Ch 6 Sec 2, Sec 5)
    - Independent tanks leave room for inspection, are sealed where they pass the deck, and have two earth connections and a marking plate (Ch 6 4.1.1.1, 4.3, 4.4, 8.1.3)
    - Closed hold spaces have pressure and vacuum valves, set at about 0.15 bar (Ch 6 4.2.1)
    - From 16 m depth, vertically corrugated bulkheads stand on a stool, and the plating under corrugations has through-thickness properties (Ch 6 2.5.2.1)
    - Fittings in tanks are solid and well fastened, and leave no small confined space (Ch 6 2.5.3.1, 3.8.1.1)
  cargo-piping:
    - Joints, valves, stripping and heating suit the cargoes (Ch 6 Sec 6 to Sec 8)
    - Cargo piping is separate from all other systems, designed for at least 10 bar, butt welded and bonded to the hull (Ch 6 6.2.1)
    - Lines are supported and drained, expand without sliding joints, keep inboard of the tanks' limits, and use no through-bolted bulkhead flanges (Ch 6 6.2.3.1 to 6.2.3.9)
    - Stop valves stand at each tank, pump branch and shore connection, and those under deck are worked from above it (Ch 6 6.2.3.7, 6.2.3.10 to 6.2.3.14)
    - Toxic cargoes, and cargoes that react, have their own pipes and vents, parted by spools in the open (Ch 6 6.2.3.17, 15.1.4)
    - A tenth of the butts are radiographed, stainless welding is qualified, and lines are tested to 1.5 times design pressure (Ch 6 6.2.5, 6.2.6)
    - Any stern line is fixed, fully radiographed, 760 mm inboard and can be parted and purged, with coamings, clear openings and extra foam (Ch 6 6.5)
    - Hoses suit the cargo, are rated for at least 10 bar and burst at five times their working pressure (Ch 6 6.6)
    - Pumps, valves and lines are marked with their service, on permanent plates (Ch 6 8.1.1, 8.1.2)
  tank-venting:
    - The venting type suits each tank's cargoes (Ch 6 Sec 9)
    - Controlled venting has a second valve or pressure alarms, and no tank can be shut off from its vent (Ch 6 9.2.2.3, 9.2.3.3, 9.2.3.4)
    - The pressure drop at the design rate, with the vapour's density, and any liquid head stay within the tank's limits (Ch 6 9.2.1.3, 9.2.3.11, 9.2.3.13)
    - Vents leave the tank's highest point, drain themselves, blow upwards and are heated against clogging; toxic cargo has vapour return (Ch 6 9.2.3.6, 9.2.3.8, 9.2.3.12, 9.2.4.4)
  cargo-area-ventilation:
    - Cargo handling spaces are ventilated before entry, clear of safe spaces (Ch 6 Sec 10)
    - Hazardous spaces have their own ducts and underpressure, safe spaces have overpressure and intakes 1.5 m clear, and openings have 13 mm screens (Ch 6 10.1.1)
    - Pump rooms extract above and below the floor plates, with an emergency intake 2 m up that opens from the deck (Ch 6 10.2.3.1)
  inert-gas-distribution:
    - The gas suits the cargoes, and cannot flow back (Ch 6 Sec 16)
    - Where a cargo needs inert or dry padding, the supply holds 0.07 bar for the voyage and is monitored (Ch 6 15.1.6, 15.1.7)
  hazardous-areas:
    - Equipment suits the gas group and temperature class of every cargo (Ch 6 Sec 12)
    - Zones are drawn as the rule defines them for the cargoes' flash point, heating and reactivity (Ch 6 12.3)
  level-alarm-control:
    - Gauging and overflow control suit each cargo (Ch 6 Sec 13)
    - High and high-high alarms are independent of each other and of the gauge, and dry spaces by the tanks have leak alarms (Ch 6 13.2.2, 13.2.5.1)
  deck-foam:
    - The foam works on every cargo and reaches the whole cargo deck (Ch 6 11.2)
    - Controls lie outside the cargo area, a monitor and a hose connection stand on each side aft, and valves isolate damaged sections (Ch 6 11.2.2.5, 11.2.2.12, 11.2.2.14)
    - One approved concentrate is carried, not plain protein, and the fire main still gives its jets while foam is made (Ch 6 11.2.2.3, 11.2.2.7, 11.2.2.15)
    - A cargo pump room has carbon dioxide with its warning notice, or an accepted alternative, and no steam smothering (Ch 6 11.2.3)
  shower-arrangement:
    - Protective and safety equipment is provided for the cargoes (Ch 6 Sec 17)
    - Marked showers and eye washes stand on both sides at the manifold and at the aft end of the cargo area (Ch 6 17.4.1.1)
  general-arrangement:
    - A cofferdam closes the cargo area aft, and no fuel tank, paint locker, machinery or accommodation lies where the rule bars it (Ch 6 3.2.1)
    - A coaming of 100 mm, and 300 mm at the aft corners, surrounds the cargo deck (Ch 6 3.2.1.8)
    - No opening to a safe space faces the cargo area, and windows and bolted plates near it are fixed and A-60 (Ch 6 3.3.1.1 to 3.3.1.4)
    - Air locks have self-closing doors 1.5 to 2.5 m apart, 300 mm sills and an alarm, and lie 3 m from gas sources (Ch 6 3.3.1.5, 3.3.1.6)
    - Pump rooms are entered from the open deck, no tank opens into a closed space, and no pipe tunnel opens to the engine room (Ch 6 3.3.2, 3.5.1.7)
    - Rails and a gangway lead safely to the bow, surfaces over 60 °C are shielded, and chain locker and diesel fire pump lie in safe areas (Ch 6 3.4, 3.6, 3.7)
    - A slop tank and a ventilated, divided store for cargo samples are provided (Ch 6 3.9, 3.10)
    - From 20,000 t deadweight, emergency towing is arranged as on an oil carrier (Ch 6 2.5.1.1)
  access-manual:
    - Cargo area spaces are entered from the deck, through 600 by 600 mm hatches and 600 by 800 mm manholes at most 600 mm up (Ch 6 3.3.3)
  cargo-tank-materials:
    - Stainless steel 316L or 316LN has at least 2.5 % molybdenum, and any cladding or lining is accepted (Ch 6 2.1.1.3, 2.1.1.4)
    - Tanks for acids are stainless, suitably lined or sized for the corrosion (Ch 6 15.1.2, 15.2.1, 15.3.8)
  cargo-tank-ndt:
    - On ship types 1 and 2, radiography covers 1 % of butts in a1 tanks, 2 % in a2 and 20 % in a3, and in a4 all longitudinal and 10 % of transverse welds (Ch 6 5.2.1)
    - Independent tanks have surface crack detection and procedure tests, and those shaped as pressure vessels production tests (Ch 6 5.2.1 to 5.2.3)
  wetted-materials:
    - Cargo pipes are of steel and resist corrosion as well as their tanks, with no grey cast iron, and manifold pieces are flanged steel (Ch 6 2.4.1)
  cargo-pumps:
    - There are two independently driven pumps, or one in each tank with a means of emptying it on failure (Ch 6 6.2.2.1, 6.2.2.2)
    - Submerged hydraulic pumps have double barriers, displacement pumps have relief, and stops and gauges lie outside the pump room (Ch 6 6.2.2.3, 6.2.2.6, 6.2.2.7, 6.2.4.1)
    - Pumps are tested for capacity, and to 1.5 times design pressure and at least 14 bar (Ch 6 6.2.6.3 to 6.2.6.5)
  stuffing-boxes:
    - Shaft glands are gastight, lubricated, visible and cannot spark (Ch 6 6.2.2.5)
  cargo-area-bilge:
    - Hazardous spaces drain within the cargo area, and the pump room in two ways, one worked from the deck (Ch 6 6.1.1.6, 6.1.2)
    - Cofferdams, tunnels and holds have drainage, sounding and air pipes, and cargo cannot be pumped into them (Ch 6 6.1.3, 6.1.4)
    - For acids, pump room floors are lined to 500 mm and the bilge system resists corrosion (Ch 6 3.5.1.2, 15.2.1.8)
  cargo-area-ballast:
    - Ballast and service pipes keep out of cargo tanks, and ballast is handled apart from the cargo system and the engine room (Ch 6 6.1.1, 6.1.5, 6.1.7)
    - A fore peak on the cargo area's ballast system is treated as hazardous (Ch 6 6.1.6)
  underwater-discharge:
    - The outlets lie in the cargo area near the turn of the bilge, clear of sea intakes (Ch 6 6.4.1)
  stripping-test-procedure:
    - Each tank is tested with water as MARPOL Annex II prescribes (Ch 6 6.3.1.2)
  procedures-manual:
    - The manual follows the MARPOL format and agrees with the equipment fitted (Ch 6 1.9.1)
  cargo-heating-system:
    - The medium suits the cargo, stays above cargo pressure and within 220 °C or the cargo's lower limit, and enters at the tank top (Ch 6 6.1.1.5, 7.1.1)
    - Each tank can be isolated, lines can be blanked, and no toxic or flammable cargo can reach the engine room unnoticed (Ch 6 7.1.1.3, 7.1.1.7 to 7.1.1.12)
    - Above 80 °C no one failure takes more than half the capacity, and above 120 °C pumps, vents and lines are heated too (Ch 6 7.1.2)
  cargo-cooling:
    - A required cooling plant meets the gas carrier rules (Ch 6 7.2.1.1)
  gas-freeing:
    - Gas freeing is apart from other ventilation, and fixed fans cannot spark and have automatic shut-off and non-return valves (Ch 6 9.1.1)
  vent-valves:
    - Flame arresting devices are type approved for the safe gap of each cargo's gas group (Ch 6 9.2.3.9, 9.2.3.10)
  cargo-area-fans:
    - Fans are of non-sparking materials and bonded to the hull, with their motors outside the ducts (Ch 6 10.1.2)
  ventilation-control:
    - Loss of ventilation or overpressure raises an alarm, and uncertified equipment is cut off until five air changes have passed (Ch 6 10.2.1.2, 10.2.2, 10.2.3.4)
  hazardous-area-equipment:
    - Only essential equipment lies in hazardous areas; it is at least IIA T3 and resists the cargo, and insulation is monitored (Ch 6 12.1.2.1, 12.2.1)
    - Warning signs are fitted at lighting, socket outlets, fan controls and bolted plates (Ch 6 1.7.1.1, 12.6.1)
  hazardous-area-maintenance:
    - The manual gives the zones, equipment records, inspection routines and a register, as IEC 60079-17 recommends (Ch 6 12.5.1)
  temperature-monitoring:
    - Measurement is as closed as the cargo's gauging must be, leads no cargo to safe spaces, and alarms where heat or cold is dangerous (Ch 6 7.1.1.6, 13.1.1.2, 13.2.4.1)
  cargo-valve-control:
    - Each tank's remote controls lie together, local control survives the computers, and no one failure stops both cargo and ballast pumps (Ch 6 13.1.1.3, 13.2.6.1, 13.2.8)
  gas-detection-arrangement:
    - Two instruments, at least one portable, suit the vapours, and a pump room for low flash cargo is monitored continuously (Ch 6 13.2.3, 13.2.9)
  inert-gas-generator:
    - A nitrogen plant has treated feed air, and a room of its own has six air changes, two oxygen alarms and no way to accommodation (Ch 6 16.2.3.3 to 16.2.3.6)
    - Waste oxygen and nitrogen leave on the open deck, 3 m from walkways and 6 m from air intakes (Ch 6 16.2.3.8)
  inert-gas-control:
    - The listed readings, alarms and shutdowns are provided, and any double block and bleed works by itself (Ch 6 16.2.1, 16.3.1)
  oxide-materials:
    - Metals, gaskets and insulation cannot react with the oxides, and wearing parts of valves have at least 11 % chromium (Ch 6 15.3.7.2, 15.3.7.3)
  oxide-handling:
    - Each plan shows every blank that isolates the oxide system, which has no threaded joints and its own vents and vapour return (Ch 6 15.3.7.4 to 15.3.7.7, 15.3.7.17)
    - Tank type, pumps, relief settings and cooling plants suit the oxide carried (Ch 6 15.3.7.8, 15.3.7.13 to 15.3.7.16)
    - Nitrogen keeps tanks and surrounding spaces below 2 % oxygen, and manifolds have remote valves and 10 l/min of spray on each m² (Ch 6 15.3.7.10, 15.3.7.19 to 15.3.7.22)
  oxide-filling-limits:
    - A limit is listed for each tank, loading temperature and reference temperature (Ch 6 1.6.1.1, 15.3.7.18)
  shower-piping:
    - The supply is heated under temperature control, and feeds two units at once (Ch 6 17.4.1.1)
