title: Oil recovery
notations:
  oil-recovery:
    name: oil recovery
    about: Recovers spilt oil from the sea
    clause: Ch 5, Sec 1, [1.1]
    qualifiers:
      treatment: {label: Oil is separated on board, options: [OILTREAT]}
      second-line: {label: "Only oil with a flash point above 60 °C, not heated to within 15 °C of it", options: [SECOND-LINE]}
datasheets:
  - calculators: bv-oil-recovery
    fields:
      secondLine: {oil-recovery.second-line: true, oil-recovery and not oil-recovery.second-line: false}
lists:
  - clause: Ch 5, Sec 2, Tab 1
    for: oil-recovery
    documents:
      general-arrangement: A | same | check bv-oil-recovery:arrangement
      recovery-access: A | safety | Access and openings | check bv-oil-recovery:arrangement
      recovery-procedure: I | safety | Procedures and limits for recovery, transfer, cleaning and ballasting
      recovery-test: I | machinery | Specification of the oil removal test
      residue-tanks: I | hull | Location of residue tanks and treatment systems
      residue-treatment: I | machinery | Residue treatment system
      residue-treatment-supports: A | hull | Supports of the residue treatment system
      recovery-manual: I | safety | Oil recovery operating manual
  - clause: Ch 5, Sec 3, Tab 1
    for: oil-recovery
    documents:
      recovery-system: I | machinery | Oil recovery system and its apparatus
      recovery-piping: A | machinery | Piping and pumps for recovered oil
      recovery-venting: A | machinery | Venting of the recovered oil tanks | check bv-oil-recovery:vents
      recovery-bilge: A | machinery | Bilge and ballast diagram of the recovery area
      engine-explosion-devices: A | machinery | Explosion relief and spark arresters of the diesel engines | check bv-oil-recovery:exhausts
      recovery-sea-chests: A | machinery | Sea chests for cooling and fire-fighting
      recovery-gauging: A | machinery | Gauging and overfill protection of the recovered oil tanks
      cargo-heating-system: A | same | if cargo-heating
  - clause: Ch 5, Sec 4, Tab 1
    for: oil-recovery
    documents:
      hazardous-areas: A | same | check bv-oil-recovery:hazardous-areas
      hazardous-area-cables: A | same
  - clause: Ch 5, Sec 5, Tab 1
    for: oil-recovery
    documents:
      recovery-ventilation: A | safety | Ventilation, with inlets and outlets | check bv-oil-recovery:ventilation
      recovery-gas-detectors: A | safety | Gas detectors and flash point equipment | check bv-oil-recovery:gas-detection
      recovery-fire-fighting: A | safety | Fire-fighting system of the recovery area | check bv-oil-recovery:fire
    surveys:
      oil-removal-test: Operational test of the oil recovery equipment | at Ch 5, Sec 2, [4.1]
  - for: oil-recovery
    documents:
      stability-booklet: A | same | at Ch 5, Sec 2, [2.1.1]
checklists:
  recovery-access:
    - Recovered oil tanks and their openings are kept from accommodation and machinery (Ch 5, Sec 2)
    - Tanks are entered from the open deck, and their openings end above it (Ch 5, Sec 2, [1.2.3], [1.2.4])
    - Any door from a safe space to a hazardous area is self-closing or gas-tight, with overpressure behind it (Ch 5, Sec 4, [3.3.1])
  recovery-piping:
    - The system is separate from others, and its vents stand high and clear of ignition sources (Ch 5, Sec 3)
    - No line passes through accommodation, service spaces or control stations; without SECOND-LINE, none through category A spaces or hatches (Ch 5, Sec 3, [3.2.1])
    - Tank valves are worked from the weather deck, and pumps can be stopped from two places, one outside the area (Ch 5, Sec 3, [3.2.1], [3.3.1])
  hazardous-areas:
    - Every space is in the zone of Tab 2 or Tab 3, with zone 1 to any height over an open hopper, and its equipment is permitted there (Ch 5, Sec 4, [3.1.1])
    - No engine or other source of ignition stands in a hazardous area (Ch 5, Sec 4, [3.2.1])
  recovery-ventilation:
    - Air changes and inlet positions suit each space (Ch 5, Sec 5)
    - Hazardous spaces have their own system; pump room fans are non-sparking and worked from outside, and their ducts avoid safe spaces (Ch 5, Sec 5, [2.1], [2.2])
    - A space kept out of a zone by ventilation is gas-tight, with an alarm on the bridge if the fan stops (Ch 5, Sec 4, Tab 2)
  general-arrangement:
    - The oil recovery area takes in the tanks, their surrounding spaces and the deck above, with 3 m around on a ship over 50 m (Ch 5, Sec 1, [1.2.5])
    - No fresh water tank, or tank with a cluttered structure, holds recovered oil; tanks allow for heat and sloshing (Ch 5, Sec 2, [1.2.1], [1.2.4])
  stability-booklet:
    - It has the departure with all recovery gear, and the worst condition while recovering, with free surfaces and the gear deployed (Ch 5, Sec 2, [2.1.1])
  residue-treatment-supports:
    - The structure takes the reactions of the recovery gear, lifting appliances and any movable tanks (Ch 5, Sec 2, [3.1])
  residue-treatment:
    - With OILTREAT, the oil-water interface can be found, water is discharged in view, and tanks can be cleaned and suit any additives (Ch 5, Sec 3, [6.1])
  recovery-venting:
    - Vents have removable flame screens and closing appliances (Ch 5, Sec 3, [4.1.1])
  recovery-bilge:
    - The pump room is drained within the area and from outside the room; without SECOND-LINE, it has no door to category A machinery (Ch 5, Sec 3, [3.4.1])
    - Ballast lines of a tank that takes oil can be blanked off, with spool pieces to the recovery system (Ch 5, Sec 3, [3.2.1])
  recovery-sea-chests:
    - One cooling suction and the fire pumps' suctions lie low in the hull (Ch 5, Sec 3, [2.1], [2.2])
  recovery-gauging:
    - Each tank has an approved gauge and, unless an open hopper, a high level alarm or overflow control (Ch 5, Sec 3, [4.2])
  cargo-heating-system:
    - Heating of recovered oil follows the rules for tankers (Ch 5, Sec 3, [5.1.1])
  hazardous-area-cables:
    - Supply is insulated, with no hull return beyond the exceptions, and low insulation in hazardous areas gives an alarm (Ch 5, Sec 4, [2])
  recovery-fire-fighting:
    - Any A-60 front reaches the bridge deck, any spray is built as on a fire-fighting ship, and the portable gear is near the work (Ch 5, Sec 5, [3.2.1], [3.3.1])
