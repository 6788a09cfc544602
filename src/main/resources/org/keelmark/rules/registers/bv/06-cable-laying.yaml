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
checklists:
  cable-gear-foundations:
    - Foundations and cable tanks take the working and sea loads (Ch 6, Sec 2)
  cable-gear-arrangement:
    - Sheaves and machines suit the cable, and the ship can hold its track (Ch 6, Sec 3)
