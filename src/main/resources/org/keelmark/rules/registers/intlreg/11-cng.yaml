title: Gas carriers
notations:
  cng-tanker:
    name: CNG Tanker
    about: Carries compressed natural gas
    clause: Ch 11 1.3.1
    qualifiers:
      pressure: {label: Design pressure (bar), number: true, required: true, written: " ({} bar"}
      temperature: {label: Least operating temperature (°C), number: true, required: true, written: ", {} °C)"}
questions:
  cold-venting: Is gas vented unburnt?
  composite-cylinders: Are the cargo cylinders of composite?
lists:
  - clause: Ch 11 1.5.1
    for: cng-tanker
    documents:
      cng-risk-assessment: I | safety | Quantitative risk assessment
      cng-hazard-study: I | safety | Hazard identification and operability study
  - clause: Ch 11 1.5.2
    for: cng-tanker
    documents:
      general-arrangement: A | same
      cng-tank-layout: A | hull | Layout of the cargo tanks and piping
      cng-control-rooms: A | safety | Cargo control rooms
      cng-transfer-layout: A | machinery | Loading, discharge and dumping connections
      cng-dangerous-openings: A | safety | Openings to gas-dangerous spaces
      cng-safe-openings: A | safety | Openings and air locks to gas-safe spaces
      cng-accommodation-openings: A | safety | Entrances and air inlets of the accommodation
      hazardous-areas: A | same
      cng-gas-specification: A | machinery | Specification of the gas
      cargo-area-ventilation: A | same
  - clause: Ch 11 1.5.3
    for: cng-tanker
    documents:
      cng-tanks: A | hull | Drawings of the CNG tanks, with weld examination and tests | check intlreg-cng-cylinder
      cng-materials: A | hull | Materials and welding of the cargo tanks
      cng-loads: A | hull | Design loads and structural analysis of the CNG tanks
      cng-tank-system: A | machinery | Cargo tank system and its operating modes
      cng-temperatures: A | hull | Greatest and least temperatures of tanks, supports and inner hull
      cng-leak-cooling: A | hull | Cooling by leaking gas
      cng-prototype-tests: A | hull | Proposal for prototype fatigue and burst tests
      cng-tank-pipe-stress: A | machinery | Stress, vibration and fatigue of the tank piping
      cng-pipe-cracks: A | machinery | Crack growth in the tank piping
      cng-pressure-parts: A | hull | Details of the pressurised parts
      cng-refined-analysis: A | hull | Model tests and refined analysis of hull and tanks
      cng-cylinder-stress: A | hull | Stresses in the cylinders | check intlreg-cng-cylinder
      cng-cylinder-fatigue: A | hull | Fatigue of the cylinders | check intlreg-cng-cylinder
      cng-cylinder-cracks: A | hull | Crack growth in the cylinders
      cng-cylinder-supports: A | hull | Cylinder supports, with collision loads
  - clause: Ch 11 1.5.4
    for: cng-tanker
    documents:
      cng-pipe-specification: A | machinery | Fittings, thicknesses and materials of the cargo area piping
      bilge-and-ballast: A | same
      cargo-piping: A | same
      emergency-shutdown: A | same
      inert-gas-distribution: A | same
      cargo-heating-system: A | same | if cargo-heating
      cargo-cooling: A | same | if cargo-heating
      pipe-stress-analysis: A | same
      cng-emergency-procedures: A | safety | Operating and emergency procedures for the cargo tanks
      cng-overpressure: A | machinery | Overpressure protection of the cargo tanks
      gas-freeing: A | same
      cargo-area-fans: A | same
      piping-pressure-tests: A | same
  - clause: Ch 11 1.5.5
    for: cng-tanker
    documents:
      tank-plan: A | same | check intlreg-cng-tank-plan:cofferdams
      raking-damage: A | hull | Raking damage calculation | check intlreg-cng-tank-plan:raking
      collision-damage: A | hull | Collision damage analysis | check intlreg-cng-tank-plan:collision
  - clause: Ch 11 1.5.6
    for: cng-tanker
    documents:
      cng-inspection-plan: A | hull | Inspection plan, with safe access
      hold-inerting: A | same | check intlreg-cng-tank-plan:holds
      cng-hold-instruments: A | electrical | Instruments in the hold spaces
      cargo-area-bilge: A | same
      hold-relief: A | same
  - clause: Ch 11 1.5.7
    for: cng-tanker
    documents:
      cng-fire-loads: A | safety | Fire and explosion loads
      escape-routes: A | same
      cng-fire-fighting: A | safety | Fire-fighting systems of the cargo area
      cng-flare-radiation: A | safety | Heat radiation from any flare
  - for: cng-tanker
    documents:
      collision-frequency: A | hull | Collision frequency analysis | at Ch 11 3.1.5
      gas-dispersion: A | safety | Gas dispersion analysis | at Ch 11 4.2.5 | if cold-venting
      cargo-tank-ndt: A | same | at Ch 11 5.7
      composite-handling: I | hull | Handling procedure for the composite cylinders | at Ch 11 5.16.1 | if composite-cylinders
      cng-transfer-procedures: A | machinery | Cargo transfer procedures | at Ch 11 6.4.2
      cng-gas-freeing-procedure: A | machinery | Gas freeing procedure | at Ch 11 8.1
      cng-monitoring-schedule: A | hull | Schedule of inspection and monitoring in service | at Ch 11 15.1.1
    surveys:
      cng-prototype-test: Prototype fatigue and burst tests | at Ch 11 1.5.3
      cng-pressure-test: Pressure tests of the cargo cylinders | at Ch 11 5.6
checklists:
  general-arrangement:
    - The cargo area is separated from accommodation and machinery, as for a liquefied gas carrier (Ch 11 Sec 3, Sec 4)
  cng-tanks:
    - The design pressure and temperature are those of the notation (Ch 11 1.3.1)
    - Materials, welds and supports suit the pressure cycles and the cold of a blowdown (Ch 11 Sec 2, Sec 5)
  cargo-piping:
    - Valves, shutdown and blowdown isolate and relieve each tank (Ch 11 Sec 6, Sec 7)
  cargo-area-ventilation:
    - Air changes, intakes and outlets suit each space (Ch 11 Sec 9)
  cng-fire-fighting:
    - Protection matches the fire loads of the risk analysis (Ch 11 Sec 10)
  cng-hold-instruments:
    - Pressure, temperature and gas detection are complete (Ch 11 Sec 12)
