title: Special service
notations:
  pipe-laying-vessel: {name: Pipe Laying Vessel, about: Lays submarine pipelines, clause: Ch 9 1.1}
  pipe-laying-barge: {name: Pipe Laying Barge, about: Barge that lays submarine pipelines, clause: Ch 9 1.1, requires: any-barge}
families:
  pipe-laying: [pipe-laying-vessel, pipe-laying-barge]
questions:
  anchor-positioned: Is position held by anchors while laying?
  towed-while-laying: Is the barge towed while laying?
rules:
  - {one-of: pipe-laying, clause: Ch 9 1.1}
lists:
  - clause: Ch 9 1.3
    for: pipe-laying
    documents:
      pipe-gear-supports: A | hull | Supports of the pipe laying equipment
      pipe-reel-supports: A | hull | Supports of any pipe reel
      stowed-pipe-supports: A | hull | Supports of the stowed pipe
      pipe-gear-criteria: I | hull | Loads and ratings of the pipe laying equipment
      pipe-gear-arrangement: I | hull | Arrangement of the pipe laying equipment
      stowed-pipe-criteria: I | hull | Design loads of the stowed pipe
      positioning-anchor-supports: A | hull | Supports of the positioning anchor system | if anchor-positioned
      positioning-anchor-criteria: I | hull | Line forces of the positioning anchor system | if anchor-positioned
      laying-tow-supports: A | hull | Supports of the towing system used while laying | for pipe-laying-barge | if towed-while-laying
      laying-tow-criteria: I | hull | Towline forces and angles while laying | for pipe-laying-barge | if towed-while-laying
    surveys:
      pipe-gear-certificates: Product certificates of the pipe laying equipment | at Ch 9 Sec 2
checklists:
  pipe-gear-supports:
    - Supports take the static and dynamic loads of laying and of transit (Ch 9 Sec 2)
    - Scantlings, materials, joints, welding and heat treatment are specified (Ch 9 1.3.1)
  pipe-reel-supports:
    - The supports and the hull under them take the full reel, in laying and in transit (Ch 9 Sec 2)
  stowed-pipe-supports:
    - The supports and the hull under them take the greatest weight of stowed pipe (Ch 9 1.3.1, Sec 2)
  pipe-gear-criteria:
    - Static and dynamic loads, ratings and weather limits are stated (Ch 9 1.3.1)
  pipe-gear-arrangement:
    - The means of holding position, and the strength and anchoring of a catamaran or semi-submersible, are specially considered (Ch 9 Sec 2)
  positioning-anchor-supports:
    - The supports take the anchor line forces at their limiting angles (Ch 9 1.3.2)
  laying-tow-supports:
    - The supports take the towline forces at their limiting angles (Ch 9 1.3.3)
