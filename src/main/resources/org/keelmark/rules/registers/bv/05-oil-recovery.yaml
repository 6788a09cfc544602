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
checklists:
  recovery-access:
    - Recovered oil tanks and their openings are kept from accommodation and machinery (Ch 5, Sec 2)
  recovery-piping:
    - The system is separate from others, and its vents stand high and clear of ignition sources (Ch 5, Sec 3)
  hazardous-areas:
    - Unsafe equipment in the zones can be isolated during recovery (Ch 5, Sec 4)
  recovery-ventilation:
    - Air changes and inlet positions suit each space (Ch 5, Sec 5)
