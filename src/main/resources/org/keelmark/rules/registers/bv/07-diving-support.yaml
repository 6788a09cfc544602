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
    - The system is lit, sheltered from sea, ice and other work, and has room around it; a shallow system's chamber is near where divers come out (Ch 7, Sec 2, [1.1], [1.5], [2.1])
    - Guards keep every part of a diver out of the sea inlets, and ventilation has non-sparking fans and a safe intake (Ch 7, Sec 4, [1.1.3]; Sec 5, [3.1])
    - Any oil-fired diver heater is no fire risk to the system, and its tank overflows to a safe place (Ch 7, Sec 4, [5.1])
  diving-single-line:
    - Emergency power supports the divers for the required time (Ch 7, Sec 4)
    - The emergency source is independent and outside the machinery casings, feeds every listed service, and its taking over is alarmed (Ch 7, Sec 4, [3.2])
    - Diving is a secondary essential service, with equipment fit for its surroundings and cables apart from gas lines (Ch 7, Sec 4, [3.1])
  breathing-gas:
    - Gas stores are ventilated, protected from heat and kept from ignition sources (Ch 7, Sec 5)
    - An enclosed store is gas-tight, with oxygen monitoring and alarms, safe lighting, signs, and relief valves piped out (Ch 7, Sec 5, [2.1.3], [2.5])
    - High-pressure lines are protected, and avoid accommodation, machinery, hazardous areas, fuel lines and cables; gas vents to a safe place (Ch 7, Sec 5, [2.2])
    - Gas with over 25 % oxygen is treated as oxygen, and pipes and bottles are marked in the rule's colours (Ch 7, Sec 5, [2.1.5], [2.4])
  diving-system-file:
    - It has the certificate, design basis, manual, register, service record, failure analysis and maintenance plan (Ch 7, Sec 1, [2.2.1], [4.2])
  diving-structure:
    - Equipment is welded or bolted to primary structure, for its loads, any water test and the ship's survival conditions (Ch 7, Sec 3, [1.1], [1.2])
    - Chambers can expand, the deck deflects no more than their maker allows, and the launching gear is founded as a lifting appliance (Ch 7, Sec 3, [1.1.3], [1.3], [2.1])
  diving-seafastening:
    - Nothing is held by lashings alone (Ch 7, Sec 3, [1.1.2])
  diving-load-balance:
    - Where the ship supplies the system, the emergency source is independent, outside the machinery casings, and feeds every listed service (Ch 7, Sec 6, [5.1.1]; Sec 4, [3.2])
  diving-control-room:
    - Dives and chambers can be controlled centrally in any weather (Ch 7, Sec 4, [4.1])
  diving-communications:
    - Dive control speaks directly to divers, bell, chambers, winch, bridge, positioning desk and evacuation unit, with a back-up and helium unscramblers (Ch 7, Sec 4, [2.2.2], [4.2])
  diving-lighting:
    - Spaces with diving equipment have main and automatic emergency lighting (Ch 7, Sec 4, [3.1.3])
  diving-fire-protection:
    - Materials retard fire, boundary doors close themselves, and pipe and cable ducts match their space (Ch 7, Sec 5, [1.2])
  diving-fire-fighting:
    - A fixed spray is fit for a category A space, chamber windows can be cooled, hoses reach vessels on deck, and an extinguisher is at each entrance (Ch 7, Sec 5, [1.4])
    - The control room has breathing masks and outfits for all who must stay (Ch 7, Sec 5, [1.1.1])
  diving-fire-detection:
    - Inside diving spaces have their own detection, shown at the ship's control station, engine control room and dive control (Ch 7, Sec 5, [1.3])
  oxygen-standard:
    - The standard is recognised; materials and hoses suit oxygen and are cleaned, and pressure is reduced at the cylinders (Ch 7, Sec 5, [2.3])
  hyperbaric-evacuation:
    - The unit meets IMO resolution A.692(17), and its launching gear the LSA Code as far as practicable (Ch 7, Sec 5, [4.2.2], [4.3.1])
  diving-interface:
    - It describes power, fresh and sea water, fire-fighting, and communications and alarms with the bridge (Ch 7, Sec 6, [1.2.2])
  diving-test-specification:
    - It covers foundations, power changeover, communications, gas installations and fire safety, after each installation (Ch 7, Sec 7, [1.2], [2.1])
