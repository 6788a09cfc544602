# The notations of Chapter 5 are defined in 05-offshore.
title: Offshore service, tugs and barges
lists:
  - clause: Ch 5 Table 8.1.1
    for: low-flash-liquids
    documents:
      cargo-piping: A | same | check intlreg-lfl:venting
      lfl-manual: A | safety | Operation manual for low flash point liquids
      inert-gas-distribution: A | same | if inert-gas | check intlreg-lfl:inert-gas
      inert-gas-control: A | same | if inert-gas
      cargo-heating-system: A | same | if cargo-heating | check intlreg-lfl:heating
      hazardous-areas: A | same | check intlreg-lfl:hazardous-areas
      cargo-area-ventilation: A | same
      cargo-area-fans: A | same
      vent-valves: I | same
      hazardous-area-equipment: I | same
      ex-equipment-list: A | electrical | List of explosion-protected equipment
      hazardous-area-maintenance: I | same
      intrinsically-safe-circuits: A | same
      level-gauging-control: A | same
      level-alarm-control: A | same | check intlreg-lfl:level-alarm
      cargo-valve-control: A | same
      gas-detection-control: A | same
      gas-detection-arrangement: A | same
      leak-detection-arrangement: A | safety | Arrangement of any leak detection in the cofferdams
      leak-detection-control: A | electrical | Control and monitoring of any cofferdam leak detection
      deck-foam: A | same | check intlreg-lfl:foam
      exhaust-systems: I | machinery | Exhaust systems, with spark arresters
      internal-access: A | hull | Access to tanks and cofferdams | check intlreg-lfl:access
    surveys:
      cargo-control-certificates: same | at Ch 5 Table 8.1.2
  - for: low-flash-liquids
    documents:
      general-arrangement: A | same | at Ch 5 8.1.4.1, 8.2.1 | check intlreg-lfl:tanks
      lfl-cargo-list: A | safety | List of low flash point cargoes | at Ch 5 8.1.1.4
checklists:
  general-arrangement:
    - Low flash point tanks have cofferdams that can be flooded, and no safe space lies in the cargo area (Ch 5 8.2)
    - Cargoes that react are kept apart, and chain locker and windlass lie outside the hazardous areas (Ch 5 8.2.1.9, 8.2.5)
    - Dry cargo is carried at the same time only under one of the five permitted conditions (Ch 5 8.1.2.2)
    - Fire protection is that of a SOLAS tanker, unless the tanks lie aft and the superstructure is 10 m from any hazardous area (Ch 5 8.5.1.1)
  internal-access:
    - Tanks, cofferdams and pump room are entered from the open deck, and no tank or cofferdam opens into another space (Ch 5 8.2.4)
  exhaust-systems:
    - Every combustion exhaust has a spark arrester (Ch 5 8.2.6.1)
  cargo-piping:
    - Materials suit the cargoes, and piping and venting meet the chemical carrier rules (Ch 5 8.1.5.1, 8.3.1.1, 8.3.6.1)
    - Cargo lines stay in the cargo area with no permanent link to other systems, and cargoes that react have their own pipes and vents (Ch 5 8.3.1.2, 8.3.2.1, 8.3.2.2, 8.3.6.2)
    - Pipes enter tanks from the top or have a remote valve, cofferdams are not pierced below the tank top, and filling limits free fall (Ch 5 8.3.1.4, 8.3.2.3, 8.3.2.4)
    - Cofferdams and pump room have their own drainage, sounding and screened air pipes, and a coaming holds deck spills (Ch 5 8.3.1.6 to 8.3.1.9)
    - Pumps have double barriers or relief valves as needed and stop from the bridge, and the hose coupling seals itself and releases quickly (Ch 5 8.3.2.5 to 8.3.2.9)
  cargo-heating-system:
    - Heating is a secondary circuit outside the engine room, above cargo pressure, valved for each tank and led in from the top (Ch 5 8.3.3)
  inert-gas-distribution:
    - Automatic double block and bleed valves and a non-return valve keep vapour out of safe spaces (Ch 5 8.3.5.2 to 8.3.5.4)
  inert-gas-control:
    - Valve faults, low supply pressure and low oxygen in a nitrogen room raise alarms (Ch 5 8.3.5.2, 8.3.5.6, 8.3.5.8)
  cargo-area-ventilation:
    - Ventilation meets the chemical carrier rules, with any lower or nearer exhaust specially accepted (Ch 5 8.4.1.1)
  deck-foam:
    - The protected area takes in every connection, valve and opening, and the system starts from a safe place (Ch 5 8.5.2)
    - The foam suits the cargo and has water beyond the fire main's needs, and a pump room has its own approved system (Ch 5 8.5.2.1, 8.5.2.4)
  hazardous-areas:
    - Zones 0, 1 and 2 are drawn as the rule defines them, with 6 m of zone 1 round a loading vent and 4 m of zone 2 beyond (Ch 5 8.7.2)
  ex-equipment-list:
    - Every item suits its zone; disconnecting an unsuitable one is not accepted (Ch 5 8.6.1)
  level-gauging-control:
    - Each tank has a gauge that can be serviced in use, or a means of sounding (Ch 5 8.8.2.1)
  level-alarm-control:
    - The high level alarm has a sensor independent of the gauge (Ch 5 8.8.2.2)
  gas-detection-arrangement:
    - Cofferdams that are not filled with water have gas or leak detection, alarmed at a manned station (Ch 5 8.8.2.3, 8.8.3.2)
    - The pump room is monitored continuously, every space can be sampled from the deck, and there are two portable sets (Ch 5 8.8.3)
  lfl-manual:
    - Tanks are separated from the shell and from safe spaces, and the manual covers each cargo (Ch 5 Sec 8)
    - The manual covers systems, operations, gas freeing and the change to dry cargo, and doors that face the cargo area carry the notice (Ch 5 8.9, 8.10)
