# Every book only adds to main class. These plans are customary; no clause of the books lists them.
title: Main class
lists:
  - clause: Main-class practice
    practice: true
    documents:
      general-arrangement: A | hull | General arrangement
      midship-section: A | hull | Midship section
      profile-and-decks: A | hull | Construction profile and decks
      shell-expansion: A | hull | Shell expansion
      watertight-bulkheads: A | hull | Watertight bulkheads
      rudder: A | hull | Rudder, stock and bearings
      lines-plan: I | stability | Lines plan
      capacity-plan: I | stability | Capacity plan
      stability-booklet: A | stability | Trim and stability booklet
      machinery-arrangement: A | machinery | Machinery space arrangement
      shafting: A | machinery | Shafting arrangement
      bilge-and-ballast: A | machinery | Bilge and ballast piping diagram
      single-line-diagram: A | electrical | Single-line diagram of the power system
      fire-control-plan: A | safety | Fire control and safety plan
