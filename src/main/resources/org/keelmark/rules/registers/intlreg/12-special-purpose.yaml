title: Special service
notations:
  sps: {name: SPS, about: Special purpose ship of 500 GT or more with more than 12 special personnel, clause: Ch 12 1.1.3}
questions:
  over-60-persons: Are more than 60 persons carried?
  unusual-rudder: Is the rudder over-balanced or of unusual design?
lists:
  - clause: Ch 12 1.3.1
    for: sps
    documents:
      stability-analysis: A | stability | Stability analysis
      preliminary-stability-manual: A | stability | Preliminary stability manual
      subdivision-index: A | stability | Subdivision index calculation | check intlreg-special-purpose-ship
      inclining-test: A | stability | Inclining test report
      stability-booklet: A | same
      damage-control: A | stability | Damage control plan and booklet
      muster-list: A | safety | Muster list and emergency instructions | if over-60-persons
      structural-fire-protection: A | same
      lines-plan: I | same
      watertight-integrity: I | same
    surveys:
      radio-certificate: Cargo Ship Safety Radio Certificate | at Ch 12 3.8.1
  - clause: Ch 12 Table 12.3.1
    for: sps
    if: unusual-rudder
    documents:
      rudder-arrangement: I | hull | Rudder arrangement, with design speeds
      rudder-mounting: I | hull | Mounting and removal of the rudder
      rudder-clearances: I | hull | Measurement of the bearing clearances
      rudder-flaps: I | hull | Hinges and links of any rudder flap
      rudder-torque: I | hull | Torque characteristics of the rudder
      rudder-bearing-life: A | hull | Life of bearings worn by dynamic positioning
      stern-frame: A | hull | Stern frame, sole pieces and rudder horns
      rudder-blades: A | hull | Rudder blades
      rudder: A | same
      propeller-nozzles: A | hull | Any propeller nozzles
      shaft-struts: A | same
      steering-supports: A | hull | Supports of rudder and steering gear
  - for: sps
    documents:
      bilge-and-ballast: A | same | at Ch 12 3.1.1
      machinery-arrangement: A | same | at Ch 12 3.2.1, 3.4.1
      single-line-diagram: A | same | at Ch 12 3.3
      general-arrangement: A | same | at Ch 12 3.6, 3.9.1
checklists:
  subdivision-index:
    - The index formula is that of the SOLAS edition which governs the ship (Ch 12 2.2)
    - From 240 persons, the further damage cases of SOLAS for passenger ships are met (Ch 12 2.2.4)
  structural-fire-protection:
    - Machinery, electrical, fire and life-saving standards suit the number of persons (Ch 12 Sec 3)
  stability-analysis:
    - The worst condition of each service meets the intact criteria, and from 240 persons those of a passenger ship (Ch 12 1.3.1, 2.2.1, 2.2.2)
  damage-control:
    - Double bottom, watertight openings and damage control are as for a passenger ship, and the other subdivision rules suit the number of persons (Ch 12 2.2.4 to 2.2.6)
  bilge-and-ballast:
    - A special purpose ship's bilge pumping is that of a passenger ship (Ch 12 3.1.1)
  machinery-arrangement:
    - Above 240 persons, steering survives one failure as on a passenger ship; any unattended machinery space meets the rules for UM (Ch 12 3.2.1, 3.4.1)
  single-line-diagram:
    - Above 60 persons, fire in one main zone spares the essential services of the others, and emergency power is that of a passenger ship (Ch 12 3.3.1, 3.3.3)
    - Up to 60 persons and over 50 m, emergency power brings the lifts to deck level (Ch 12 3.3.2)
  general-arrangement:
    - Dangerous goods, as cargo or in quantity as stores, are stowed to the IMDG Code, and the bridge meets SOLAS Chapter V (Ch 12 3.6, 3.9.1)
  rudder-torque:
    - Worn bearings are allowed for, by twice the friction unless shown otherwise; no one failure throws the rudder over, and it returns from any angle (Ch 12 3.2.3 to 3.2.5)
