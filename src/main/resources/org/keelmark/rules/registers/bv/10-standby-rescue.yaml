title: Offshore service
notations:
  standby-rescue:
    name: standby rescue
    about: Stands by an offshore installation to rescue its people
    clause: Ch 10, Sec 1, [1.1.1]
    qualifiers:
      survivors: {label: Number of survivors, number: true, written: " ({} survivors)"}
      area: {label: "Operating area, if the outfit was adapted to it", written: " ({})"}
questions:
  standby-towing: Does the standby vessel tow?
  standby-spraying: Has the standby vessel a water spraying system?
rules:
  - {for: standby-rescue, if: standby-rescue.area, then: standby-rescue.survivors, say: An operating area is stated together with the number of survivors, clause: "Ch 10, Sec 1, [1.1.1]"}
datasheets:
  - calculators: bv-standby-rescue
    fields:
      survivors: {standby-rescue.survivors: $standby-rescue.survivors}
      namedOperatingArea: {standby-rescue.area: true, standby-rescue and not standby-rescue.area: false}
  - calculators: bv-tug-towing
    fields:
      serviceNotation: {standby-rescue and not any-tug: tug}
      operatingArea: {standby-rescue and not any-tug: unrestricted}
lists:
  - clause: Ch 10, Sec 1, [1.2.1]
    for: standby-rescue
    documents:
      rescue-areas: A | safety | Rescue areas | check bv-standby-rescue
      rescue-equipment: A | safety | Rescue and safety equipment plan | check bv-standby-rescue
      towing-arrangement: A | same | if standby-towing | check bv-tug-towing:winches+hooks+towlines+structures
      standby-winch: A | machinery | Towing winch and its quick release | if standby-towing | check bv-tug-towing:winches
      standby-hook: A | machinery | Towing hook and its quick release | if standby-towing | check bv-tug-towing:hooks
      standby-towing-supports: A | hull | Hull connection of winch and hook | if standby-towing | check bv-tug-towing:structures
      standby-windows: A | hull | Windows, glass and deadlights
  - for: standby-rescue
    documents:
      stability-booklet: A | same | at Ch 10, Sec 3, [1.1.1] | check bv-supply-stability
      fifi-self-protection: A | same | at Ch 10, Sec 3, [1.3.1] | if standby-spraying
  - for: standby-rescue
    if: standby-towing
    documents:
      stability-booklet: A | same | at Ch 10, Sec 3, [1.2.1] | check bv-tug-stability
      bollard-pull-procedure: A | same | at Ch 10, Sec 3, [2.1.1] | check bv-bollard-pull-trial:site
      bollard-pull-report: I | same | at Ch 10, Sec 3, [2.1.1] | check bv-bollard-pull-trial
    surveys:
      bollard-pull-test: same | at Ch 10, Sec 3, [2.1.1]
  - for: standby-rescue
    if: standby-towing
    documents:
      shell-expansion: A | same | at Ch 10, Sec 3, [2.1.1] | check bv-tug-hull:plating
      midship-section: A | same | at Ch 10, Sec 3, [2.1.1] | check bv-tug-hull:draught
      profile-and-decks: A | same | at Ch 10, Sec 3, [2.1.1] | check bv-tug-hull:openings
      rudder: A | same | at Ch 10, Sec 3, [2.1.1] | if rudder-fitted | check bv-tug-hull:rudder
  - for: standby-rescue
    documents:
      machinery-arrangement: A | same | at Ch 10, Sec 4, [1]
      single-line-diagram: A | same | at Ch 10, Sec 5, [1]
checklists:
  rescue-areas:
    - Each side has a lit rescue zone, clear of propellers and discharges and seen from the bridge (Ch 10, Sec 2)
    - Survivors reach the treatment room and their quarters easily (Ch 10, Sec 2)
    - Lifeboats and liferafts can be taken in tow (Ch 10, Sec 3, [2.2.1])
    - One person can handle the ship from the wheelhouse, and see the winching area and the rescue craft's launching (Ch 10, Sec 2, [1.1])
    - Rescue zones are marked and free of fenders, with rails that open, a non-slip deck and a way for stretchers (Ch 10, Sec 2, [2.1])
    - The winching area is clear, yellow, lit and non-slip, with a way for stretchers (Ch 10, Sec 2, [2.7])
    - There are sheltered spaces for decontamination and reception, and a cool one for the dead (Ch 10, Sec 2, [3.1] to [3.3], [3.6])
  rescue-equipment:
    - Each zone has a scrambling net that reaches the water; there are two rescue hooks, and the rescue craft and its davit are SOLAS approved (Ch 10, Sec 2, [2.2] to [2.5])
    - Under 500 GT, there are a line thrower, a signalling lamp, a whistle, a bell and gear for two swimmers (Ch 10, Sec 2, [2.6.1])
    - Showers give 40 °C for two hours, and there are meals for two days, blankets, clothes and medical equipment (Ch 10, Sec 2, [4])
  stability-booklet:
    - Free surfaces and deck cargo are allowed for as on a supply vessel; with water spraying, the jets heel the ship less than 5° (Ch 10, Sec 3, [1.1.1], [1.3.1])
  towing-arrangement:
    - Position, materials, brake, emergency release and chafe protection of the towing gear meet the rules for tugs (Ch 10, Sec 3, [2.1.1])
  midship-section:
    - Fenders, floors, bulwarks and the scantlings at 0.85 D meet the rules for tugs (Ch 10, Sec 3, [2.1.1])
  profile-and-decks:
    - Bollards, casings, emergency exits and hatch covers meet the rules for tugs (Ch 10, Sec 3, [2.1.1])
  bollard-pull-report:
    - Site, instruments, log and report meet the rules for a tug's trial (Ch 10, Sec 3, [2.1.1])
  fifi-self-protection:
    - The spray gives 10 l/min on each m² of exposed surface, and is built as on a fire-fighting ship (Ch 10, Sec 6, [1.1.1])
  machinery-arrangement:
    - There are two independent propulsion systems, and the ship can hold position in the weather of its area (Ch 10, Sec 4, [1.2])
    - Exhausts are high and have spark arresters, and any cargo system meets the rules for supply vessels (Ch 10, Sec 4, [1.1.1], [1.3.1])
  single-line-diagram:
    - All rescue equipment can run at once, and for an hour on emergency power (Ch 10, Sec 5, [1.1])
    - A searchlight on each side, worked from the bridge, gives 50 lux at 250 m (Ch 10, Sec 5, [1.2.1])
