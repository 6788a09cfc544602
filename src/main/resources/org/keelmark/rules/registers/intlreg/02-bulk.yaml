# Chapter 2, Sections 5, 8, 11 and 12. Table 5.1.1 is damaged in the book, so which notation suits which ship is
# left to the reviewer's checklist and are not refused.
title: Bulk and ore carriers
notations:
  bulk-carrier-esp: {name: Bulk Carrier ESP, about: "Single deck, with double bottom, hopper and top-wing tanks", clause: Ch 2 5.1.1.3}
  bulk-carrier: {name: Bulk Carrier, about: Bulk carrier of another cross-section, clause: Ch 2 5.1.1.3}
  ore-carrier: {name: Ore Carrier ESP, about: Carries ore between two longitudinal bulkheads, clause: Ch 2 12.1.1.4}
  great-lakes:
    name: Great Lakes Bulk Carrier
    about: Bulk carrier for the Great Lakes and the St Lawrence
    clause: Ch 2 11.1.1.4
    qualifiers:
      flag: {label: "Flag for the service notation RE, such as can", required: true, written: " RE ({})"}
  csr: {name: CSR, about: Built to the IACS Common Structural Rules, clause: "Ch 2 5.1.1.5, Ch 3 2.1.1.2"}
  bc-a: {name: BC-A, about: "CSR ship for cargo of 1.0 t/m³ or more, with named holds empty", clause: Ch 2 5.1.2}
  bc-b: {name: BC-B, about: "CSR ship for cargo of 1.0 t/m³ or more, with all holds loaded", clause: Ch 2 5.1.2}
  bc-c: {name: BC-C, about: "CSR ship for cargo lighter than 1.0 t/m³", clause: Ch 2 5.1.2}
  hc-a: {name: HC-A, about: "Cargo of 1.0 t/m³ or more, with named holds empty", clause: Ch 2 5.1.2}
  hc-b: {name: HC-B, about: "Cargo of 1.0 t/m³ or more, with all holds loaded", clause: Ch 2 5.1.2}
  hc-c: {name: HC-C, about: "Cargo lighter than 1.0 t/m³", clause: Ch 2 5.1.2}
  hc-b-star: {name: HC-B*, about: "Cargo of 1.0 t/m³ or more, with any hold empty; double side skin only", clause: Ch 2 5.1.2}
  hc-m: {name: HC-M, about: "Bulk cargo in conditions that fit no other HC notation", clause: Ch 2 5.1.2}
  no-mp: {name: No MP, about: Not strengthened for loading in several ports, clause: Ch 2 1.1.2.3, requires: bulk-loading}
  maximum-density:
    name: Maximum Cargo Density
    about: Limits the density of the cargo
    clause: Ch 2 1.1.2.3
    requires: bulk-loading
    qualifiers:
      density: {label: Density (t/m³), number: true, required: true, written: " {} t/m³"}
  empty-holds:
    name: Holds
    about: Names the holds that may be empty
    clause: Ch 2 1.1.2.3
    requires: bulk-loading
    qualifiers:
      holds: {label: Hold numbers, required: true, written: " {} may be empty"}
  block-loading: {name: Block loading, about: Loaded in alternate blocks of holds, clause: Ch 2 1.1.2.3, requires: bulk-loading}
  grab:
    name: GRAB
    about: Strengthened for grabs of a stated mass
    clause: Ch 2 5.1.2.3
    requires: bulk-loading
    qualifiers:
      mass: {label: Grab mass (t), number: true, required: true, written: "[{}]"}
  ib-1: {name: IB-1, about: "Holds strengthened for grabs, first level", clause: Ch 2 5.1.1.7}
  ib-2: {name: IB-2, about: "Holds strengthened for grabs, second level", clause: Ch 2 5.1.1.7}
  ib-3: {name: IB-3, about: "Holds strengthened for grabs; compulsory from 150 m with cargo of 1.0 t/m³ or more", clause: Ch 2 8.9.3.2}
  nauticus: {name: NAUTICUS(Newbuilding), about: "Extended fatigue and direct strength analysis; compulsory above 190 m, or 170 m with HC-A or HC-B*", clause: Ch 2 5.1.1.7}
  dg-b: {name: DG-B, about: "Dangerous solid bulk cargo, under rules outside this book; see also DG Bulk", clause: Ch 2 5.1.1.7}
  ec: {name: EC, about: Holds are easy to clean; double side skin only, clause: Ch 2 5.4}
  el-2: {name: EL-2, about: Holds can be loaded quickly in one pour, clause: Ch 2 12.4, requires: ore-carrier}
families:
  bulk-loading: [bc-a, bc-b, bc-c, hc-a, hc-b, hc-c, hc-b-star, hc-m]
  bulk-ship: [bulk-carrier-esp, bulk-carrier, bulk-and-oil]
  ore-ship: [ore-carrier, ore-and-oil]
  grab-strength: [ib-1, ib-2, ib-3]
questions:
  water-ingress: Have the holds water ingress detection?
  ingress-untested: Does the water ingress system lack the society's type approval?
  long-bulk-ship: {ask: "Is the rule or freeboard length 150 m or more?", size: ruleLength >= 150 or loadLineLength >= 150}
  large-ore-ship: {ask: "Is the gross tonnage 20,000 or more?", size: grossTonnage >= 20000}
  single-side: Has any cargo hold a single side skin?
  narrow-wing-tanks: Does a longitudinal bulkhead of any hold lie within B/5 or 11.5 m of the side, whichever is less?
rules:
  - {one-of: [bulk-carrier-esp, bulk-carrier, ore-carrier, combination], clause: "Ch 2 5.1.1.3, 12.1.1.4, Ch 3 1.1.3.3"}
  - {one-of: bulk-loading, clause: Ch 2 5.1.1.8}
  - {one-of: grab-strength, clause: Ch 2 5.1.1.7}
  - {for: [bulk-carrier-esp, bulk-carrier], then: bulk-loading, say: A bulk carrier has one BC or HC notation, clause: Ch 2 5.1.1.8}
  - {for: csr, then: not nauticus and not grab-strength, say: CSR excludes NAUTICUS(Newbuilding) and the IB notations, clause: Ch 2 5.1.3.6}
  - {for: csr, then: bulk-carrier-esp or oil-carrier, say: CSR is for a Bulk Carrier ESP or an oil carrier, clause: "Ch 2 5.1.1.5, Ch 3 2.1.1.2"}
cautions:
  - {for: bulk-carrier-esp, size: ruleLength >= 90, unless: csr, say: A Bulk Carrier ESP of 90 m or more must have CSR, clause: Ch 2 5.1.1.5}
  - for: [hc-a, hc-b, hc-b-star, ore-carrier]
    size: loadLineLength >= 150 or ruleLength >= 150
    unless: ib-3 or csr
    say: From a freeboard length of 150 m, a ship for cargo of 1.0 t/m³ or more must have IB-3
    clause: Ch 2 Tables 5.1.1 and 12.1.1
  - for: hc-m
    size: loadLineLength >= 150 or ruleLength >= 150
    unless: grab-strength or csr
    say: From a freeboard length of 150 m, an HC-M ship for cargo of 1.0 t/m³ or more must have IB-1, IB-2 or IB-3
    clause: Ch 2 Table 5.1.1
  - for: [hc-a, hc-b-star]
    size: ruleLength > 170
    unless: nauticus or csr
    say: An HC-A or HC-B* ship longer than 170 m must have NAUTICUS(Newbuilding)
    clause: Ch 2 Table 5.1.1
  - for: [hc-b, hc-c, ore-carrier, container-carrier]
    size: ruleLength > 190
    unless: nauticus or csr
    say: Above a length of 190 m this ship must have NAUTICUS(Newbuilding)
    clause: Ch 2 Tables 5.1.1, 6.1.1 and 12.1.1
lists:
  - clause: Ch 2 5.1.6.1
    for: [bulk-loading, bulk-ship]
    documents:
      bulk-loading-conditions: A | hull, stability | Design loading conditions, at departure and arrival
      bulk-strength: A | hull | Strength calculations for the design loading conditions
  - clause: Ch 2 5.1.6.2
    for: [bulk-loading, bulk-ship]
    documents:
      hold-masses: I | hull | Design cargo masses of the holds
      inner-bottom-pressure: I | hull | Design pressure on the inner bottom
      deck-pressure: I | hull | Design pressure on decks and hatch covers
      steel-coil-loads: I | hull | Any design loads from steel coils
      tank-load-limits: I | hull | Any load limits of the tanks
  - clause: Ch 2 5.1.6.4
    for: [bulk-loading, bulk-ship, general-cargo-carrier]
    if: water-ingress or bulk-loading or bulk-ship
    documents:
      ingress-diagram: A | electrical | Diagram of the water ingress system
      ingress-power: A | electrical | Power supply of the water ingress system
      ingress-panel: A | electrical | Location of the water ingress alarm panel
      ingress-detectors: A | electrical | Location of the water ingress detectors
      ingress-cargoes: A | electrical | Cargoes that the detectors must suit
      ingress-description: A | electrical | Working of the water ingress alarm | if ingress-untested
      ingress-type-test: A | electrical | Type test reports of the water ingress system | if ingress-untested
  - clause: Ch 2 5.1.6.5
    for: ec
    documents:
      hold-cleaning-equipment: I | machinery | Hold cleaning equipment
      hold-cleaning-lines: I | machinery | Wash water supply and discharge lines
  - clause: Ch 2 5.1.6.6
    for: ec
    documents:
      wash-water-tanks: A | hull | Holding tanks for wash water
  - for: [bulk-loading, bulk-ship]
    documents:
      hold-mass-curves: A | hull | Hold mass curves | at Ch 2 5.1.6.3 | for bulk-loading, bulk-ship, no-mp, maximum-density, empty-holds, block-loading
      loading-manual: A | same | at Ch 2 8.1.2 | if long-bulk-ship or csr
      loading-instrument: A | hull | Loading instrument | at Ch 2 8.1 | for bulk-loading, bulk-ship, ore-ship | if long-bulk-ship or csr
      ballast-coating: A | hull | Coating of ballast tanks and double-side spaces | at Ch 2 8.8.2 | for bulk-loading, bulk-ship, ore-ship
      forward-drainage: A | machinery | Draining and pumping of the forward spaces | at Ch 2 8.9.7 | for bulk-loading, bulk-ship, ore-ship
  # Tables 5.1.2 and 12.1.2 ask for strength with a hold flooded from 150 m, with cargo of 1.0 t/m³ or more.
  - for: [bulk-ship, ore-ship]
    if: long-bulk-ship and bulk-ship and not csr and not hc-c and not bc-c or long-bulk-ship and ore-ship and narrow-wing-tanks
    documents:
      flooded-longitudinal-strength: A | hull | Longitudinal strength with a hold flooded | at Ch 2 8.3
      corrugated-bulkheads: A | hull | Corrugated bulkheads with a hold flooded | at Ch 2 8.4 | check intlreg-bulk-bulkhead
      flooded-hold-loading: A | hull | Double bottom and allowable hold loading with a hold flooded | at Ch 2 8.5 | check intlreg-bulk-hold-loading
  # Table 5.1.4 asks for these of a Bulk Carrier ESP alone, and CSR has its own.
  - for: bulk-carrier-esp
    if: not csr
    documents:
      hold-side-frames: A | hull | Side frames of any single-side holds | at Ch 2 8.2 | if single-side | check intlreg-bulk-side-frames:framing
      shell-expansion: A | same | at Ch 2 8.2.2.2 | if single-side | check intlreg-bulk-side-frames:plating
      bulk-hatches: A | hull | Hatch covers, coamings and forecastle | at Ch 2 8.6, 8.7 | check intlreg-bulk-hatch
      hold-coating: A | hull | Coating of the cargo holds | at Ch 2 8.8.3
  - documents:
      bulk-hatches: A | same | at Ch 2 8.6, 8.7 | for ore-ship, bulk-and-oil | check intlreg-bulk-hatch
      hold-mass-curves: A | same | at Ch 2 12.3.4.11 | for ore-ship, el-2 | if long-bulk-ship or el-2
      midship-section: A | same | at Ch 2 5.1.1 | for csr, grab, grab-strength, nauticus
      general-arrangement: A | same | at Ch 2 11.2 | for great-lakes
      dg-cargo-list: I | same | at Ch 2 5.1.1.7 | for dg-b
      access-manual: A | same | at Ch 2 8.9.2.1 | for bulk-carrier-esp | if large-ore-ship
  - clause: Ch 2 Table 12.1.4
    for: ore-ship
    documents:
      midship-section: A | same
      preliminary-loading-manual: A | hull | Preliminary loading manual
      loading-manual: A | same
      preliminary-loading-sequences: A | hull | Preliminary loading sequences | if long-bulk-ship or el-2
      final-loading-sequences: A | hull | Final loading sequences | if long-bulk-ship or el-2
      access-manual: A | same | if large-ore-ship
      ore-midship-girders: I | hull | Girder analysis of the transverse members amidships | if not nauticus
      ore-engine-room-girders: I | hull | Girder analysis of the engine room
      ore-fore-peak-girders: I | hull | Girder analysis of the fore peak
      preliminary-test-conditions: A | hull | Preliminary test conditions of the loading computer
      final-test-conditions: A | hull | Final test conditions of the loading computer
      ingress-description: A | same
      ingress-diagram: A | same
      ingress-power: A | same
      ingress-detectors: A | same
      ingress-type-test: A | same
  - clause: Ch 2 Table 12.1.5
    for: [ore-ship, nauticus]
    if: ore-ship and nauticus
    documents:
      midship-fe-analysis: I | same
      fore-hold-fe-analysis: I | hull | Finite-element analysis of the foremost hold
      aft-hold-fe-analysis: I | hull | Finite-element analysis of the aftermost hold
      stiffener-local-analysis: I | same
      longitudinal-fatigue: I | same
  - clause: Ch 2 Table 12.1.6
    for: el-2
    documents:
      preliminary-loading-sequences: A | same
      final-loading-sequences: A | same
checklists:
  bulk-loading-conditions:
    - The BC or HC notation, and CSR, IB and NAUTICUS, suit the ship's type and length (Ch 2 5.1.1)
    - Every cargo and ballast condition that the notation needs is included (Ch 2 5.1.2)
    - Where the notation asks for them, ballast conditions trim by the stern at most 0.015 L with the propeller immersed, and heavy ballast has a forward draught of 0.03 L or 8 m (Ch 2 5.1.2.4, 5.1.2.5)
  loading-manual:
    - Flooded conditions, hold limits and loading sequences are given (Ch 2 8.1)
    - The manual states which holds may be empty, the loads allowed on tank top, deck and hatches, and the rate of ballast change (Ch 2 8.1.2.1)
  hold-side-frames:
    - The brackets are at least as large as the figure shows, and have soft toes (Ch 2 8.2.3.6, 8.2.3.9)
    - Connecting brackets in the tanks, their longitudinals and their welds carry the frames' ends (Ch 2 8.2.3.7, 8.2.3.8, 8.2.3.14)
  corrugated-bulkheads:
    - Stools, shedders and gussets are aligned with their supports (Ch 2 8.4.3.1)
    - Welds at the ends of the corrugations are of the required kind (Ch 2 8.4.4)
    - Stool plating, any upper stool and the supporting floors have the rule's sizes, and the thicker plating reaches far enough up and down (Ch 2 8.4.3.1)
  bulk-hatches:
    - Cover plating and girders are checked for buckling (Ch 2 8.6.3)
    - Stoppers, cleats and coaming details take the sea loads (Ch 2 8.6.8, 8.6.9)
    - The forecastle's aft bulkhead lies at the foremost hold's bulkhead or as the rule allows, and any breakwater is far enough forward (Ch 2 8.7.2)
  ingress-detectors:
    - Detectors alarm at the right levels in every hold and forward space (Ch 2 4.4, 8.9)
    - Detectors lie aft, on the centreline or at both sides, are protected and can be reached and cleaned (Ch 2 4.4.2, 8.9.5)
  hold-cleaning-equipment:
    - Hold surfaces are smooth and drain to the wash water tanks (Ch 2 5.4)
    - The holds have double sides, a hard coating, trunked ladders, and a davit and hatch for residues (Ch 2 5.4.1.1, 5.4.1.5 to 5.4.1.7)
  general-arrangement:
    - Collision bulkhead, anchoring equipment and sills meet the Great Lakes rules (Ch 2 11.2 to 11.6)
    - On the Great Lakes, the hull has a double bottom and sides, the reduced midship modulus, and bulkheads of the rule's thickness (Ch 2 11.2.2, 11.3.2, 11.4.3)
    - On the Great Lakes, freeing ports, discharge valves and guard rails of 900 mm meet that section (Ch 2 11.6.1.8, 11.6.1.9, 11.6.2)
  final-loading-sequences:
    - Every step stays within the hold mass curves and the deballasting rate (Ch 2 12.3, 12.4)
    - Any least ballast beside an empty hold is stated, and with EL-2 or above 200,000 t deadweight one pour fills each hold (Ch 2 12.3.4.8, 12.3.4.11, 12.4.1.3)
  bulk-strength:
    - Without CSR, the cargo's density and angle of repose are the rule's for the notation, with cement if it is carried (Ch 2 5.2)
    - Without CSR, side plating, inner bottom and double bottom longitudinals meet the bulk carrier's minima and allowable stresses (Ch 2 5.3.2, 5.3.3)
    - Without CSR, girders are analysed for heavy cargo, adjacent holds, ballast and deck cargo (Ch 2 5.3.4)
    - From 150 m, a double side is 1000 mm wide, with clear passages of 600 or 800 mm and no cargo in it (Ch 2 8.9.3.1, 8.9.3.2)
    - From 150 m with cargo of 1.0 t/m³ or more, hatches are guarded against wires, stiffeners buckle at a usage of 0.74, and a single side has grade D or DH at the frames' lower ends (Ch 2 8.9.3.2)
  hold-mass-curves:
    - The curves give the greatest and least mass against draught for each hold and each adjacent pair, at sea and in harbour (Ch 2 5.1.6.3, 12.3.4.11)
  loading-instrument:
    - It checks the masses of single and adjacent holds against draught, and the hull girder with a hold flooded (Ch 2 8.1.3, 8.1.5)
    - With EL-2, tank soundings and draughts reach it on line (Ch 2 12.4.1.4, 12.4.1.5)
  flooded-longitudinal-strength:
    - With each hold flooded in each seagoing condition and 80 % of the wave loads, bending stays within 175/k and shear within 110/k N/mm², without buckling (Ch 2 8.3)
  ballast-coating:
    - From 150 m, double-side spaces are coated like ballast tanks (Ch 2 8.8.2.1)
  hold-coating:
    - Holds, coamings and covers have an epoxy or equal coating down to 300 mm below the frames' brackets (Ch 2 8.8.3.1)
  access-manual:
    - Every space in and forward of the cargo area has the access that SOLAS requires (Ch 2 8.9.2.1)
  ingress-diagram:
    - The system is type tested for the cargoes, alarms on the bridge, and is intrinsically safe in the cargo area (Ch 2 4.4.1, 4.4.2.6, 8.9.4.2, 8.9.5.6)
  forward-drainage:
    - It is worked from an enclosed space reached without crossing the open deck, and removes 320 m³/h for each m² of the largest air pipe or ventilator (Ch 2 8.9.7)
  wash-water-tanks:
    - The tanks take hold and deck washings, discharge overboard, and have a hatch for cleaning (Ch 2 5.4.1.2)
  hold-cleaning-lines:
    - Each hold has air, water and discharge lines, and pump and compressor serve two guns and a mucking pump at once (Ch 2 5.4.1.3, 5.4.1.4)
  midship-section:
    - An ore carrier has two longitudinal bulkheads that run 4.5 m or five frames into the engine room, with shear checked by shear flow (Ch 2 12.3.1, 12.3.2)
    - An ore carrier's holds, wing tanks and bulkheads take the full and empty cases at the rule's densities, and its inner bottom has the least thickness (Ch 2 12.2, 12.3.3, 12.3.4)
  ore-midship-girders:
    - The load cases envelop every sea condition, loading sequence and ballast exchange (Ch 2 12.3.5)
  ore-engine-room-girders:
    - Web frames are at most 4.5 m or five frames apart and decks have the least thickness, unless finite elements prove the structure (Ch 2 12.3.6)
  ore-fore-peak-girders:
    - Floors, girders, webs, flats and chain locker supports have the rule's spacing and sizes, unless finite elements prove the structure (Ch 2 12.3.7)
