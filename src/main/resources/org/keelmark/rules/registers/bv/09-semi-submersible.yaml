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
    - Draught marks at both ends stay readable at the greatest trim and show the limit; the ballast control station is clear of the assumed damage (Ch 9, Sec 2, [1.1], [2.2])
    - Openings that go under have two watertight closures, with leak detection and a drain between; those left open can be shut remotely (Ch 9, Sec 3, [7.3], [7.4])
  submerged-stability-method:
    - Every stage of submersion is covered, intact and damaged (Ch 9, Sec 3)
  buoyancy-casings:
    - The structure takes the pressure at the deepest submersion (Ch 9, Sec 4)
    - The stresses come from direct calculation, with the wave loads of the submerged ship (Ch 9, Sec 4, [6.1], [6.2])
  submersion-ballast:
    - No single failure, and no blackout, floods a tank or takes away the functions that the owner has defined for it (Ch 9, Sec 5, [2.2] to [2.4])
    - Tanks vent from their highest points, and any air pipe valves fail safe and are interlocked with the filling (Ch 9, Sec 5, [2.5])
    - Hull fittings, scuppers and discharges suit the deepest submerged waterline (Ch 9, Sec 5, [1.1], [3.1])
  submersion-manual:
    - It gives the stability method, the ballast sequence, the capacity in each failure mode, commissioning and a contingency plan (Ch 9, Sec 1, [2.2.1])
  stability-booklet:
    - Transit conditions meet Part B with the cargo's windage; submerged ones run from the transit draught, at several trims, with free surfaces (Ch 9, Sec 3, [2], [3.1])
  loading-instrument:
    - It is at hand in the ballast control station, and checks each stage down to the greatest draught and trim (Ch 9, Sec 3, [1.2])
  cargo-lift-off:
    - The cargo's buoyancy and watertightness are documented, and the flag agrees to their being counted (Ch 9, Sec 3, [3.2.1])
  damage-stability:
    - In transit the ship meets the standard for its type of freeboard (Ch 9, Sec 3, [4])
    - When submerged, every exposed compartment is damaged, bulkheads within 5 m of each other are breached, and intermediate stages are checked (Ch 9, Sec 3, [6])
  reserve-buoyancy:
    - Only weathertight volumes count; if flooding is shown instead, every space with ballast pumps or pipes is flooded (Ch 9, Sec 3, [7.2])
  midship-section:
    - Hull girder and scantlings are checked afloat, submerged and at any worse stage, with the full inertia over 0.4 L (Ch 9, Sec 4, [2.1], [4.1], [5.1])
    - Watertight boundaries take the deepest damaged waterline, and any fatigue life is stated (Ch 9, Sec 4, [3.5.2], [7.1.2])
  ballast-fmea:
    - It covers pumps, valves, control and monitoring in normal, degraded and emergency modes (Ch 9, Sec 5, [2.1])
  ballast-valves:
    - Each tank has a remote valve of sea-side quality that shuts on loss of power, moves slowly, and can be worked in an emergency (Ch 9, Sec 5, [2.7.1])
  ballast-air-system:
    - The tanks are guarded against overpressure (Ch 9, Sec 5, [2.8.1])
  ballast-power-control:
    - The central station controls and shows pumps, valves, levels, draughts and power, and speaks to the pump rooms and bridge (Ch 9, Sec 5, [2.9.1]; Sec 6, [2.3], [2.4])
  submersible-electrical:
    - The emergency source carries the emergency ballast functions as well as its other loads (Ch 9, Sec 6, [1.1.1])
  draught-gauging:
    - Draughts are gauged automatically, with an alarm at the deepest (Ch 9, Sec 6, [2.1.1])
  ballast-gauging:
    - Tank levels are gauged automatically and shown continuously at the central station (Ch 9, Sec 6, [2.2])
  open-deck-fire-fighting:
    - All of the cargo deck can be reached, as by hydrants on both sides at each end (Ch 9, Sec 7, [1])
  escape-routes:
    - There is a safe way between the ends of the ship in transit, and buoyancy towers are normally unmanned when submerged (Ch 9, Sec 7, [2])
  life-saving:
    - Any casing that is manned when submerged has its own life-saving appliances (Ch 9, Sec 7, [3.1.1])
