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
      midship-section: A | same | at Ch 4 1.5.3, 2.1
      fire-control-plan: A | same | at Ch 4 1.7.1.1 | if not large-fishing-vessel
      bilge-and-ballast: A | same | at Ch 4 Sec 3, Sec 5 | check intlreg-fishing-vessel:drainage
      fish-holds: A | hull | Fish holds and their bulkheads | at Ch 4 Sec 4 | if fishing.bulk | check intlreg-fishing-vessel:bulkheads
      freeboard-plan: A | hull | Closing appliances and freeing ports | at Ch 4 Sec 6 | check intlreg-fishing-vessel:closing
      processing-spaces: A | safety | Refrigerant safety in the processing spaces | at Ch 4 Sec 8 | if refrigerated-processing | check intlreg-reefer-plant:processing
checklists:
  general-arrangement:
    - Subdivision, forecastle and bulwarks suit a fishing vessel (Ch 4 1.5, 2.1)
    - Fuel air pipes reach above the freeboard deck or keep the sea out, and for Arctic waters the upper works gather little ice (Ch 4 1.5.1)
    - A general alarm is fitted, and side or stern doors have a voice link or a camera to the bridge (Ch 4 2.1.5)
    - Holds for frozen fish with direct expansion have easy escape, doors that open outwards, a call button, leak detection and ventilation, and pipes through them cannot freeze (Ch 4 8.2)
  stability-booklet:
    - The five standard conditions and the operating notes are included (Ch 4 1.6.2, 1.6.4)
    - Roll tanks, water on deck and cranes are allowed for (Ch 4 1.6.6 to 1.6.9)
    - With (N), the Norwegian stability rules are met (Ch 4 7.1.1.1)
    - Wet nets, catch on deck, free surfaces, ballasting at sea and any icing are in the conditions (Ch 4 1.6.4.3 to 1.6.4.11)
    - An opening that stands open while fishing counts as a flooding point (Ch 4 1.6.2.4)
  bilge-and-ballast:
    - Holds, bins and working decks drain, with level alarms (Ch 4 Sec 3, Sec 5)
    - Each hold well has its own suction of main line size, which can be back-flushed, to a non-return chest on two pumps (Ch 4 3.1.1.4 to 3.1.1.7)
    - Sea water tanks that also carry dry cargo have a bilge system, cut off by blanks or two valves (Ch 4 3.1.2)
    - A 'tween deck drains to the engine room only if no sea or process water can reach it, through a self-closing valve (Ch 4 3.1.3)
    - Working decks have wells fore and aft beyond 9 m and on both sides where the rule asks, with pumps that pass fish waste (Ch 4 5.1.2.2, 5.1.2.4, 5.1.2.6, 5.2.1.2)
  fish-holds:
    - Boards, guides and bolts cannot work loose (Ch 4 4.2)
    - Longitudinal bulkheads are symmetrical and reach the deck, and uprights and stiffeners are secured at both ends (Ch 4 4.2.1.2, 4.2.4.4, 4.2.4.9, 4.2.7.6)
    - Guides are 10 mm thick and 100, 75 or 65 mm deep as the boards require, and bolts are at least 16 mm (Ch 4 4.2.3.7, 4.2.4.8, 4.2.5.2, 4.2.8.7)
    - Aluminium resists sea water and is insulated from steel, and removable bulkheads are double plated and cannot float (Ch 4 4.2.8, 4.2.9)
  freeboard-plan:
    - Doors, hatches and chutes can be closed quickly and weathertight (Ch 4 Sec 6)
    - One person can shut a side door in about 15 seconds without tools or power, and it has its signboard (Ch 4 5.1.1.2, 1.4.1)
    - Pump outlets, drainage flaps and offal chutes have non-return closures worked from 1.5 m above the deck, the flaps also from the bridge (Ch 4 5.1.1.3 to 5.1.1.6)
    - Draught marks are shown, no exposed deck lies below the waterline, and a deck with drainage flaps has the greater freeboard (Ch 4 6.1.1.1, 6.1.1.3, 5.1.2.8)
    - Side scuttles have deadlights and guards against gear, and a hatch over 4 m² has a small working hatch (Ch 4 6.2.1.7, 6.2.1.11 to 6.2.1.14)
    - Freeing ports meet Part 4, have bars if deeper than 300 mm, and cannot be blocked by pound boards or ice (Ch 4 6.2.1.1, 6.2.1.16 to 6.2.1.21)
  processing-spaces:
    - Exits, detection and emergency ventilation suit the refrigerant (Ch 4 Sec 8)
    - With ammonia, equipment is Ex-certified or trips on a leak, and each door has a water screen, an eye wash and gas masks (Ch 4 8.3.4, 8.3.5)
  midship-section:
    - Without a freeboard mark, scantlings use the depth in place of the draught (Ch 4 2.1.1.1)
    - Pillars under deck loads are fixed for good, and hold bulkheads are sized for dry cargo, bulk fish or liquid as they are used (Ch 4 2.1.2, 2.1.3)
    - Refrigerated sea water tanks take their head, with a continuous skin, protected steel and supported corrugations (Ch 4 1.5.3)
  shell-expansion:
    - The upper side plating and the bottom's buckling strength meet Part 3 (Ch 4 2.2.1.3, 2.2.1.5, 2.3.1.3, 2.3.1.5)
    - Bulwarks have a stay at every second frame, or at every frame between a trawler's gallows, and a trawler has rubbing bars where gear chafes (Ch 4 2.1.4.2, 2.3.1.7, 2.3.1.8)
  fishing-winch-foundations:
    - The winches' capacities and wire forces are stated, and the foundations carry them (Ch 4 1.3.1.2)
  bilge-well-monitoring:
    - The bridge has alarms for high water in the engine room and for full wells or free water on the working deck (Ch 4 3.1.4.1, 5.1.2.7)
  buoyant-volumes:
    - Each opening is shown with its closing appliance and when it must be shut (Ch 4 1.6.2.3)
  structural-fire-protection:
    - Divisions, materials and machinery space escapes meet SOLAS for cargo ships by method IC, unless the Torremolinos rules are met (Ch 4 1.7.1.3, 1.7.4.2, 1.7.6.1, 1.7.6.2)
  fire-main:
    - Pumps and mains meet SOLAS for cargo ships, unless the Torremolinos rules are met (Ch 4 1.7.3.1)
  fixed-fire-extinguishing:
    - Machinery spaces have the flooding system and appliances of a SOLAS cargo ship, unless the Torremolinos rules are met (Ch 4 1.7.4.1)
  fire-control-plan:
    - A large vessel has a cargo ship's plan and extinguishers and two firefighter's outfits, and a small one meets Part 5B, unless the Torremolinos rules are met (Ch 4 1.7.1, 1.7.5, 1.7.7, 1.7.8)
    - Combustible insulation in fish holds is tested for low flame spread and closely clad (Ch 4 1.7.6.3, 1.7.6.4)
