title: Special service
notations:
  semi-submersible:
    name: semi-submersible cargo ship
    about: Submerges its deck to float cargo on and off
    clause: Ch 9, Sec 1, [1.1.1]
    requires: sds
    qualifiers:
      heavy-cargo: {label: Deck areas and their loads (kN/m²), required: true, written: " heavycargo [{}]"}
      loading-instrument: {label: Loading instrument, options: [LI-HG-S2, LI-HG-S3], required: true}
questions:
  buoyant-cargo: Is the cargo's buoyancy counted in the stability?
  air-ballasting: Is ballast moved by air pressure?
lists:
  - clause: Ch 9, Sec 1, Tab 2
    for: semi-submersible
    documents:
      general-arrangement: I | same | check bv-semi-submersible:arrangement
      submersion-manual: I | stability | Submersion manual
      stability-booklet: A | same | check bv-semi-submersible:intact
      loading-instrument: A | stability | Certification booklet of the loading instrument
      buoyant-cargo-procedure: I | stability | Use of the loading instrument with buoyant cargo | if buoyant-cargo
      reserve-buoyancy: I | stability | Reserve buoyancy when submerged | check bv-semi-submersible:reserve
      limited-girder-loads: I | hull | Hull girder loads in any limited weather | check bv-semi-submersible:wave-loads
      buoyancy-casings: A | hull | Connection of the buoyancy casings to the deck | check bv-semi-submersible:casings
      submersible-fatigue: A | hull | Fatigue calculations, where relevant
      submersion-ballast: A | machinery | Submersion ballast system
      ballast-performance: I | machinery | Any owner's demands on the ballast system after a failure
      ballast-fmea: I | machinery | Failure analysis of the ballast system
      ballast-maintenance: I | machinery | Planned maintenance of the ballast system
      overflow-drainage: I | machinery | Drainage capacity of the overflow tank | check bv-semi-submersible:overflow
      ballast-valves: A | machinery | Hydraulic and pneumatic valve control
      submersible-electrical: A | electrical | Electrical principles, failures and redundancy for submersion
      ballast-power-control: A | electrical | Power supply and control of the ballast system
      draught-gauging: I | electrical | Draught gauging
      ballast-gauging: I | electrical | Ballast tank gauging
      escape-routes: A | safety | Means of escape
      open-deck-fire-fighting: A | safety | Fire-fighting on the open deck
      life-saving: I | safety | Life-saving arrangements
  - for: semi-submersible
    documents:
      submerged-stability-method: A | stability | Method and procedure for stability when submerged | at Ch 9, Sec 3, [1.3]
      cargo-lift-off: A | stability | Lift-off of buoyant cargo at heel | at Ch 9, Sec 3, [3.2.3] | if buoyant-cargo | check bv-semi-submersible:lift-off
      damage-stability: A | same | at Ch 9, Sec 3 | check bv-semi-submersible:damage
      midship-section: A | same | at Ch 9, Sec 4, [4.1.1] | check bv-semi-submersible:wave-loads
      ballast-air-system: A | machinery | Air pressure system for ballasting | at Ch 9, Sec 5, [2.8.1] | if air-ballasting
    surveys:
      submersion-trial: Submersion trial and tests of the ballast system | at Ch 9, Sec 8
checklists:
  general-arrangement:
    - The deepest submerged draught is shown, and openings below it are watertight (Ch 9, Sec 2)
  submerged-stability-method:
    - Every stage of submersion is covered, intact and damaged (Ch 9, Sec 3)
  buoyancy-casings:
    - The structure takes the pressure at the deepest submersion (Ch 9, Sec 4)
  submersion-ballast:
    - After any single failure the ship can be brought to a safe draught (Ch 9, Sec 5)
