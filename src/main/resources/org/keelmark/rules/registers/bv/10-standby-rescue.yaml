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
checklists:
  rescue-areas:
    - Each side has a lit rescue zone, clear of propellers and discharges and seen from the bridge (Ch 10, Sec 2)
    - Survivors reach the treatment room and their quarters easily (Ch 10, Sec 2)
    - Lifeboats and liferafts can be taken in tow (Ch 10, Sec 3, [2.2.1])
