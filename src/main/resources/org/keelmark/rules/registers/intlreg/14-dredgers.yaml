title: Special service
notations:
  dredger: {name: Dredger, about: Dredges; the gear itself is outside class, clause: Ch 14 1.1}
lists:
  - clause: Ch 14 1.3
    for: dredger
    documents:
      dredging-foundations: A | hull | Foundations of the dredging equipment
      dredging-arrangement: I | hull | Dredging arrangement
checklists:
  dredging-foundations:
    - Materials, welding and inspection are specified, and the foundations take the working loads (Ch 14 1.3, 1.4)
    - Standard details, filler metals, heat treatment and the stress relief of castings are given (Ch 14 1.3.1)
  dredging-arrangement:
    - All major equipment is shown and named, and the hull is strengthened wherever it bears (Ch 14 1.3.2, 1.4)
