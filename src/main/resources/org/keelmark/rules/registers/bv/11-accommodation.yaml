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
  module-description:
    - Above 240 persons, a long ship or one with three main vertical zones has the redundancy for SRTP (Ch 11, Sec 4, [2.3])
