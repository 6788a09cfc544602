title: Special service
notations:
  cable-laying-vessel: {name: Cable Laying Vessel, about: Lays submarine cables, clause: Ch 15 1.1}
  cable-laying-barge: {name: Cable Laying Barge, about: Barge that lays submarine cables, clause: Ch 15 1.1, requires: any-barge}
families:
  cable-laying: [cable-laying-vessel, cable-laying-barge]
rules:
  - {one-of: cable-laying, clause: Ch 15 1.1}
lists:
  - clause: Ch 15 1.3
    for: cable-laying
    documents:
      cable-gear-supports: A | hull | Supports of the cable laying equipment
      stowed-cable-supports: A | hull | Supports of the stowed cable
      cable-gear-criteria: I | hull | Loads and ratings of the cable laying equipment
      cable-gear-arrangement: I | hull | Arrangement of the cable laying equipment
      stowed-cable-criteria: I | hull | Design loads of the stowed cable
      positioning-anchor-supports: A | same | if anchor-positioned
      positioning-anchor-criteria: I | same | if anchor-positioned
      positioning-anchor-arrangement: I | hull | Positioning anchor system, with limiting line angles | if anchor-positioned
    surveys:
      cable-gear-certificates: Product certificates of the cable laying equipment | at Ch 15 1.6.1
checklists:
  cable-gear-supports:
    - Supports take the static and dynamic loads of laying and of transit (Ch 15 1.4, 1.5)
    - Footprint loads, materials, welding and inspection are specified (Ch 15 1.3.1)
  stowed-cable-supports:
    - The supports and the hull under them take the greatest weight of stowed cable (Ch 15 1.3.1, 1.4.1)
  cable-gear-criteria:
    - Working and rendering loads, their directions and points of attack, dynamic factors and weather limits are stated (Ch 15 1.3.1)
  cable-gear-arrangement:
    - The means of holding position, and the strength and anchoring of a catamaran or semi-submersible, are specially considered (Ch 15 1.4.2, 1.5)
  positioning-anchor-supports:
    - The supports of winches and of every lead take the line forces at their limiting angles (Ch 15 1.3.2)
