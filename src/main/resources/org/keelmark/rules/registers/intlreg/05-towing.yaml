# The notations of Chapter 5 are defined in 05-offshore.
title: Offshore service, tugs and barges
lists:
  - clause: Ch 5 Table 3.1.2
    for: offshore-towing
    documents:
      towing-arrangement: I | hull | Towing or anchor handling arrangement | check intlreg-tug-towing:arrangement+winches+hooks+shark-jaw+towing-pins
      bollard-pull-procedure: A | machinery | Bollard pull test procedure
      towing-gear-test-procedure: A | machinery | Test procedure for the winch and towing equipment
      winch-criteria: I | machinery | Design criteria of the winch | if towing-winch or anchor-handling or ahts
      winch-assembly: I | machinery | Assembly drawing of the winch | if towing-winch or anchor-handling or ahts
      winch-details: A | machinery | Detail drawings of the winch | if towing-winch or anchor-handling or ahts | check intlreg-tug-towing:winches
      winch-analysis: I | machinery | Strength analysis of the winch | if towing-winch or anchor-handling or ahts
      winch-ndt: A | machinery | Non-destructive testing plan of the winch | if towing-winch or anchor-handling or ahts
      shark-jaw-criteria: I | machinery | Design criteria of the shark jaw
      shark-jaw-assembly: I | machinery | Assembly drawing of the shark jaw
      shark-jaw-details: A | machinery | Detail drawings of the shark jaw | check intlreg-tug-towing:shark-jaw
      shark-jaw-analysis: I | machinery | Strength analysis of the shark jaw
      shark-jaw-ndt: A | machinery | Non-destructive testing plan of the shark jaw
      towing-pin-criteria: I | machinery | Design criteria of the towing pins
      towing-pin-assembly: I | machinery | Assembly drawing of the towing pins
      towing-pin-details: A | machinery | Detail drawings of the towing pins | check intlreg-tug-towing:towing-pins
      towing-pin-analysis: I | machinery | Strength analysis of the towing pins
      towing-pin-ndt: A | machinery | Non-destructive testing plan of the towing pins
      deck-gear-foundations: A | hull | Foundations of stern roller, shark jaw and towing pins | check intlreg-tug-towing:deck-gear-foundations
      towing-foundations: A | hull | Foundations of the winch, hook and other towing equipment | check intlreg-tug-towing:towing-foundations
    surveys:
      towing-gear-certificates: Product certificates of the towing equipment | at Ch 5 3.1.4.1
      towing-material-certificates: Material certificates of the towing equipment | at Ch 5 3.1.4.2, 3.1.4.3
  - clause: Ch 5 Table 9.1.2
    for: tug
    documents:
      towing-arrangement: I | same | check intlreg-tug-towing:arrangement+winches+hooks+shark-jaw+towing-pins
      bollard-pull-procedure: A | same
      towing-gear-test-procedure: A | same
      winch-criteria: I | same | if towing-winch
      winch-assembly: I | same | if towing-winch
      winch-details: A | same | if towing-winch | check intlreg-tug-towing:winches
      winch-analysis: I | same | if towing-winch
      winch-ndt: A | same | if towing-winch
      hook-criteria: I | machinery | Design criteria of the towing hook | if towing-hook
      hook-assembly: I | machinery | Assembly drawing of the towing hook | if towing-hook
      hook-details: A | machinery | Detail drawings of the towing hook and its release | if towing-hook | check intlreg-tug-towing:hooks
      hook-analysis: I | machinery | Strength analysis of the towing hook | if towing-hook
      hook-ndt: A | machinery | Non-destructive testing plan of the towing hook | if towing-hook
      towing-foundations: A | same | check intlreg-tug-towing:towing-foundations+deck-gear-foundations
    surveys:
      towing-gear-certificates: same | at Ch 5 9.1.4.1
      towing-material-certificates: same | at Ch 5 9.1.4.2, 9.1.4.3
  - for: towing-vessel
    documents:
      stability-booklet: A | same | at Ch 5 9.5.1 | for towing-vessel, standby | check intlreg-tug-stability
      strong-steel: A | machinery | Specification of the high-strength forgings and castings | at Ch 5 3.3.2.3, 9.4.3.3 | if strong-forgings
    surveys:
      bollard-pull-test: Bollard pull test and certificate | at Ch 5 9.1.5.4
      towing-gear-tests: Tests of the winch and towing equipment on board | at Ch 5 9.1.5
checklists:
  towing-arrangement:
    - Towline paths, points of attack, design loads and emergency release are shown (Ch 5 3.1.3, 9.1.3)
    - The towline runs freely over its whole sector (Ch 5 3.3, 9.4)
    - The line heels the vessel as little as possible, spools evenly and meets only well-rounded edges, and the plan is to be posted on the bridge (Ch 5 3.3.1, 9.4.1.2, 9.4.2)
  winch-details:
    - The brake holds and the emergency release works without main power (Ch 5 3.3.3, 9.4.5)
    - The line can part from the drum, and the winch is worked from a safe place (Ch 5 3.3.3, 9.4.5)
    - The drum is released by like, guarded controls at the winch and on the bridge, and the brake works again at once (Ch 5 3.3.3.3, 9.4.5.2)
    - Offshore, line tension is measured; an anchor handling brake stops the drum from full speed and comes on when power fails (Ch 5 3.3.3.2, 3.3.3.10)
    - Materials are of the required grades, the drum respects the rope maker's bending limit, and the winch is marked (Ch 5 3.3.2, 3.3.3.7, 3.3.5, 9.4.3, 9.4.5.4, 9.4.6)
  winch-analysis:
    - Buckling and fatigue follow a recognised standard, and the yield stress is taken as at most 0.8 of the tensile strength (Ch 5 3.3.2.5, 3.3.3.4, 3.3.3.5, 9.4.3.5, 9.4.5.3)
  hook-details:
    - The hook is of rolled, forged or cast steel, and can be released from the bridge at any heel and lead of the line (Ch 5 9.4.3.1, 9.4.4.2)
  shark-jaw-details:
    - The jaw is of rolled, forged or cast steel, and any emergency release does what the arrangement plan states (Ch 5 3.3.2.1, 3.3.4.3)
  towing-pin-details:
    - The pins are of rolled, forged or cast steel, serve every towline sector, and release as the arrangement plan states (Ch 5 3.3.2.1, 3.3.4.2, 3.3.4.3)
  bollard-pull-procedure:
    - The pull is held for 10 minutes at the continuous rating, with the service propellers and driven auxiliaries (Ch 5 3.1.5.2, 9.1.5.5)
    - Trim by the stern is at most 2 % of the length, wind 10 kn and current 1 kn, and a load cell calibrated within the year records to 2 % (Ch 5 9.1.5.5)
  towing-gear-test-procedure:
    - Normal working, emergency release and dead ship operation are tested over the towline's sectors (Ch 5 3.1.5.1, 9.1.5.1)
    - The winch is load tested in hoisting, braking and paying out, and a hook at the bollard pull (Ch 5 3.1.5.2, 9.1.5.2, 9.1.5.3)
  stability-booklet:
    - Towing and monitor heeling levers are plotted, with their assumptions (Ch 5 7.9.1.3, 9.5.1.7)
    - Each towing condition meets the intact and damage criteria before the line heels it, and the critical flooding points are named (Ch 5 9.5.1.3, 9.5.1.7)
