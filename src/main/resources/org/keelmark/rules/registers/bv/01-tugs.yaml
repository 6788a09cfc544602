title: Tugs
notations:
  tug:
    name: tug
    about: Ship equipped for towing or pushing
    clause: Ch 1, Sec 1, [1.1.1]
    qualifiers:
      bollard-pull: {label: Design bollard pull (t), number: true, required: true, written: " (standardized design bollard pull = {} t)"}
      area: {label: Operating area, options: [operating within 5 miles from shore, operating ≤ 4 h from a place of refuge]}
  salvage-tug:
    name: salvage tug
    about: Tug with a salvage outfit
    clause: Ch 1, Sec 1, [1.1.1]
    qualifiers:
      bollard-pull: {label: Design bollard pull (t), number: true, required: true, written: " (standardized design bollard pull = {} t)"}
  escort-tug:
    name: escort tug
    about: Tug that steers and brakes a ship under way
    clause: Ch 1, Sec 1, [1.1.1]
    qualifiers:
      bollard-pull: {label: Design bollard pull (t), number: true, required: true, written: " (standardized design bollard pull = {} t"}
      braking-force: {label: Design maximum braking force (t), number: true, required: true, written: ", design maximum braking force = {} t"}
      escort-speed: {label: Design maximum escort speed (kn), number: true, required: true, written: ", design maximum escort speed = {} kn"}
      steering-force: {label: Design maximum steering force (t), number: true, required: true, written: ", design maximum steering force = {} t)"}
      area: {label: Operating area, options: [operating ≤ 4 h from a place of refuge]}
      waters: {label: Escort waters, options: [escort service limited to non-exposed waters]}
  barge-combined:
    name: barge combined
    about: The tug of an integrated tug and barge
    clause: Ch 1, Sec 4, [1.1]
    requires: any-tug
  tug-combined:
    name: tug combined
    about: The barge of an integrated tug and barge
    clause: Ch 1, Sec 4, [1.1]
families:
  any-tug: [tug, salvage-tug, escort-tug]
questions:
  gear-by-calculation: Is a towing winch or hook proved by calculation instead of a load test?
  towing-hook: Is a towing hook fitted?
  towing-winch: Is a towing winch fitted?
  rudder-fitted: Is a rudder fitted?
  escort-simulation: Is the escort performance found by computer simulation?
  escort-trials: Is the escort performance found by full-scale or model trials?
  removable-connection: Can the tug and the barge be parted at sea?
rules:
  - {one-of: [any-tug, tug-combined], clause: "Ch 1, Sec 4, [1.1.1]"}
datasheets:
  - calculators: bv-tug-towing
    fields:
      serviceNotation: {tug: tug, salvage-tug: salvage-tug, escort-tug: escort-tug}
      operatingArea:
        any-tug and not any-tug.area: unrestricted
        tug.area = operating within 5 miles from shore: within-5-miles
        any-tug.area = operating ≤ 4 h from a place of refuge: within-4h-of-refuge
      escortNonExposed: {escort-tug.waters: true, escort-tug and not escort-tug.waters: false}
      escortSpeed: {escort-tug: $escort-tug.escort-speed}
    at-least:
      escortTowlineForce: [$escort-tug.braking-force * 9.81, $escort-tug.steering-force * 9.81]
  - calculators: bv-tug-stability
    fields:
      serviceNotation: {escort-tug: escort-tug}
  - calculators: [bv-tug-towing, bv-tug-stability, bv-bollard-pull-trial]
    at-least:
      bollardPull: $any-tug.bollard-pull * 9.81
lists:
  - clause: Ch 1, Sec 3, [1.2.1]
    for: any-tug
    documents:
      towing-arrangement: A | hull | Towing arrangement and its connection to the hull, with design loads | check bv-tug-towing
  - for: any-tug
    documents:
      general-arrangement: A | same | at Ch 1, Sec 3, [2]
      stability-booklet: A | same | at Ch 1, Sec 2, [2.2.1] | check bv-tug-stability
      release-system-manual: A | machinery | Emergency release system, with performance, operating and survey instructions | at Ch 1, Sec 3, [2.7.4] | if towing-winch | check bv-tug-towing:winches
      towing-gear-calculation: A | machinery | Strength calculation of winch or hook in place of a load test | at Ch 1, Sec 5, [2.2.1], [2.3.1] | if gear-by-calculation | check bv-tug-towing:winches+hooks
      bollard-pull-procedure: A | machinery | Bollard pull test procedure, site and conditions | at Ch 1, Sec 5, [2.1.4] | check bv-bollard-pull-trial:site
      bollard-pull-report: I | machinery | Bollard pull trial report | at Ch 1, App 1, [8.1.1] | check bv-bollard-pull-trial
    surveys:
      towing-materials: Material certificates of the towing equipment | at Ch 1, Sec 3, [2.7.1]
      bollard-pull-test: Bollard pull test, with report and load cell certificate | at Ch 1, Sec 5, [2.1]
      towing-winch-test: Load and function tests of the towing winch | at Ch 1, Sec 5, [2.2] | if towing-winch
      towing-hook-test: Load and function tests of the towing hook | at Ch 1, Sec 5, [2.3] | if towing-hook
      release-system-test: Test of the emergency release system on board | at Ch 1, Sec 5, [2.4]
      salvage-outfit: Salvage equipment on board | at Ch 1, Sec 3, [4.1.1] | for salvage-tug
  - clause: Ch 1, Sec 5, [3.2.3]
    for: escort-tug
    if: escort-trials
    documents:
      escort-loading-conditions: I | stability | Loading conditions for escort service
      escort-test-speeds: I | stability | Range of escort test speeds
      escort-propulsion: I | machinery | Propulsion power and steering angles
      escort-forces: I | stability | Preliminary steering, braking and towline forces, with heel
      escort-route-deviation: I | stability | Route deviation of the escorted ship
      escort-preliminary-stability: I | stability | Preliminary escort stability calculations | check bv-tug-stability
      escort-arrangement: I | hull | Escort towing arrangement, with load cell and components | check bv-tug-towing:winches+towlines+structures+escort
      escort-bollard-pull: I | machinery | Bollard pull test documents for the escort trials
  - for: escort-tug
    documents:
      escort-arrangement: I | same | at Ch 1, Sec 2, [3.1.4] | check bv-tug-towing:winches+towlines+structures+escort
      escort-operating-limits: A | stability | Escort part of the stability booklet, with permitted heel and towline force | at Ch 1, Sec 2, [3.2.1] | check bv-tug-stability
      escort-simulation-basis: I | stability | Escort simulation, with its assumptions and results | at Ch 1, Sec 5, [3.1.1] | if escort-simulation
      escort-simulation-validation: I | stability | Validation of the escort simulation against tests | at Ch 1, Sec 5, [3.1.2] | if escort-simulation
    surveys:
      escort-performance-trials: Escort performance trials | at Ch 1, Sec 5, [3.2] | if escort-trials
      escort-equipment-test: Load and function tests of the escort winch | at Ch 1, Sec 5, [3.3]
      escort-limits-displayed: Table of permitted heel and towline force displayed in the wheelhouse | at Ch 1, Sec 2, [3.2.1]
  - clause: Ch 1, Sec 4, [1.4.1]
    for: [barge-combined, tug-combined]
    documents:
      combined-tug-fore: A | hull | Fore structure of the tug at the connection
      combined-barge-aft: A | hull | Aft structure of the barge at the connection
      combined-connection: A | hull | Details of the connection system
  - for: [barge-combined, tug-combined]
    documents:
      combined-disconnection: I | safety | Procedure for parting and rejoining at sea | at Ch 1, Sec 4, [1.3.1], [8.1.1] | if removable-connection
      combined-loading-manual: A | hull | Loading manual of the combination | at Ch 1, Sec 4, [3.7.2]
      combined-deflections: I | hull | Calculated deflections of the connection | at Ch 1, Sec 4, [5.2.5]
    surveys:
      combined-disconnection-test: Disconnection by one person within 5 minutes | at Ch 1, Sec 4, [8.1.1] | if removable-connection
      combined-partners: Partner units named on the certificate | at Ch 1, Sec 4, [1.1.2]
  - for: any-tug
    documents:
      shell-expansion: A | same | at Ch 1, Sec 3, [2.3.1] | check bv-tug-hull:plating
      midship-section: A | same | at Ch 1, Sec 3, [2.2], [2.3.1] | check bv-tug-hull:draught
      profile-and-decks: A | same | at Ch 1, Sec 3, [2.4] | check bv-tug-hull:openings
      rudder: A | same | at Ch 1, Sec 3, [2.5.1] | if rudder-fitted | check bv-tug-hull:rudder
  - for: [barge-combined, tug-combined]
    documents:
      stability-booklet: A | same | at Ch 1, Sec 4, [3.1.1], [4.1.1]
      combined-bulkheads: A | hull | Watertight bulkheads of the combined barge | at Ch 1, Sec 4, [2.1] | for tug-combined
      combined-scantlings: A | hull | Loads and scantlings of the combination | at Ch 1, Sec 4, [3], [4], [6]
checklists:
  shell-expansion:
    - The main-class thicknesses were worked out at the scantling draught (Ch 1, Sec 3, [2.3.1])
    - A strong fender runs at deck level, or loose fenders are backed by stiffeners (Ch 1, Sec 3, [2.2.2])
  midship-section:
    - Decks, stiffeners, girders and the hull girder are sized for the scantling draught (Ch 1, Sec 3, [2.3.1])
    - Floors in the machinery space have welded face plates (Ch 1, Sec 3, [2.2.3])
    - Bulwarks slope inboard, and on an escort tug run all round (Ch 1, Sec 3, [2.5.2], [3.1.2])
  profile-and-decks:
    - Any side-towing bollards stand on transverses, beams or bulkheads (Ch 1, Sec 3, [2.2.1])
    - The shaft line can be reached where there is no tunnel (Ch 1, Sec 3, [2.2.4])
    - Casings close weathertight, stand on girders and have their stiffeners joined to the deck (Ch 1, Sec 3, [2.4.1])
    - Emergency exits are high and near the centreline, with covers that the sea closes and that open from both sides (Ch 1, Sec 3, [2.4.2])
    - Hatch covers can be secured (Ch 1, Sec 3, [2.4.3])
  towing-arrangement:
    - Winch, hook and guides lie near the centreline and keep the heeling moment low (Ch 1, Sec 3, [2.7.1])
    - Load-bearing parts are of certified materials (Ch 1, Sec 3, [2.7.1])
    - Winch drive, brake and controls meet the rule (Ch 1, Sec 3, [2.7.3])
    - The emergency release works from every control station, also in a blackout (Ch 1, Sec 3, [2.7.4])
    - Any hook releases under load, locally and from the bridge (Ch 1, Sec 3, [2.7.5])
    - The towline is protected from chafe (Ch 1, Sec 3, [2.7.6])
    - Fenders and their supports suit pushing (Ch 1, Sec 3, [2.7.9])
    - Any reduction in anchors rests on true propulsion redundancy (Ch 1, Sec 3, [2.6.2])
  general-arrangement:
    - Casings, hatches and emergency exits have the rule heights (Ch 1, Sec 3, [2])
    - Any relaxation of the fire rules is allowed for this tug (Ch 1, Sec 1)
    - Any low ventilator of the machinery or emergency generator room is at least 900 mm high, near the centreline, drained and closable (Ch 1, Sec 2, [2.1.2])
  stability-booklet:
    - Openings that must stay open when towing count as downflooding points (Ch 1, Sec 2, [2.1])
    - Bollard pull, towing points, draughts and quick-release instructions are stated (Ch 1, Sec 2, [2.2.1])
    - The general intact criteria are met as well as the towing criteria (Ch 1, Sec 2, [2.3])
    - Any integrated tug and barge meets the criteria as one ship (Ch 1, Sec 4, [3.1.1], [4.1.1])
  bollard-pull-procedure:
    - The propeller wash runs free, and the site is no enclosed harbour (Ch 1, App 1, [3.9])
    - Load cell, shackles and power meters are rigged and calibrated as the Appendix asks (Ch 1, App 1, [4])
    - Four power settings are planned, with 15 minutes at full power, in each direction in which the tug tows (Ch 1, App 1, [6])
  bollard-pull-report:
    - Engine speed, draught, trim, propellers and fuel were as in service (Ch 1, App 1, [2.3], [5])
    - The log is sound, and each figure is the mean of the best five minutes (Ch 1, App 1, [7])
    - The report is complete, with the load cell's certificate (Ch 1, App 1, [8.1.1])
    - A hybrid pull is listed apart with its duration; a part-load trial was made only for want of a stronger bollard (Ch 1, App 1, [2.2.4], [9.1.1])
  escort-operating-limits:
    - The heeling moment comes from tests or a validated simulation (Ch 1, Sec 2, [3.1.3])
    - Every escort loading condition, speed and towline angle is covered (Ch 1, Sec 2, [3.1.4])
    - The master is told how to keep within the limits (Ch 1, Sec 2, [3.2.1])
    - A drawing locates the towing points and propulsion units, and the wire on the winches is in the loading conditions (Ch 1, Sec 2, [3.1.2], [3.1.6])
  escort-arrangement:
    - The winch measures and limits the towline force as its service needs (Ch 1, Sec 3, [3.2.3])
    - A calibrated inclinometer and the towline tension are displayed in the wheelhouse (Ch 1, Sec 2, [3.3.1]; Sec 3, [3.2.3])
    - The hull gives the lift and drag needed without undue trim, and the tug rights itself if propulsion is lost (Ch 1, Sec 3, [3.1.1]; Sec 1, [2.6.4])
  combined-connection:
    - The connection forces come from the motions of the pair at sea (Ch 1, Sec 4)
    - The tug can separate and take the barge in tow (Ch 1, Sec 4, [1.3.3])
    - The coupler is on the tug, is worked and indicated on the bridge, stays locked if its control fails, and has a local release (Ch 1, Sec 4, [5.1])
    - With the partial safety factors, equivalent stress is within Ry/1.275 and shear within 0.65 of that, pre-load included (Ch 1, Sec 4, [5.2.2] to [5.2.4])
  release-system-manual:
    - Release works at every load, heel and fleet angle, and the drum cannot spin free (Ch 1, Sec 3, [2.7.4])
    - The controls are guarded, override the emergency stop and can be cancelled from the bridge; the deck station is safe from a parting line (Ch 1, Sec 3, [2.7.4])
    - The bridge has alarms for low pressure and voltage, and control is hard-wired or of Category III (Ch 1, Sec 3, [2.7.4])
    - Performance, operation and survey are documented, and a novel design is also tested at 45° upwards with half the bollard pull (Ch 1, Sec 3, [2.7.4]; Sec 5, [2.4])
  towing-gear-calculation:
    - Every load-bearing part is covered, with buckling and fatigue where they matter (Ch 1, Sec 3, [2.7.3]; Sec 5, [2.2.1], [2.3.1])
  escort-simulation-basis:
    - The models of hull forces, thrust, their interaction, waves and transients are explained, with the inputs and outputs (Ch 1, Sec 5, [3.1.1], [3.1.3])
    - Forces, heel and angles are tabulated by speed and loading condition, for the greatest steering force, braking force and heel (Ch 1, Sec 5, [3.1.4])
  escort-simulation-validation:
    - The simulation agrees with full-scale or model tests (Ch 1, Sec 5, [3.1.2])
  escort-forces:
    - The trials will cover every escort loading condition, speed and towline angle, allowing for any scale effect (Ch 1, Sec 5, [3.2])
  combined-tug-fore:
    - The bow is reinforced for the connection forces, and lines up with the barge where the connection is rigid (Ch 1, Sec 4, [5.2.1], [6.1])
  combined-barge-aft:
    - The stern and any notch walls take the connection's bending, shear and torque, and line up with the tug where it is rigid (Ch 1, Sec 4, [5.2], [6.4])
  combined-deflections:
    - Deflection and pre-load leave no hammering (Ch 1, Sec 4, [5.2.5])
  combined-disconnection:
    - One person can part the pair within 5 minutes, and the sea states for parting and rejoining are stated (Ch 1, Sec 4, [1.3.1], [8.1.1])
  combined-loading-manual:
    - It gives the conditions at sea and in port, permissible moments and shear forces along the combination, and loading sequences (Ch 1, Sec 4, [3.7.2])
  combined-bulkheads:
    - A full-width bulkhead stands forward of the connection; the collision bulkhead is between 0.05 of the pair's length or 10 m, and 0.08 of the barge's (Ch 1, Sec 4, [2.1])
  combined-scantlings:
    - Loads are those of one ship of the combination's size, at a draught of at least 0.85 D, and neither unit is lighter than it would be alone (Ch 1, Sec 4, [3.3] to [3.8], [4.3] to [4.8], [6])
    - Freeboard, anchors, rudder and steering gear suit the combination as well as each unit (Ch 1, Sec 4, [3.2], [3.9], [4.2], [7.1])
