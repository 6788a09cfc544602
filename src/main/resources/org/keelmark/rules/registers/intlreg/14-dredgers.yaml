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
