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
    - Walls and ends meet the burst requirement of a recognised code, and any coiled tank is specially considered (Ch 11 5.2.1, 5.3.1)
    - A composite tank is checked for every limit state and for resonance, and so are its metal joints and liners (Ch 11 5.10, 5.13 to 5.15)
  cargo-piping:
    - Valves, shutdown and blowdown isolate and relieve each tank (Ch 11 Sec 6, Sec 7)
    - Structure is shielded from cold leaks, and enclosed spaces with cargo pipes have pressure relief (Ch 11 6.2)
    - Each tank and shore connection has a manual and a remote valve in series, and the piping has a relief valve (Ch 11 6.3, 7.1)
  cargo-area-ventilation:
    - Air changes, intakes and outlets suit each space (Ch 11 Sec 9)
    - Handling spaces get 30 air changes an hour, exhausting 4 m up and 10 m from intakes, and void spaces eight (Ch 11 9.5, 9.6)
    - Safe spaces behind air locks have monitored overpressure, with purging, alarm and disconnection (Ch 11 9.4)
  cng-fire-fighting:
    - Protection matches the fire loads of the risk analysis (Ch 11 Sec 10)
    - Two full-capacity fire pumps, forward and aft, start by themselves and give 5 bar, with isolating valves every 40 m (Ch 11 10.2, 10.9)
    - Spray from two full-capacity pumps gives 10 l/min on each horizontal m² and 4 on each vertical, over every listed area (Ch 11 10.3, 10.11)
    - Two powder units last 45 s at 10 kg/s a monitor and 3.5 kg/s a hose, and water and powder reach the process area from two points (Ch 11 10.4, 10.10)
    - Compressor rooms have carbon dioxide for 45 % of their volume, outfits lie in two stations, and exhausts have spark arresters (Ch 11 10.1.4, 10.5, 10.8, 10.12)
  cng-hold-instruments:
    - Pressure, temperature and gas detection are complete (Ch 11 Sec 12)
    - Gas alarms below 30 % of the flammable limit cover holds, deck piping, manifold and air inlets, on the bridge and in the control room (Ch 11 12.4, 12.7)
    - Holds, tanks and shore connections have pressure alarms, and the gas is checked for moisture and hydrogen sulphide (Ch 11 12.6, 12.7)
  cng-risk-assessment:
    - Yearly risks meet the targets, 1 in 10,000 for crew and total loss and 1 in 100,000 for the public and cylinder failure, and are as low as is practicable (Ch 11 1.2)
  cng-hazard-study:
    - The study covers tanks, piping, process plant and operating procedures (Ch 11 1.2.1)
  cng-tank-layout:
    - Tanks can be inspected, and their valves lie outside the holds (Ch 11 4.1)
  cng-gas-specification:
    - The water dew point rules out hydrates and corrosion in every mode (Ch 11 14.1.1)
  cng-materials:
    - Tank materials are certified and protected against corrosion, cargo pipes and valves are of 316L or its equal, and hold vents resist fire (Ch 11 2.1)
    - Weldability and fracture toughness are tested at the least design temperature, and longitudinal welds are stress relieved (Ch 11 5.5, 5.8)
  cng-loads:
    - The greatest lifetime loads are checked for stress, buckling, fatigue and crack growth (Ch 11 5.1)
  cng-tank-system:
    - Liquids are shown to drain without hammer, and pressure stays within 95 % of design at the highest temperature of the voyage (Ch 11 5.1.4, 13.1.1)
  cng-temperatures:
    - The design temperatures cover loading, transport, unloading and an accidental release (Ch 11 2.2.1, 2.2.2)
  cng-leak-cooling:
    - A full rupture of one pipe is analysed, with air at 5 °C and sea at 0 °C, and screens keep the jet off tanks and hull (Ch 11 2.2.3)
  cng-prototype-tests:
    - Steel cylinders get two full-scale fatigue tests, and a burst test after twice the expected cycles (Ch 11 5.9)
    - Composite tanks get burst, fatigue and impact tests, and stress rupture and bond tests where these matter (Ch 11 5.11)
  cng-tank-pipe-stress:
    - Stress is within the tensile strength over 2.7 and the yield stress over 1.8, and the Miner sum within 0.1 (Ch 11 5.4.1, 5.4.2)
    - The piping is welded, with forged fittings, lets the cylinders expand, and cannot break its neighbours if it fails (Ch 11 5.4.4, 5.4.5)
  cng-pipe-cracks:
    - A crack leaks, and can be found and blown down, before the pipe ruptures (Ch 11 5.4.3)
  cng-cylinder-fatigue:
    - The S-N curve comes from tests of both kinds of weld, and the supported areas are included (Ch 11 5.3.2, 5.3.5)
  cng-cylinder-cracks:
    - The first flaw is the largest that inspection could miss, and growth rates and toughness are documented (Ch 11 5.3.3, 5.3.4)
  cargo-tank-ndt:
    - Every weld in cylinders and tank piping is examined, and composite laminates are inspected (Ch 11 5.7, 5.12)
  composite-handling:
    - The procedure guards against impact, point loads, sparks and fire, and says how an impact is found (Ch 11 5.16)
  cng-pipe-specification:
    - Cargo pipes are seamless, with fully radiographed butts and few flanges, all of welding neck type (Ch 11 6.4.1)
  pipe-stress-analysis:
    - Every branch is analysed to ASME B31.3, and vibration is assessed (Ch 11 6.4.1)
  piping-pressure-tests:
    - Piping is tested to 1.5 times design pressure, and for leaks on board (Ch 11 6.4.1)
  emergency-shutdown:
    - Valves close smoothly on high pressure, a sudden drop or fire, and the compressors stop with them (Ch 11 6.3.2)
  cng-overpressure:
    - A leaking tank can be identified and blown down remotely, through two valves in series, before fire or cold can rupture it (Ch 11 7.2)
  cng-transfer-procedures:
    - Accidents, emergency disconnection, shutdown and communication with the terminal are covered (Ch 11 6.4.2)
  cng-gas-freeing-procedure:
    - Every part of the cargo system can be freed of gas (Ch 11 8.1)
  collision-frequency:
    - The traffic data are those of the trade, or else of the North Sea (Ch 11 3.1.5)
  collision-damage:
    - The striking bow and any simplifications are as the rule allows, and the inner hull is not pierced (Ch 11 3.1.6)
  cng-inspection-plan:
    - Cylinders, supports and piping can be reached safely, or inspected from inside by tools (Ch 11 4.1.1, 4.1.2)
  hold-inerting:
    - The nitrogen supply is redundant and cannot flow back, and holds with composite tanks stay below 30 % of the explosive limit (Ch 11 4.2.1, 4.2.2)
  hold-relief:
    - Relief passes the rupture of the largest tank pipe, leads to a safe place and stands the cold (Ch 11 4.2.3)
  cargo-area-bilge:
    - Holds drain apart from the machinery spaces, water in them is detected, and no shared pipe leads gas from hold to hold (Ch 11 4.2.4, 6.1)
  gas-dispersion:
    - A recognised method bounds the dangerous zone at half the lower explosive limit (Ch 11 4.2.5)
  cargo-area-fans:
    - Fans are certified, bonded and cannot spark, with a tip gap of a tenth of the shaft's diameter, between 2 and 13 mm (Ch 11 9.2, 9.7)
  hazardous-areas:
    - Zones and electrical installations meet the chemical carrier rules (Ch 11 11.1)
  cng-fire-loads:
    - Boundaries that face the cargo are A-60, and hold covers have the A or H class for what they face and last out a blowdown (Ch 11 10.6)
  escape-routes:
    - Sheltered routes lead from engine room and cargo area to the muster area, and fire walls screen the lifeboats (Ch 11 10.7)
  cng-flare-radiation:
    - Radiation and vented gas endanger neither people, holds nor equipment (Ch 11 10.11.4)
  cng-monitoring-schedule:
    - The schedule names the cylinders, pipes, supports, tools and intervals, so that cracks and corrosion are reliably found (Ch 11 15.1)
