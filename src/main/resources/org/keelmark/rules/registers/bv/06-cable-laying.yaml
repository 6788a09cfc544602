title: Special service
notations:
  cable-laying: {name: cable laying, about: Lays and repairs submarine cables, clause: "Ch 6, Sec 1, [1.1.1]"}
lists:
  - clause: Ch 6, Sec 2, [1.2.1]
    for: cable-laying
    documents:
      cable-gear-foundations: A | hull | Foundations and reinforcement under the cable equipment
  - clause: Ch 6, Sec 3, Tab 1
    for: cable-laying
    documents:
      cable-gear-arrangement: I | machinery | Arrangement of the cable equipment
      cable-gear-loads: I | hull | Loads of the cable equipment on the hull
      cable-gear-seats: I | hull | Seats of the cable equipment and their deck connections
      cable-gear-test: I | machinery | Specification of the cable equipment test
    surveys:
      cable-trials: Trials of the ship and of the cable equipment | at Ch 6, Sec 3, [3]
  - for: cable-laying
    documents:
      damage-stability: A | same | at Ch 6, Sec 2, [2.2] | if sds | check bv-cable-subdivision
      stability-booklet: A | same | at Ch 6, Sec 2, [2.1]
      general-arrangement: A | same | at Ch 6, Sec 2, [4.1], [5.1]
      fire-control-plan: A | same | at Ch 6, Sec 4, [1.1.1]
checklists:
  cable-gear-foundations:
    - Foundations and cable tanks take the working and sea loads (Ch 6, Sec 2)
    - The scantlings come from direct calculation, with the ship's motions in the worst condition of use (Ch 6, Sec 2, [3.1], [3.2])
  cable-gear-arrangement:
    - Sheaves and machines suit the cable, and the ship can hold its track (Ch 6, Sec 3)
  cable-gear-test:
    - Materials, pressure parts and each machine are tested, and the trials lay and haul real cable within its bending radius (Ch 6, Sec 3, [2.4], [3.2])
  stability-booklet:
    - Departure and arrival at the greatest draught meet Part B; the ship is a steady platform, and consumption changes the trim little (Ch 6, Sec 2, [2.1])
  damage-stability:
    - The attained and partial indices are worked out as Part B asks, and its other survival requirements are met (Ch 6, Sec 2, [2.2.2])
  general-arrangement:
    - The fore deck is high enough for repair work, anchors keep clear of the cable, and sheaves are safe from wave impact (Ch 6, Sec 2, [4.1], [5.1])
  fire-control-plan:
    - Cable tanks have a fixed spray or sprinklers if the cable's maker calls for them (Ch 6, Sec 4, [1.1.1])
