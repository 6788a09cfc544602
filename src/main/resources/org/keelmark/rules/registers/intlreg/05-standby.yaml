# The notations of Chapter 5 are defined in 05-offshore.
title: Offshore service, tugs and barges
lists:
  - clause: Ch 5 Table 6.1.1
    for: standby
    documents:
      rescue-areas: A | safety | Rescue areas | check intlreg-standby:rescue-zones
      rescue-equipment: A | safety | Rescue and safety equipment plan | check intlreg-standby:equipment
      towing-arrangement: I | same | check intlreg-tug-towing:arrangement+winches+hooks+shark-jaw+towing-pins
      towing-foundations: A | same | check intlreg-tug-towing:towing-foundations+deck-gear-foundations
      hook-details: A | same | if towing-hook | check intlreg-tug-towing:hooks
      windows: A | same | if standby.harsh | check intlreg-standby:windows
      survivor-spaces: A | safety | Spaces for survivors | check intlreg-standby:survivors
      survivor-capacity: A | safety | Calculation of the survivor capacity | check intlreg-standby:survivors
    surveys:
      loose-gear-certificates: Test certificates of the loose towing gear | at Ch 5 6.1.3.3
  - for: standby
    documents:
      shell-expansion: A | same | at Ch 5 6.2.1.2 | check intlreg-standby:plating
      midship-section: A | same | at Ch 5 6.2.1 | check intlreg-standby:framing
      profile-and-decks: A | same | at Ch 5 6.2.1.3, 6.6.1 | check intlreg-standby:decks
      machinery-arrangement: A | same | at Ch 5 6.1.4.1, 6.1.5.1
checklists:
  midship-section:
    - A standby vessel's open rails are amply sized and supported (Ch 5 6.2.1.4)
  profile-and-decks:
    - A standby vessel's freeing ports meet main class and drain the weather deck well (Ch 5 6.2.2.1)
    - With (S), exposed doors are of steel with the sills of a deck lower, and ways below start a deck up or have two doors (Ch 5 6.6.2)
  machinery-arrangement:
    - Diesel exhausts have spark arresters (Ch 5 2.3.2.1, 6.1.4.1)
    - A standby vessel has two propulsion systems, able to move it ahead and astern (Ch 5 6.1.5.1)
  towing-arrangement:
    - A standby vessel's towing gear heels it as little as possible, is released from the bridge, and has loose gear as strong as the line (Ch 5 6.1.3)
  hook-details:
    - The hook is of rolled, forged or cast steel, and can be released from the bridge at any heel and lead of the line (Ch 5 9.4.3.1, 9.4.4.2)
  windows:
    - Side scuttles and deadlights are of the kind that their place requires, and β is read rightly from the figure (Ch 5 2.5.6)
  rescue-areas:
    - Each side has a lit, marked rescue zone, clear of propellers and discharges (Ch 5 6.3)
    - Routes from the zones do not slip, and their decks are clear of fittings or have them guarded (Ch 5 6.3.1.2, 6.3.1.5)
  rescue-equipment:
    - The rescue craft and its launching are of approved types, and the treatment room is stocked (Ch 5 6.3.3.1, 6.4)
  survivor-spaces:
    - The spaces are lit, with control of temperature and humidity, and the sanitary units are for survivors alone (Ch 5 6.3.2)
