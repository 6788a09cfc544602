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
    - Accommodation lies outside the cargo area, and pump, compressor and control rooms above the weather deck, so that no single failure lets gas in (Ch 18 3.2.2 to 3.2.4)
    - Openings to safe spaces do not face the cargo area or a bow or stern station, lie 4 % of the length (3 to 5 m) back, and close from inside against toxic gas (Ch 18 3.3.1)
    - Cofferdams are 600 mm wide, rails in the cargo area are open, and chain locker, windlass and diesel fire pump lie in safe areas (Ch 18 3.3.4, 3.4 to 3.6)
  gas-tank-loads:
    - Sloshing, thermal, fatigue and buckling loads are analysed as the tank type needs (Ch 18 Sec 5)
    - Supports, barriers and insulation suit the design temperature (Ch 18 Sec 4)
    - The external pressure adds vacuum, hold pressure, head of water and other compression, and the roll factor suits the loading conditions (Ch 18 5.1.6.3, 5.1.7.4)
    - Prismatic tanks meet the rules for end connections, girder thickness, wash bulkheads and buckling (Ch 18 5.5.2.4, 5.5.2.6, 5.5.3.7, 5.5.3.8, 5.8.4.2)
    - Integral tanks are sized for at least sea water, and internal insulation tanks rest on analysis and prototype tests (Ch 18 5.2, 5.10)
  gas-materials:
    - Grades and impact tests suit the design temperature (Ch 18 Sec 2)
    - No metal barred for a listed product touches it, and steel for ammonia has a measure against stress corrosion cracking (Ch 18 15.1.2, 15.2.4)
    - Pipes, flanges and valves have the certificates due for their size and temperature (Ch 18 2.5)
  cargo-piping:
    - Pipes can expand, and valves and shutdown are arranged as the rule requires (Ch 18 Sec 6)
    - Cargo lines are apart from other systems, run on the open deck in the cargo area, and enter the tanks from above (Ch 18 3.2.1.5, 6.3.3.3)
    - Tank and shore connections have the stop and shutdown valves for their relief setting, and every length that can trap liquid has relief (Ch 18 6.3.3.5 to 6.3.3.12)
    - A tank whose pump cannot be repaired in service has a second means of discharge, and there is a vapour return (Ch 18 6.3.3.18, 6.6.1.1)
    - Any bow or stern line is fixed, and can be parted by a spool and purged (Ch 18 6.5.1)
    - No hot pipe in a hazardous area exceeds 220 °C, and the heating medium for a toxic cargo never returns to the engine room (Ch 18 6.1.2.1, 7.2.1)
    - Valves and tank connections are marked with where they lead (Ch 18 8.2.3.2, 8.2.4)
  pressure-control:
    - Capacity and stand-by suit the design ambient temperatures (Ch 18 Sec 7)
    - A standby unit equals the largest, cooling water has its own pump, two suctions and a spare, and cargoes that react cannot mix (Ch 18 7.1.2)
    - The kind of refrigeration is one that each product allows (Ch 18 15.1.5, 15.2.2)
  relief-valves:
    - Valves stay in the vapour space under list and trim, and trapped liquid has relief (Ch 18 9.2)
    - Valves are type tested, sealed and cannot ice up, and no stop valve can shut off all those of a tank (Ch 18 9.2.2.3 to 9.2.2.6, 9.3)
    - Vents blow upwards, are drained and screened, and are separate for cargoes that react (Ch 18 9.2.2.7, 9.2.2.10 to 9.2.2.13)
    - Vacuum protection acts well within the tank's strength and can be tested, and any relief for level control has a fusible override (Ch 18 9.2.4, 9.2.5.1)
  cargo-area-ventilation:
    - Air changes, intakes and outlets suit each space (Ch 18 Sec 10)
    - Hazardous spaces have their own ducts, clear of safe spaces, and extract at the level where the vapour gathers (Ch 18 10.1.1, 10.2.3.3)
    - Fans are bonded and certified, and loss of ventilation raises an alarm and cuts off uncertified equipment until five air changes have passed (Ch 18 10.1.2, 10.2.2, 10.2.3.6, 10.2.6)
  water-spray:
    - Spray, powder and personal equipment cover every required place (Ch 18 Sec 11, Sec 19)
    - Spray starts from a safe place, can be sectioned, joins the fire main through a valve, and resists fire and corrosion (Ch 18 11.2.2)
    - Spare air for the safety sets, protective clothing, a stretcher and first aid are carried (Ch 18 19.1, 19.2, 19.3.1.4)
  hazardous-areas:
    - Zones are drawn as the rule defines them, and equipment suits its zone (Ch 18 Sec 12)
  level-alarm-control:
    - Level, pressure, temperature and gas instruments are complete (Ch 18 Sec 13)
    - Independent sensors give an alarm at about 95 % and stop the filling, unless the tank is exempt (Ch 18 13.2.2)
  gas-fuel-piping:
    - Gas lines are double-walled or ducted, with detection and automatic shut-off (Ch 18 Sec 16)
    - A master valve outside the engine room and three automatic valves at each consumer shut off on the listed faults (Ch 18 16.2.2.5 to 16.2.2.8)
    - Lines keep out of accommodation, are designed for 1.5 times working pressure, and can be purged (Ch 18 16.2.2.1, 16.2.2.10, 16.2.2.13)
  gas-tanks:
    - The builder is approved, welds are of full penetration, and radiography and crack detection have the extent set for the tank type (Ch 18 5.1.2.1, 5.13)
    - Each tank has a leak test and a structural test for its type; for type C this lasts two hours for each 25 mm, in water 30 °C above the transition temperature (Ch 18 5.14)
    - Type B and C walls have only plus tolerances, and type C openings, dished ends and roundness meet the pressure vessel rules (Ch 18 5.6.1.13, 5.9.2.5, 5.9.5, 5.9.6, 5.9.9, 5.9.11)
    - Tanks are entered from the open deck, sealed where they pass it and earthed twice, and their fittings withstand sloshing (Ch 18 3.3.2.3, 3.7.1.1, 4.5, 4.6)
  gas-tank-supports:
    - Supports and keys take the accelerations, 30° of heel, and a collision force of half the weight forward and a quarter aft, and let the tank shrink (Ch 18 5.1.11.1 to 5.1.11.6, 5.5.3.5)
    - Stresses and buckling of a type C shell and its rings are shown at the saddles (Ch 18 5.9.10)
  anti-flotation:
    - The chocks hold an empty tank in a hold flooded to the load draught (Ch 18 5.1.11.7)
  gas-tank-welding:
    - Procedures are qualified for tanks and secondary barriers, with a production test for about every 50 m of butt weld (Ch 18 5.11, 5.12)
  stress-relief:
    - Carbon-manganese tanks below −10 °C are heat treated, or relieved by pressure within all the stated conditions; chlorine tanks only by heat (Ch 18 5.9.11.3, 15.2.6.9)
  type-b-analysis:
    - A three-dimensional model takes in tank, supports and hull, under loads from an analysis of the ship's motions (Ch 18 5.6.1.2 to 5.6.1.7)
    - The fatigue sum is below 0.5, a detected crack stays far below critical size for 15 days, and natural frequencies clear the excitation (Ch 18 5.1.13, 5.1.14, 5.6.1.11)
  cool-down:
    - Sprayers cool the tank evenly, and transient thermal stress is considered below −55 °C (Ch 18 5.1.9.1, 6.3.3.17)
  secondary-barriers:
    - The barrier holds a leak for 15 days at 30° of heel, cannot fail with the primary barrier, and can be checked (Ch 18 4.2.1.4 to 4.2.1.7, 4.2.2)
  membrane-model-tests:
    - Both barriers, with corners and joints, withstand the combined static, dynamic and thermal strains, and ageing, sloshing and collapse are considered (Ch 18 5.3.1.1 to 5.3.1.6)
  membrane-leak-detection:
    - The method finds leaks that are too small to see, in either barrier (Ch 18 5.3.1.7)
  tank-insulation:
    - Materials are tested to 5 °C below the design temperature, foams retard flame, and the insulation is fixed, kept dry and can be inspected (Ch 18 7.3)
  tank-marking:
    - The plate gives number, design and test pressure, density, least temperature, capacity, builder and year (Ch 18 8.2.2, 8.2.3.1)
  hull-temperatures:
    - Steel temperatures are found for still air at 5 °C and water at 0 °C, and the grades suit them and the thickness (Ch 18 2.2.3 to 2.2.5, 2.3)
    - Any heating of the hull is an essential service with a full standby (Ch 18 2.2.6.1)
  expansion-devices:
    - Bends take up thermal and hull movement, no sliding joint lies outside a tank, and bellows are kept free of ice (Ch 18 6.3.3.1)
  expansion-type-tests:
    - Bellows survive five times design pressure, twice at full displacement, and the thermal and hull cycles (Ch 18 6.3.8.2, 6.3.8.3)
  gas-valves:
    - Each size and type for less than −55 °C is type tested cold, and every body is tested at 1.5 and every seat at 1.1 times design pressure (Ch 18 6.3.8.1, 6.8)
  pipe-stress-analysis:
    - Every branch is analysed for weight, pressure, contraction and the ship's movement (Ch 18 6.3.5.13)
  gas-pipe-welding:
    - Procedures are qualified, butts below −10 °C equal a double weld, and backing rings are removed above 10 bar (Ch 18 6.3.5.9, 6.3.6)
  piping-pressure-tests:
    - Joints welded on board are pressure tested too, and each system has a leak test (Ch 18 6.3.7.3, 6.3.7.4)
  piping-function-tests:
    - Shutdown valves are worked at full pressure (Ch 18 6.3.7.5)
  pipe-insulation:
    - Cold pipes cannot chill the hull below its design temperature (Ch 18 6.3.3.14)
  pipe-bonding:
    - Every length is within 1 MΩ of the hull, with straps on removable pieces (Ch 18 6.3.3.16)
  manifold-draining:
    - Crossovers can be relieved and drained before the hoses are parted (Ch 18 6.3.3.13)
  spill-protection:
    - A tray or protected deck lies under every shore connection and pump seal, and trays drain overboard (Ch 18 6.3.3.15)
  relief-setting-procedure:
    - The master supervises each change, resets the alarms, logs it and posts the setting (Ch 18 9.2.2.5)
  vent-adequacy:
    - The vent system is assessed by IMO resolution A.829(19) (Ch 18 9.2.2.15)
  hold-relief:
    - Closed holds have pressure and vacuum valves at about 0.15 bar, and interbarrier relief suits the tank type's leak (Ch 18 4.3)
  air-locks:
    - Self-closing doors stand 1.5 to 2.5 m apart on 300 mm sills, with ventilation, gas detection and a door alarm, and uncertified equipment trips on loss of pressure (Ch 18 3.3.3)
  stuffing-boxes:
    - Shaft seals stay gastight and lubricated (Ch 18 3.2.3.4)
  gas-freeing:
    - Tanks and pipes can be inerted, purged and aired without pockets or a flammable mixture, and vapour cannot flow back (Ch 18 9.1)
  tank-sampling-points:
    - There are enough points to follow purging, valved and capped above the deck (Ch 18 9.1.2.3)
  hold-inerting:
    - With flammable cargo, spaces within a full secondary barrier stay inerted, from a plant or a store for 30 days (Ch 18 4.4.1)
  dry-gas-supply:
    - Holds round refrigerated tanks are kept under dry air or dry inert gas (Ch 18 4.4.1.2, 4.4.2.1)
  cargo-area-bilge:
    - Holds drain apart from the machinery space and have leak alarms, and leaked cargo from a type A tank can be returned (Ch 18 6.2, 13.2.6)
  inert-gas-generator:
    - The plant has no direct way to accommodation and no burner in the cargo area, and its main has two non-return valves (Ch 18 18.1.2.4, 18.1.2.5)
  inert-gas-control:
    - Oxygen in the supply is read continuously, with an alarm at 5 % or the lower limit of a product (Ch 18 15.1.8, 18.1.2.6)
  gas-detection-arrangement:
    - Fixed points cover the listed spaces at heights that suit the vapour, and sample lines enter safe spaces only as the rule allows (Ch 18 13.2.3.2, 13.2.3.10 to 13.2.3.12, 15.1.10)
  gas-detection-control:
    - Alarms sound below 30 % of the flammable limit, on the bridge and at cargo control, and each point is read at least every 30 minutes (Ch 18 13.2.3.4 to 13.2.3.9)
  hazardous-area-equipment:
    - Only essential equipment lies in hazardous areas, submerged pumps trip on low level and low insulation, and warning signs are fitted (Ch 18 12.2.1, 12.6)
  hazardous-area-maintenance:
    - The manual gives the zones, equipment records, inspection routines and a register, as IEC 60079-17 recommends (Ch 18 12.5.1)
  fire-pump-starting:
    - Two jets reach every part of the cargo area, and with an unattended engine room a pump starts from outside it (Ch 18 11.2.1)
  dry-powder:
    - Two hoses, or a hose and a monitor, reach all exposed cargo deck and piping; the manifold's monitor works remotely, and one outlet lies aft (Ch 18 11.2.3.2 to 11.2.3.4)
  gas-smothering:
    - The alarms are safe in flammable vapour, and a notice forbids use for inerting (Ch 18 11.2.4.1)
  temperature-monitoring:
    - Each tank has sensors at top and bottom, and below −55 °C the tank wall and the hull by a secondary barrier have them too (Ch 18 13.2.4)
  level-gauging-control:
    - Each tank has a gauge that can be serviced in use, or a second one, and no tubular glass (Ch 18 13.2.1)
  pressure-monitoring-control:
    - Tank pressure is shown locally and remotely, with alarms before each setting, and pumps, manifolds and closed holds have gauges (Ch 18 13.2.5)
  cargo-valve-control:
    - Each tank's remote controls lie together, duplicated plant has independent controls, and no instrument pipe leads cargo to a safe space (Ch 18 13.1.1)
  emergency-shutdown:
    - Valves fail closed, are released from forward, aft, the cargo area and fusible links at about 100 °C, and stop pumps and compressors (Ch 18 6.3.3.9, 6.3.4)
  gas-fuel-description:
    - Only methane is burnt in machinery spaces of category A (Ch 18 16.1.1.1)
  gas-fuel-ventilation:
    - Ducts get 30 air changes an hour under suction, hoods cover the fittings, and the rooms have their own ventilation and gas detection (Ch 18 16.2.2.1 to 16.2.2.4, 16.2.3)
  machinery-arrangement:
    - Rooms that burn gas have two independent exits, and no pocket where gas could gather by electrical equipment (Ch 18 16.2.3, 16.2.4)
  gas-boiler-casing:
    - Each boiler has its own flue to the funnel top, with oxygen indication and no gas pockets (Ch 18 16.3.2)
  gas-fuel-burning:
    - Burners take oil, gas or both, change over quickly, and have flame scanners and automatic purging (Ch 18 16.3.1)
  gas-fuel-preparation:
    - The plant lies in the cargo area, its compressors stop remotely and before a vacuum forms, and returned heating medium is degassed (Ch 18 16.2.1)
  gas-test-programme:
    - Every system is tried, with the cooling plant's capacity, any hull heating, any glued secondary barrier and a search for cold spots (Ch 18 14.1)
  oxide-materials:
    - Metals, gaskets and insulation cannot react with the oxides, and wearing parts of valves have at least 11 % chromium (Ch 18 15.2.8.6 to 15.2.8.11)
  oxide-handling:
    - Each plan shows every blank that isolates the oxide system, which has its own vents, permitted pumps and nitrogen padding (Ch 18 15.2.8.13, 15.2.8.14, 15.2.8.21, 15.2.8.23)
  loading-limits:
    - The list covers every tank, product and loading temperature, and states the relief settings (Ch 18 17.1.2)
