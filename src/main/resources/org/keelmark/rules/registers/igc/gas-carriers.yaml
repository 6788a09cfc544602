# The Code has no list of plans. These are the documents that its text names, and those on which its figures are shown.
title: Gas carriers
notations:
  type-1g: {name: Type 1G ship, about: For the products that need the greatest protection against escape, clause: 2.1.2.1}
  type-2g: {name: Type 2G ship, about: For products that need significant protection against escape, clause: 2.1.2.2}
  type-2pg: {name: Type 2PG ship, about: "Up to 150 m, with type C tanks for 7 bar or more and -55 °C or warmer", clause: 2.1.2.3}
  type-3g: {name: Type 3G ship, about: For products that need moderate protection against escape, clause: 2.1.2.4}
families:
  gas-carrier: [type-1g, type-2g, type-2pg, type-3g]
questions:
  membrane-tanks: Are any cargo tanks of the membrane type?
  type-b-tanks: Are any cargo tanks of type B?
  type-c-tanks: Are any cargo tanks of type C?
  novel-containment: Is any containment of a kind that the Code does not describe?
  secondary-barrier: Does any cargo tank need a secondary barrier?
  cold-cargo: Is cargo carried below -10 °C?
  very-cold-piping: Is any piping designed for -110 °C or colder?
  ambient-loading-limits: Are type C tanks loaded to limits based on the ambient temperature?
  integrated-systems: Are control and safety functions integrated in one computer system?
  inhibited-cargoes: Is any cargo carried with an inhibitor?
  oxide-cargoes: Is propylene oxide or its mixture with ethylene oxide carried?
  turret: Is there a turret compartment?
rules:
  - {one-of: gas-carrier, clause: 2.1.2}
datasheets:
  - calculators: igc-gas-tank-plan
    fields:
      shipType: {type-1g: 1G, type-2g: 2G, type-2pg: 2PG, type-3g: 3G}
lists:
  - for: gas-carrier
    documents:
      tank-plan: A | hull | Tank plan, with the distances to the shell | at 2.4 | check igc-gas-tank-plan
      stability-booklet: A | same | at 2.2.5
      damage-stability: A | stability | Damage survival calculations | at 2.5.1, 2.7
      stability-instrument: A | stability | Stability instrument, or the grounds for an exemption | at 2.2.6
      turret-risk-analysis: A | safety, hull | Risk analyses of the turret compartment | at 3.1.5, 3.3.7 | if turret
      inspection-plan: A | hull | Inspection and survey plan of the containment system | at 4.3.6
      containment-scantlings: A | hull | Structural analysis and scantlings of the containment system | at 4.17, 4.21 to 4.26 | check igc-gas-tank-pressure
      accelerations: A | hull | Method of predicting the ship's accelerations | at 4.14.1.3
      sloshing: A | hull | Sloshing assessment | at 4.14.3
      fatigue-analysis: A | hull | Fatigue and crack growth analysis | at 4.18.2, 4.22.4, 4.24.6 | if type-b-tanks or membrane-tanks
      membrane-tests: A | hull | Development tests of the membrane | at 4.24.8 | if membrane-tanks
      membrane-risk-analysis: A | hull | Risk analysis of accidents to the membrane | at 4.24.7.2 | if membrane-tanks
      limit-state-design: A | hull | Limit state design of the novel containment | at 4.27 | if novel-containment
      barrier-examination: A | hull | Procedure for testing the secondary barrier in service | at 4.6.2.4, 4.6.2.5 | if secondary-barrier
      hull-temperatures: A | hull | Calculation of hull temperatures | at 4.19.1.1 | if cold-cargo
      pipe-stress-analysis: A | machinery | Pipe stress analysis | at 5.11.5 | if very-cold-piping
      mechanical-stress-relief: A | hull | Procedure for any mechanical stress relief | at 6.6.2.3 | if type-c-tanks
      relief-and-venting: A | machinery | Relief valve sizing and vent arrangement, with pressure losses | at 8.2, 8.4 | check igc-gas-relief
      interbarrier-relief: A | machinery | Size of the relief valves of interbarrier spaces | at 8.2.2 | if membrane-tanks
      vent-adequacy: A | machinery | Adequacy of the vent system, with its certificate | at 8.2.18 | if ambient-loading-limits
      electrical-fmea: A | electrical | Failure mode and effects analysis of the electrical supply | at 10.2.6
      integration-hazards: A | electrical | Hazard study of the integrated system | at 13.9.3 | if integrated-systems
      software-changes: I | electrical | Record of software changes | at 13.8.9 | if integrated-systems
      loading-limits: A | machinery | List of loading limits, with the relief valve settings | at 15.6 | check igc-gas-tank-plan
      inhibitor-certificate: I | safety | Certificate of the inhibitor | at 17.8 | if inhibited-cargoes
      oxide-handling: A | machinery | Cargo handling plans for the oxides | at 17.18.24 | if oxide-cargoes
      cargo-operations-manual: A | machinery, safety | Cargo operations manuals | at 18.2, 8.2.8, 8.2.9
      cargo-information: I | safety | Cargo information sheets | at 18.3
      shutdown-flow-chart: I | electrical, machinery | Flow chart of the emergency shutdown system | at 18.10.1.5
    surveys:
      relief-valves-set: Relief valves set and sealed, with a record on board | at 8.2.6
      first-loading: Records of the first full loading and discharge | at 4.20.3.5
      cold-spots: Inspection for cold spots on the first loaded voyage | at 4.20.3.7
      certificate-of-fitness: Certificate of Fitness, with stress factors, harbour settings, ambient temperatures and any conditions for pressure build-up | at 1.4
checklists:
  tank-plan:
    - Distances are from moulded line to moulded line, without insulation (2.4.2)
    - Parts of a tank that share a bulkhead are counted as one volume (2.4.1.1)
    - Suction wells are as small as practicable (2.4.3)
  containment-scantlings:
    - Sloshing, thermal, collision and flotation loads are allowed for (4.13 to 4.15)
    - Buckling and fatigue are assessed (4.18)
  relief-and-venting:
    - The back pressure counts every valve on a common header or mast (8.4.4.1)
    - The inlets stay in vapour at the filling limit, 15° of list and a trim of 0.015 L (8.2.17)
    - Outlets point upwards, and have drains and screens of 13 mm mesh at most (8.2.10, 8.2.14, 8.2.15)
  loading-limits:
    - Every tank, product and loading temperature is listed (15.6)
    - A filling limit above 98 % meets each condition for it (15.4.1)
  cargo-operations-manual:
    - Changes of relief valve setting are described (8.2.8)
    - Only one relief valve of a tank can be isolated at a time (8.2.9.2)
