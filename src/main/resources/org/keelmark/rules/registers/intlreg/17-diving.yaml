title: Special service
notations:
  dsv-sd:
    name: DSV-SD
    about: Supports surface diving to 60 m for up to 8 hours
    clause: Ch 17 1.1.3
    qualifiers:
      positioning: {label: "Position keeping notation: DP, MOOR or higher", required: true}
  dsv-dd:
    name: DSV-DD
    about: Supports deep diving, with a closed bell and hyperbaric evacuation
    clause: Ch 17 1.1.3
    qualifiers:
      positioning: {label: "Position keeping notation: DP, MOOR or higher", required: true}
families:
  diving: [dsv-sd, dsv-dd]
questions:
  diving-classed-elsewhere: Is the diving system classed by another society?
rules:
  - {one-of: diving, clause: Ch 17 1.1.3}
datasheets:
  - calculators: intlreg-diving-support
    fields:
      notation: {dsv-sd: DSV-SD, dsv-dd: DSV-DD}
lists:
  - clause: Ch 17 3.4
    for: diving
    documents:
      diving-hangar: A | hull | Hangar and lifting appliances, with design loads
      diving-foundation-loads: A | hull | Loads and allowable deflection of each diving foundation | check intlreg-diving-support:foundations
      diving-deck-deflection: A | hull | Deflection of the deck under the chambers
      diving-installation: A | hull | Installation plan and procedures of the diving system
  - clause: Ch 17 5.1.2
    for: diving
    documents:
      diving-electrical-principles: A | electrical | Electrical principles, failures and redundancy for diving
      diving-electrical-layout: A | electrical | Location of the diving electrical equipment
      diving-single-line: A | electrical | Single-line diagrams for diving
      diving-load-balance: A | electrical | Load balance for diving, with emergency power
      diving-circuits: A | electrical | Control and alarm circuits for diving
      diving-batteries: A | electrical | Batteries for diving
      diving-communications: A | electrical | Diving communications
  - clause: Ch 17 6.2.1
    for: diving
    documents:
      diving-outer-area: A | safety | Fire integrity and extinguishing of the outer area | check intlreg-diving-support:outer-area+fire-equipment
      diving-insulation: A | safety | Insulation materials of the outer area
      diving-fire-equipment: A | safety | Fire detection and extinguishing equipment of the outer area | check intlreg-diving-support:fire-equipment
  - clause: Ch 17 8.1.3
    for: diving
    if: diving-classed-elsewhere
    documents:
      diving-class-certificate: I | safety | Class certificate of the diving system
      diving-safety-certificate: I | safety | Diving System Safety Certificate
  - clause: Ch 17 8.1.5 i)
    for: diving
    if: diving-classed-elsewhere
    documents:
      diving-other-certificates: I | safety | Other class and statutory certificates of the diving system
      diving-class-status: I | safety | Class status of the diving system
      diving-installation-review: I | hull | The other society's review of the installation
      diving-arrangement: I | hull | Arrangement of the diving system on the ship
      diving-block-diagram: I | machinery | Supplies from the ship and the limits of class
      diving-foundations: I | hull | Foundations of the diving system, with accelerations
      diving-area: I | safety | Area of operation and contingency plans
  - clause: Ch 17 8.1.5 j)
    for: diving
    if: diving-classed-elsewhere
    documents:
      diving-deck-structure: A | hull | Deck structure under the diving system and its handling gear
      diving-interfaces: A | machinery, electrical | Water, power and fire interfaces of the diving system
      safety-plan: A | same
  - for: diving
    documents:
      diving-survey-plan: A | safety | Survey planning document | at Ch 17 1.2.1.3
      diving-quality-plan: A | machinery | Quality plan of the installation | at Ch 17 1.7.1
      diving-concept: A | machinery | Concept and general arrangement of the installation | at Ch 17 1.8.1 | check intlreg-diving-support:system
      diving-installation: A | same | at Ch 17 1.9.2
      diving-cleaning: A | machinery | Cleaning procedure for the breathing gas piping | at Ch 17 1.10.2
      diving-test-plan: A | machinery | Test plan of the installed diving system | at Ch 17 1.10.3
      diving-deck-structure: A | same | at Ch 17 3.1.4, 3.3.1 | check intlreg-diving-support:foundations+lifts
    surveys:
      diving-system-class: The diving system is in class | at Ch 17 1.1.3
      diving-tests: Tests of the installed diving system | at Ch 17 1.10.3
checklists:
  diving-concept:
    - The system lies in a safe area, and divers keep clear of thrusters and inlets (Ch 17 Sec 2)
    - Gas storage and piping are protected and ventilated (Ch 17 Sec 4)
    - With DSV-DD, every diver can be evacuated under pressure (Ch 17 Sec 7)
    - Position keeping is redundant, and is linked to dive control by duplicated communications and an alarm (Ch 17 1.6.2 to 1.6.5)
    - The control station has all the listed controls, and parts are colour coded and carry name plates (Ch 17 1.4.1, 1.11)
    - The system is shielded from sea, ice, exhausts and machinery spaces, and suits the design inclinations, −10 to 55 °C and salt air (Ch 17 2.1.4 to 2.1.7, 2.2, 2.3)
    - Gases vent to a safe place, and high-pressure gas lines keep out of accommodation and engine rooms and apart from cables (Ch 17 4.1)
    - Enclosed stores of gas with under 20 % oxygen have two analysers, and oxygen is stored apart, ventilated and alarmed (Ch 17 4.2)
  diving-load-balance:
    - Emergency power lets a dive be ended safely (Ch 17 Sec 5)
  diving-outer-area:
    - The outer area is separated from other spaces by fire divisions (Ch 17 Sec 6)
    - Boundaries are A-60 with self-closing doors and none to category A machinery, and essential pipes and cables arrive in A-60 ducts (Ch 17 6.2.2, 6.2.3)
  diving-survey-plan:
    - Every periodic survey of the diving system is planned (Ch 17 1.2)
  diving-quality-plan:
    - The plan follows ISO 10005 (Ch 17 1.7.1)
  diving-installation:
    - Procedures cover each step, from foundations and alignment to hook-up, as-built survey and final tests (Ch 17 1.9.2)
  diving-cleaning:
    - Cleanliness reaches ASTM G93 level B in oxygen lines, level D in breathing gas lines and 175 for particles (Ch 17 4.1.7)
  diving-test-plan:
    - Pressure, purity, leaks, handling, life support, safety, electrical systems, instruments and communications are tested, and then tried at sea (Ch 17 1.10.3, 5.3.2)
  diving-foundation-loads:
    - Pressure vessels can expand, and their supports take 30° of heel and the weight of a hydraulic test (Ch 17 3.2)
  diving-deck-deflection:
    - The deck deflects no more than the chambers' maker allows (Ch 17 3.2.1, 3.4)
  diving-deck-structure:
    - The system is welded or bolted and not lashed, deck modules bear sea pressure, and any moon pool is strengthened against impact (Ch 17 3.1.1, 3.1.3, 3.3.3)
  diving-electrical-layout:
    - The second source of power lies outside the machinery casing, cables lie apart from gas pipes, and handling areas have emergency lighting (Ch 17 5.2)
  diving-communications:
    - Fixed two-way lines join the control stands to handling positions, positioning control, bridge, crane and ROV stand (Ch 17 5.3.1)
  diving-insulation:
    - The materials retard fire (Ch 17 6.2.5)
  diving-fire-equipment:
    - An enclosed outer area has its own detector loop, shown on the bridge, at dive control and in the engine control room (Ch 17 6.3.1)
    - A fixed system that is safe for people covers the largest enclosed area, and the evacuation unit is protected automatically (Ch 17 6.4.1 to 6.4.6)
    - Extinguishers equal 9 litres and stand at each entrance and the control stand, and the other spaces have the numbers listed (Ch 17 6.5)
  diving-class-status:
    - No condition of class or of the flag on the diving system affects the ship's own class or certificates (Ch 17 8.1.5)
  diving-installation-review:
    - The other society's approval is shown by stamped drawings or a letter (Ch 17 8.1.5, 8.2)
  diving-interfaces:
    - What the ship supplies to the diving system does not impair its own services (Ch 17 8.1.5)
  safety-plan:
    - Escape routes serve those who launch or man the hyperbaric evacuation unit (Ch 17 8.1.5)
