# The notations of Chapter 5 are defined in 05-offshore.
title: Offshore service, tugs and barges
lists:
  - clause: Ch 5 Table 10.1.2
    for: any-barge
    documents:
      towing-arrangement: I | same | check intlreg-tug-towing:arrangement+winches+hooks+shark-jaw+towing-pins
      towing-foundations: A | same | check intlreg-tug-towing:towing-foundations+deck-gear-foundations
  - clause: Ch 5 Table 10.1.3
    for: any-barge
    if: manned-barge
    documents:
      fire-control-plan: A | same
      safety-plan: A | safety | Safety plan
      structural-fire-protection: A | same
      fire-penetrations: A | same
      fire-detection-control: A | same
      fire-detection-arrangement: A | same
      fire-main: A | same
      fire-main-capacity: A | same
      fire-main-arrangement: A | same
      fixed-fire-extinguishing: A | same
      escape-routes: A | safety | Means of escape
      ventilation-ducts: A | safety | Ventilation ducts and their instruments
      life-saving: A | safety | Life-saving arrangement
  - for: any-barge
    documents:
      barge-point-loads: A | hull | Any heavy point loads on deck | at Ch 5 10.3.5.2
      flag-acceptance: I | safety | Evidence of the flag's acceptance of the safety arrangements | at Ch 5 10.10.1.2
      general-arrangement: A | same | at Ch 5 10.6.1
      bilge-and-ballast: A | same | at Ch 5 10.8.1
      stability-booklet: A | same | at Ch 5 10.9.1
      single-line-diagram: A | same | at Ch 5 10.10.4 | if manned-barge
  - for: barge
    documents:
      shell-expansion: A | same | at Ch 5 10.3.3 | check intlreg-barge-hull:plating
      midship-section: A | same | at Ch 5 10.3.1 to 10.3.4 | check intlreg-barge-hull:girder+framing
      profile-and-decks: A | same | at Ch 5 10.3.3, 10.4.1.1 | check intlreg-barge-hull:deck
      rudder: A | same | at Ch 5 10.5.1.1 | if barge-rudder | check intlreg-barge-hull:rudder
checklists:
  shell-expansion:
    - The bottom of a barge over 100 m is strengthened against slamming (Ch 5 10.3.4.5)
    - The wave coefficients are read rightly from the figure, every strake is listed, and plates round tanks also bear the tank pressure (Ch 5 10.3.1.1, 10.3.3)
  midship-section:
    - A barge's structure is checked for buckling, for tank pressures and as a grillage (Ch 5 10.3.3 to 10.3.5)
  profile-and-decks:
    - A barge has a collision and an aft end bulkhead, and strength enough outside its midship part (Ch 5 10.2.1.1, 10.3.1.3)
    - A barge's deckhouses, coamings and covers meet main class, and decks under wheels or on cantilevers meet Chapter 2 (Ch 5 10.3.5.4, 10.3.5.5, 10.3.7.1, 10.4.1)
  barge-point-loads:
    - The size, place and grouping of the loads are shown, and they bear on bulkheads where possible (Ch 5 10.3.5.2, 10.3.5.3)
  rudder:
    - A barge's steering arrangement meets main class where relevant (Ch 5 10.5.1.1)
  general-arrangement:
    - A manned barge carries anchoring equipment, and its bow height is agreed with the flag (Ch 5 10.2.2.1, 10.6.1)
  bilge-and-ballast:
    - A manned barge has a fixed bilge system with two power pumps, or one in restricted service, and an emergency suction in any engine room (Ch 5 10.8.1.3, 10.8.1.4)
    - An unmanned barge can be drained when loaded, by equipment that stays on board in unlimited service; any barge can empty its ballast tanks (Ch 5 10.8.1.5 to 10.8.1.7)
  stability-booklet:
    - A barge of 24 m or more meets the intact criteria of main class, or the pontoon criteria if it is for deck cargo (Ch 5 10.9.1)
  single-line-diagram:
    - A barge for 36 persons or more has two main generators, either enough alone, and independent emergency power for 18 hours (Ch 5 10.10.4)
  structural-fire-protection:
    - The barge meets the fire safety rules of SOLAS for cargo ships (Ch 5 10.10.2.1)
  life-saving:
    - Each side has lifeboats for half and survival craft for all, or liferafts alone below 85 m or with SPS subdivision (Ch 5 10.10.3.2 to 10.10.3.4)
    - A rescue boat, personal appliances and launching meet SOLAS (Ch 5 10.10.3.5 to 10.10.3.7)
  safety-plan:
    - The barge has a radiotelephone station and an EPIRB (Ch 5 10.10.5.1)
