title: Special service
notations:
  accommodation:
    name: accommodation
    about: Houses industrial personnel
    clause: Ch 11, Sec 1, [1.1]
    qualifiers:
      persons: {label: Persons on board under the SPS Code, number: true, written: " SP{}"}
      capable: {label: Persons on board once modules are added, number: true, written: " SP{}-capable"}
      modu: {label: Meets the MODU Code, options: [MOU]}
      safe-return: {label: Safe return to port, options: [SRTP]}
rules:
  - {for: accommodation, then: accommodation.persons or accommodation.capable, say: "The notation accommodation needs SPxxx, SPxxx-capable or both", clause: "Ch 11, Sec 1, [1.1.1]"}
cautions:
  - for: accommodation
    size: loadLineLength >= 120 or ruleLength >= 120
    if: accommodation.capable
    unless: accommodation.safe-return or accommodation.capable < 241
    say: From 120 m, a ship that can house more than 240 persons must meet SRTP once its modules are fitted
    clause: Ch 11, Sec 4, [2.3]
lists:
  - clause: Ch 11, Sec 1, Tab 2
    for: accommodation
    documents:
      general-arrangement: I | same
      structural-fire-protection: A | safety | Structural fire protection and insulation
      electrical-arrangement: A | electrical | Arrangement of the electrical installation
  - clause: Ch 11, Sec 4, [1.2]
    for: accommodation
    if: accommodation.capable
    documents:
      module-description: I | hull | Likely accommodation modules, with their equipment and power
      module-arrangement: A | stability | General arrangement with the modules
      module-stability: A | stability | Intact and damage stability with the modules
checklists:
  structural-fire-protection:
    - The fire standard suits the number of persons on board (Ch 11)
    - Near a drilling or production unit, outer walls of the accommodation are steel, A-0 within 100 m and A-60 within 30 m (Ch 11, Sec 3, [1.2])
  module-description:
    - Above 240 persons, a long ship or one with three main vertical zones has the redundancy for SRTP (Ch 11, Sec 4, [2.3])
  general-arrangement:
    - The ship meets the SPS Code for the persons in its notation, and with MOU the MODU Code (Ch 11, Sec 1, [1.1])
    - Near a drilling or production unit, accommodation and control stations lie outside its hazardous areas, and intakes away from its gas and smoke (Ch 11, Sec 3, [1.3])
  electrical-arrangement:
    - Near a drilling or production unit, ventilation, consumers and generators can be shut down selectively from two places, and not by mistake (Ch 11, Sec 2, [1.2.1] to [1.2.3])
    - After such a shutdown, emergency lights, navigation aids, alarms, public address and radio work for half an hour, fit for zone 2 outdoors (Ch 11, Sec 2, [1.2.4])
  module-arrangement:
    - Without the modules, subdivision, bilge, steering, power and fire safety already suit the final number of persons (Ch 11, Sec 4, [2.1.2])
  module-stability:
    - The attained index is at least 0.8 R up to 60 persons, rising to R at 240, from which the ship counts as a passenger ship (Ch 11, Sec 4, Tab 1)
