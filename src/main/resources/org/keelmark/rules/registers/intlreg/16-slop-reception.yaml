# The oil tanker list of Chapter 3 applies too.
title: Special service
notations:
  slop-reception: {name: SRP Vessel, about: Receives and processes oily slops, clause: Ch 16 1.1.2}
questions:
  integrated-controls: Are the control systems integrated?
lists:
  - clause: Ch 16 1.2.1
    for: slop-reception
    documents:
      slop-separation: A | machinery | Oil separating system | check intlreg-slop-reception:separation
      slop-fenders: A | hull | Fender arrangement | check intlreg-slop-reception:fenders
      slop-hoses: A | machinery | Transfer hoses | check intlreg-slop-reception:hoses
      slop-lighting: A | electrical | Deck lighting
      slop-manuals: A | safety | Instruction manuals of the facility
  - clause: Ch 16 1.2.2
    for: slop-reception
    documents:
      separation-control: A | electrical | Control and monitoring of the oil separation
      extinguishing-control: A | electrical | Control and monitoring of the fire extinguishing
      fire-detection-control: A | same
      inert-gas-control: A | same
  - clause: Ch 16 Table 16.1.1
    for: slop-reception
    if: integrated-controls
    documents:
      control-philosophy: I | electrical | Control system philosophy
      general-arrangement: I | same
      machinery-arrangement: I | same
      main-equipment: I | machinery | Specification of the main machinery
  - clause: Ch 16 Table 16.1.2
    for: slop-reception
    documents:
      control-functions: A | electrical | Functional description of the control system
      control-block-diagrams: A | electrical | Block diagrams of the control system
      control-interface: A | electrical | Operator interface of the control system
      control-power: A | electrical | Power supply of the control system
      control-failure-analysis: A | electrical | Functional failure analysis of the control system
      control-fmea: A | electrical | Failure mode and effect analysis of the control system
      control-points: A | electrical | List of controlled and monitored points
      control-circuits: A | electrical | Essential hard-wired circuits
      control-works-test: A | electrical | Works test procedure of the control system
      control-environment: I | electrical | Environmental data of the control equipment
  - clause: Ch 16 Table 16.1.3
    for: slop-reception
    documents:
      software-quality-plan: I | electrical | Software quality plan
      control-operation-manual: I | electrical | Operation manual of the control system
      control-installation-manual: I | electrical | Installation manual of the control system
      control-maintenance-manual: I | electrical | Maintenance manual of the control system
  - clause: Ch 16 Table 16.1.4
    for: slop-reception
    documents:
      control-trial-procedure: A | electrical | Quay and sea trial procedure of the control system
  - for: slop-reception
    documents:
      general-arrangement: A | same | at Ch 16 2.7, 2.8
      loading-manual: A | same | at Ch 16 2.1.2
      loading-instrument: A | same | at Ch 16 2.1.2
    surveys:
      slop-control-certificates: Certificates of the facility's control systems | at Ch 16 1.3.7
      oil-content-meter: Type test of the oil content meter | at Ch 16 2.6.2
checklists:
  slop-separation:
    - Discharge stops by itself above the permitted oil content, and spills are contained (Ch 16 Sec 2)
    - Tanks and structure bear the process pressure and any added openings, and residues are stored as on an oil tanker (Ch 16 2.1.1, 2.1.3, 2.5.7)
    - The interface is detected in the tanks, and water leaves above the waterline where it can be watched (Ch 16 2.5.3 to 2.5.5)
    - Slops of low flash point never reach the engine room (Ch 16 1.3.8.1, 2.9.1)
  slop-manuals:
    - Transfer, processing, records and emergencies are covered (Ch 16 Sec 3)
    - The manuals state the greatest flow for each oil, and cover mooring, two-way communication and oxygen checks twice a week (Ch 16 2.5.6, 3.1, 3.2)
  slop-fenders:
    - The fenders bear on strength members (Ch 16 2.2)
  slop-hoses:
    - Hoses suit the transfer rate, are secured and can be drained, with a pressure gauge in the line and coamings under the connections (Ch 16 2.3.2 to 2.3.4)
  slop-lighting:
    - The transfer area, the fire-fighting gear and the water at the outlet are lit (Ch 16 2.4.1)
  separation-control:
    - Excess oil raises an alarm and stops the discharge, and the meter is type tested and either certified safe or in a safe place (Ch 16 2.6)
  extinguishing-control:
    - Fire protection is that of a SOLAS oil tanker, with fixed deck foam (Ch 16 2.7.3, 2.7.4)
  inert-gas-control:
    - Every tank is supplied with inert gas, as for the notation INERT (Ch 16 2.7.5)
  general-arrangement:
    - Gas from either vessel cannot enter the other's safe spaces, the funnel has spark arresters, and electrical equipment is as on an oil carrier (Ch 16 2.7.1, 2.7.2, 2.8.1)
  loading-manual:
    - The conditions include the move to a new location (Ch 16 2.1.2)
  control-failure-analysis:
    - Each single failure leaves essential systems safe and those in use working (Ch 16 1.3.2)
  control-fmea:
    - Every major component is covered, with causes, detection, effects and common failures (Ch 16 1.3.2)
  control-works-test:
    - Each test has its starting state, method and acceptance criteria, and failure modes are tested as well as normal ones (Ch 16 1.3.2)
  control-trial-procedure:
    - Each test has its starting state, method and acceptance criteria (Ch 16 1.3.4)
