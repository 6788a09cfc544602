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
      loading-manual: A | same | at Ch 16 2.1.2
      loading-instrument: A | same | at Ch 16 2.1.2
    surveys:
      slop-control-certificates: Certificates of the facility's control systems | at Ch 16 1.3.7
      oil-content-meter: Type test of the oil content meter | at Ch 16 2.6.2
checklists:
  slop-separation:
    - Discharge stops by itself above the permitted oil content, and spills are contained (Ch 16 Sec 2)
  slop-manuals:
    - Transfer, processing, records and emergencies are covered (Ch 16 Sec 3)
