title: Special service
notations:
  diving-support-integrated:
    name: diving support-integrated
    about: Has a permanent diving system
    clause: Ch 7, Sec 1, [1.1]
    qualifiers:
      diving: {label: Deep (DD) or shallow (SD) diving, options: [DD, SD], required: true}
      positioning: {label: "Dynamic positioning, if used for diving", options: [DYNAPOS AM/AT R, DYNAPOS AM/AT RS]}
  diving-support-portable:
    name: diving support-portable
    about: Has a diving system installed for a time
    clause: Ch 7, Sec 1, [1.1]
    qualifiers:
      diving: {label: Deep (DD) or shallow (SD) diving, options: [DD, SD], required: true}
      positioning: {label: "Dynamic positioning, if used for diving", options: [DYNAPOS AM/AT R, DYNAPOS AM/AT RS]}
  diving-support-capable: {name: diving support-capable, about: Is prepared for a portable diving system, clause: "Ch 7, Sec 1, [1.1]"}
families:
  diving-system: [diving-support-integrated, diving-support-portable]
rules:
  - {one-of: [diving-system, diving-support-capable], clause: "Ch 7, Sec 1, [1.1]"}
datasheets:
  - calculators: bv-diving-interface
    fields:
      serviceNotation: {diving-support-integrated: integrated, diving-support-portable: portable, diving-support-capable: capable}
      divingSystem: {diving-system.diving = DD: DD, diving-system.diving = SD: SD}
      positionKeeping:
        diving-system and not diving-system.positioning: mooring
        diving-system.positioning = DYNAPOS AM/AT R: dp-class-2
        diving-system.positioning = DYNAPOS AM/AT RS: dp-class-3
lists:
  - clause: Ch 7, Sec 1, Tab 3
    for: diving-system
    documents:
      diving-system-file: I | machinery | Diving system certificates, manuals, records and failure analysis
      diving-arrangement: A | hull, safety | Arrangement of the diving system on the ship | check bv-diving-interface:arrangement+evacuation
      diving-structure: A | hull | Structure between diving equipment and hull
      diving-seafastening: A | hull | Any sea fastening of the diving system
      diving-electrical-layout: I | electrical | Location of the diving electrical installations
      diving-electrical-principles: I | electrical | Electrical principles, failures and redundancy for diving
      diving-single-line: A | electrical | Single-line and detailed diagrams for diving | check bv-diving-interface:power
      diving-control-room: A | electrical | Diving control room
      diving-communications: A | electrical | Diving communications
      diving-lighting: A | electrical | Lighting around the diving system
      diving-fire-protection: A | safety | Passive fire protection around the diving system | check bv-diving-interface:fire-protection
      diving-fire-fighting: A | safety | Fire-fighting equipment for the diving system | check bv-diving-interface:fire-fighting
      diving-fire-detection: A | safety | Fire detection and alarm for the diving system
      breathing-gas: A | machinery | Breathing gas storage and piping
      hyperbaric-evacuation: A | safety | Hyperbaric evacuation | if diving-system.diving = DD | check bv-diving-interface:evacuation
  - clause: Ch 7, Sec 6, Tab 1
    for: diving-support-capable
    documents:
      diving-restrictions: I | safety | Limits of depth and weather for diving
      diving-provisional-data: I | machinery | Provisional particulars of the diving system
      diving-arrangement: A | same | check bv-diving-interface:arrangement+evacuation
      diving-interface: I | machinery | Interface between diving system and ship
      diving-structure: A | same
      diving-electrical-principles: I | same
      diving-load-balance: A | electrical | Electrical balance with the diving system | check bv-diving-interface:power
      diving-fire-protection: A | same | check bv-diving-interface:fire-protection
      diving-fire-fighting: A | same | check bv-diving-interface:fire-fighting
      diving-fire-detection: A | same
      breathing-gas: A | same
  - for: diving-system
    documents:
      oxygen-standard: A | safety | Design standard of the oxygen installation | at Ch 7, Sec 5, [2.3.1]
      diving-test-specification: A | machinery | Inspection and test specification for the diving system | at Ch 7, Sec 7, [1.1.3]
    surveys:
      diving-system-class: Class certificate of the diving system | at Ch 7, Sec 1, [2.2.1]
      diving-tests: Tests of the diving system on board | at Ch 7, Sec 7, [2]
checklists:
  diving-arrangement:
    - The system keeps clear of hazardous areas, and divers of thrusters and sea inlets (Ch 7, Sec 2, Sec 4)
    - Any dynamic positioning used for diving is of class 2 or 3 (Ch 7, Sec 4, [2.2.1])
  diving-single-line:
    - Emergency power supports the divers for the required time (Ch 7, Sec 4)
  breathing-gas:
    - Gas stores are ventilated, protected from heat and kept from ignition sources (Ch 7, Sec 5)
