title: Fishing vessels
notations:
  fishing-vessel:
    name: Fishing Vessel
    about: Built for fishing
    clause: Ch 4 1.1.2
    qualifiers:
      bulk: {label: Carries fish in bulk, options: [S]}
      norwegian: {label: Meets the Norwegian rules, options: [N], written: " ({})"}
  stern-trawler:
    name: Stern Trawler
    about: Trawls over a stern ramp
    clause: Ch 4 1.1.2
    qualifiers:
      bulk: {label: Carries fish in bulk, options: [S]}
      norwegian: {label: Meets the Norwegian rules, options: [N], written: " ({})"}
families:
  fishing: [fishing-vessel, stern-trawler]
questions:
  large-fishing-vessel:
    ask: Is the gross tonnage 500 or more, or the length 45 m or more?
    size: grossTonnage >= 500 or ruleLength >= 45
  unattended-machinery: Is the notation E0 for unattended machinery requested?
  refrigerated-processing: Is fish processed in a space with refrigerating plant?
rules:
  - {one-of: fishing, clause: Ch 4 1.1.2.1}
datasheets:
  - calculators: intlreg-fishing-vessel
    fields:
      notation: {fishing-vessel: Fishing Vessel, stern-trawler: Stern Trawler}
      notationN: {fishing.norwegian: true, fishing and not fishing.norwegian: false}
lists:
  - clause: Ch 4 1.3.1.2
    for: fishing
    documents:
      fishing-winch-foundations: A | hull | Winch foundations, with wire forces
      crane-foundations: A | hull | Foundations of cranes and lifting devices
      bilge-well-monitoring: A | electrical | Monitoring of the bilge wells
  - clause: Ch 4 Table 1.7.1
    for: fishing
    if: large-fishing-vessel
    documents:
      structural-fire-protection: A | safety | Structural fire protection
      fire-penetrations: A | safety | Penetrations of fire divisions
      fire-main: A | safety | Fire water diagram
      fire-main-capacity: A | safety | Fire water capacity
      fire-main-arrangement: A | safety | Fire water arrangement
      fixed-fire-extinguishing: A | safety | Fixed fire extinguishing system
      fire-detection-control: A | electrical | Control and monitoring of the fire detection | if unattended-machinery
      fire-detection-arrangement: A | safety | Arrangement of the fire detection and alarm | if unattended-machinery
      fire-control-plan: A | same
  - for: fishing
    documents:
      general-arrangement: A | same | at Ch 4 1.5 | check intlreg-fishing-vessel:bow
      stability-booklet: A | same | at Ch 4 1.6.2, 1.6.4 | check intlreg-fishing-vessel:stability
      buoyant-volumes: I | stability | Buoyant volumes and their openings | at Ch 4 1.6.2.3
      shell-expansion: A | same | at Ch 4 Sec 2 | check intlreg-fishing-vessel:shell
      bilge-and-ballast: A | same | at Ch 4 Sec 3, Sec 5 | check intlreg-fishing-vessel:drainage
      fish-holds: A | hull | Fish holds and their bulkheads | at Ch 4 Sec 4 | if fishing.bulk | check intlreg-fishing-vessel:bulkheads
      freeboard-plan: A | hull | Closing appliances and freeing ports | at Ch 4 Sec 6 | check intlreg-fishing-vessel:closing
      processing-spaces: A | safety | Refrigerant safety in the processing spaces | at Ch 4 Sec 8 | if refrigerated-processing | check intlreg-reefer-plant:processing
checklists:
  general-arrangement:
    - Subdivision, forecastle and bulwarks suit a fishing vessel (Ch 4 1.5, 2.1)
  stability-booklet:
    - The five standard conditions and the operating notes are included (Ch 4 1.6.2, 1.6.4)
    - Roll tanks, water on deck and cranes are allowed for (Ch 4 1.6.6 to 1.6.9)
    - With (N), the Norwegian stability rules are met (Ch 4 7.1.1.1)
  bilge-and-ballast:
    - Holds, bins and working decks drain, with level alarms (Ch 4 Sec 3, Sec 5)
  fish-holds:
    - Boards, guides and bolts cannot work loose (Ch 4 4.2)
  freeboard-plan:
    - Doors, hatches and chutes can be closed quickly and weathertight (Ch 4 Sec 6)
  processing-spaces:
    - Exits, detection and emergency ventilation suit the refrigerant (Ch 4 Sec 8)
