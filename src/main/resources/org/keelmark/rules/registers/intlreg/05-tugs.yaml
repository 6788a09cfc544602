# The notations of Chapter 5 are defined in 05-offshore.
title: Offshore service, tugs and barges
lists:
  - for: tug
    documents:
      shell-expansion: A | same | at Ch 5 9.2.1.1 | check intlreg-tug-hull:plating
      midship-section: A | same | at Ch 5 9.2.1.1 | check intlreg-tug-hull:draught
      profile-and-decks: A | same | at Ch 5 9.2.2, 9.2.4 | check intlreg-tug-hull:fore-peak+openings
      rudder: A | same | at Ch 5 9.3.1.1, 9.3.2.1 | check intlreg-tug-hull:rudder
checklists:
  shell-expansion:
    - The main-class thicknesses entered for a tug were worked out at the scantling draught (Ch 5 9.2.1.1)
    - A substantial fender runs the tug's whole length at deck level, or the upper side is stiffened for loose fenders (Ch 5 9.2.3.1)
  midship-section:
    - A tug's frames, girders and hull girder are sized for the scantling draught (Ch 5 9.2.1.1)
  profile-and-decks:
    - A tug's escape, doors and side scuttles close weathertight and are of the required kind (Ch 5 9.2.4 to 9.2.6)
    - The engine room's escape can be used at extreme heel, and its hatch hinges athwartships and opens from both sides (Ch 5 9.2.4.3)
  rudder:
    - A tug's rudder scantlings follow from the force at the design speed entered (Ch 5 9.3.1.1)
