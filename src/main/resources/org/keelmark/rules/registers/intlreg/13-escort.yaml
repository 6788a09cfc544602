title: Offshore service, tugs and barges
notations:
  escort-vessel:
    name: Escort Vessel
    about: Tug that steers and brakes a ship under way
    clause: Ch 13 1.1
    requires: tug
    qualifiers:
      steering-pull: {label: Steering pull (t), number: true, required: true, written: " ({}"}
      time: {label: Time to shift from side to side (s), number: true, required: true, written: ", {}"}
      speed: {label: Test speed (kn), number: true, required: true, written: ", {})"}
      second-rating: {label: "Pull, time and speed of a second trial", written: " ({})"}
datasheets:
  - calculators: intlreg-tug-towing
    at-least:
      escortTowlineForce: $escort-vessel.steering-pull * 9.81
lists:
  - clause: Ch 13 Table 13.1.1
    for: escort-vessel
    documents:
      escort-trial-procedure: I | machinery | Escort trial procedure
      escort-trial-report: I | machinery | Escort trial report
      stability-booklet: A | same | check intlreg-tug-stability
      towing-arrangement: I | same | check intlreg-tug-towing:arrangement+winches+hooks+shark-jaw+towing-pins
      escort-forces: I | hull | Calculation of the towline, steering and braking forces
      escort-towline: I | hull | Strength of the towline and its fittings
    surveys:
      escort-trials: Full-scale escort trials and test certificate | at Ch 13 1.1.1
checklists:
  towing-arrangement:
    - The winch pays out by itself under overload, and the hull suits indirect towing (Ch 13 Sec 2)
    - An escort winch holds on its gearbox and hydraulics, and not on its brake (Ch 13 2.2.2)
    - Freeboard avoids excessive trim at large heel, and a bulwark surrounds the weather deck (Ch 13 2.2.1)
  escort-trial-procedure:
    - The trials measure pull, angles, heel and shifting time at the rated speed (Ch 13)
    - The tug is loaded as an approved escort condition, and shifts from at least 30° on one side to the same on the other (Ch 13 2.4.1, 2.4.2)
  escort-forces:
    - Forces balance with little thrust, ample thrust remains at any angle, and on loss of propulsion the tug turns to a safer position (Ch 13 2.1)
  escort-towline:
    - The line and its fittings are rated for the towline force of escorting, in place of the bollard pull (Ch 13 1.1.2, 1.3.1)
  stability-booklet:
    - The escort heeling lever is that of the trials, and departure and arrival conditions for escorting are included (Ch 13 2.3.3, 2.4.2)
  escort-trial-report:
    - Tension, angles, heel, speed and time are recorded throughout, support the rating, and show no heel beyond the critical angle (Ch 13 1.1.1, 2.4.3, 2.4.4)
