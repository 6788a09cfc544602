title: Offshore service
notations:
  anchor-handling: {name: anchor handling, about: Lays and recovers the anchors of offshore units, clause: "Ch 2, Sec 1, [1.1.1]"}
lists:
  - clause: Ch 2, Sec 4, Tab 1
    for: anchor-handling
    documents:
      anchor-deck-arrangement: I | hull | Arrangement of the anchor handling deck
      anchor-winch-data: I | machinery | Design data of the deck winches | check bv-anchor-handling:winch
      wire-stopper-data: I | machinery | Working load and release of the wire stopper
      guide-pin-data: I | machinery | Working load and release of the guide pins
      stern-roller-load: I | hull | Working load of the stern roller
      design-bollard-pull: I | machinery | Design bollard pull
      anchors-on-deck: I | stability | Greatest weight of anchors on deck
      wire-on-deck: I | stability | Greatest weight of wire and chain on deck
      anchor-handling-manual: I | safety | Anchor handling manual
      wire-stopper: A | machinery | Wire stopper drawing | check bv-anchor-handling:wire-stopper
      guide-pins: A | machinery | Guide pin drawing | check bv-anchor-handling:guide-pins
      stern-roller: A | machinery | Stern roller drawing | check bv-anchor-handling:stern-roller
      anchor-deck-structure: A | hull | Foundations and deck reinforcement under the deck equipment | check bv-anchor-handling:foundations
      anchor-loading-manual: A | hull | Loading manual for anchor handling, where one is needed
  - for: anchor-handling
    documents:
      permissible-tension: A | stability | Tables of permissible wire tension | at Ch 2, Sec 3, [1.5.1] | check bv-anchor-handling-stability
      stability-booklet: A | same | at Ch 2, Sec 3, [1.7.1] | check bv-anchor-handling-stability
    surveys:
      anchor-winch-load-test: Load test of the winches at the works | at Ch 2, Sec 5, [1.1]
      anchor-gear-function-test: Function tests of the deck equipment and its emergency release | at Ch 2, Sec 5, [1.2]
checklists:
  anchor-deck-arrangement:
    - Spaces below the working deck are reached safely (Ch 2, Sec 2)
    - Wire paths and their sideways limits are shown (Ch 2, Sec 4, Tab 1)
    - Rails and bulwarks that carry the wire are rounded, and each fitting is marked with a working load that suits the winch (Ch 2, Sec 4, [2.1.1], [2.8.1]; Sec 1, [1.2.7])
  anchor-winch-data:
    - The quick release works under load and in a dead ship (Ch 2, Sec 4)
    - A winch that also tows meets the tug rules (Ch 1, Sec 3, [2.7])
    - The wire is kept within its sector, and the danger zones are marked on deck (Ch 2, Sec 4, [2.9])
    - The release is worked at the winch and from the bridge, and is guarded; the wire's end breaks free if it runs out (Ch 2, Sec 4, [2.5.1], [2.8.1])
  anchor-deck-structure:
    - Loads are applied in the worst directions that the wire can take (Ch 2, Sec 4, [2.3])
    - Welds and buckling are checked, and so are the seats of any lifting appliances (Ch 2, Sec 4, [2.4.1])
  permissible-tension:
    - Every pin set and draught is covered, with wire angles in steps of at most 5° (Ch 2, Sec 3)
    - Working, caution and stop zones are given in a form that the master can use (Ch 2, Sec 3, [1.7])
    - The caution zone is at least 10° wide and ends by 45°, and the zones suit the tension monitoring and stability instrument on board (Ch 2, Sec 3, [1.7.2], [1.7.3], [1.9])
  wire-stopper:
    - The load acts in the worst direction and at the worst height, and buckling is checked (Ch 2, Sec 4, [2.6.1])
  guide-pins:
    - The load acts in the worst direction and at the worst height, and buckling is checked (Ch 2, Sec 4, [2.6.1])
  stern-roller:
    - The load is taken anywhere across the roller, with the anchor hanging 30° under the stern (Ch 2, Sec 4, [2.7.1])
  anchor-loading-manual:
    - Above 90 m, one condition has full chain lockers and the heaviest wire on the winches (Ch 2, Sec 4, [2.2.1])
  anchor-handling-manual:
    - The crew tests the winches and the quick release before each operation, and records it (Ch 2, Sec 5, [1.3])
  stability-booklet:
    - The standard conditions meet Part B, and bear the design tension on the innermost pins at 5° (Ch 2, Sec 3, [1.1.3], [1.6.1])
    - It gives bollard pull, winch pull and brake force, the wire's points of action, critical openings and permissible tensions (Ch 2, Sec 3, [1.8.1])
