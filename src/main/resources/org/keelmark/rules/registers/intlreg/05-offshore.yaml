title: Offshore service, tugs and barges
notations:
  offshore-service:
    name: Offshore Service Vessel
    about: Serves offshore installations
    clause: Ch 5 2.1.1.4
    qualifiers:
      harsh: {label: Strengthened for harsh weather, options: ["+"]}
      deck-load: {label: Deck load above 1.5 t/m², options: [DK(+)]}
  anchor-handling: {name: Anchor Handling, about: Handles anchors and tows offshore, clause: Ch 5 3.1.1.6, requires: offshore-service}
  towing: {name: Towing, about: Tows offshore, clause: Ch 5 3.1.1.6, requires: offshore-service}
  supply: {name: Supply, about: Supplies offshore installations, clause: Ch 5 4.1.1.4, requires: offshore-service}
  ahts: {name: AHTS, about: Anchor Handling and Supply together, clause: Ch 5 2.1.1.5, requires: offshore-service}
  sf: {name: SF, about: Damage stability of an offshore vessel of 24 m or more, clause: Ch 5 5.1.1.1}
  standby:
    name: Standby Vessel
    about: Stands by an installation to rescue its people
    clause: Ch 5 6.1.1
    qualifiers:
      harsh: {label: Strengthened for harsh weather, options: [S], written: " ({})"}
  fire-fighter:
    name: Fire Fighter
    about: Fights fires on ships and structures
    clause: Ch 5 7.1.1
    qualifiers:
      close: {label: Early fire-fighting close by, options: [I, I+]}
      distant: {label: Long fire-fighting from a distance, options: [II, III]}
  fire-fighter-capability: {name: Fire Fighter Capability, about: Meets the fire-fighting rules in part, clause: Ch 5 7.1.1.2}
  lfl: {name: LFL, about: Carries liquids with a flash point from 43 to 60 °C, clause: Ch 5 8.1.1.3}
  lfl-star: {name: LFL*, about: Carries liquids with a flash point below 43 °C, clause: Ch 5 8.1.1.3}
  tug: {name: Tug, about: Tows in harbour and at sea, clause: Ch 5 9.1.1.4}
  barge:
    name: Barge
    about: Has little or no propulsion of its own
    clause: Ch 5 10.1.1
    qualifiers:
      cargo: {label: "Cargo: Deck Cargo, Oil, Liquefied Gas or a chemical", written: " for {}"}
  concrete-barge:
    name: Concrete Barge
    about: Barge with a concrete hull
    clause: Ch 5 10.1.1
    qualifiers:
      survey: {label: Built for survey in the water, options: [BIS], required: true}
families:
  offshore-towing: [anchor-handling, towing, ahts]
  towing-vessel: [offshore-towing, tug]
  any-fire-fighter: [fire-fighter, fire-fighter-capability]
  low-flash-liquids: [lfl, lfl-star]
  any-barge: [barge, concrete-barge]
questions:
  towing-winch: Is a towing winch fitted?
  towing-hook: Is a towing hook fitted?
  strong-forgings: Is any forged or cast part of the towing gear stronger than 650 N/mm²?
  barge-rudder: Has the barge a rudder?
  manned-barge: Will the barge carry 36 persons or more?
rules:
  - {one-of: any-fire-fighter, clause: Ch 5 7.1.1.2}
  - {one-of: low-flash-liquids, clause: Ch 5 8.1.1.3}
  - {one-of: any-barge, clause: Ch 5 10.1.1}
  - {for: fire-fighter, then: fire-fighter.close or fire-fighter.distant, say: "Fire Fighter needs at least one of I, I+, II and III", clause: Ch 5 7.1.1.1}
borrows:
  - for: barge
    if: barge.cargo ~ oil/oils/crude/petroleum/diesel/gasoline/petrol/gasoil/kerosene/naphtha/bitumen/asphalt/bunker/bunkers/hfo/mdo/mgo
    like: product-tanker
    clause: Ch 5 Table 10.1.1
  - {for: barge, if: barge.cargo ~ crude, like: oil-tanker, clause: Ch 5 Table 10.1.1}
  - for: barge
    if: barge.cargo ~ liquefied/liquified/lng/lpg/methane/ethane/ethylene/propane/propylene/butane/butadiene/ammonia/vcm/co2 or barge.cargo ~ gas and not barge.cargo ~ oil
    like: gas-tanker
    clause: Ch 5 Table 10.1.1
cautions:
  - for: barge
    if: barge.cargo
    unless: barge.cargo ~ deck/oil/oils/crude/gas/liquefied/liquified/lng/lpg
    say: The barge's cargo is not named as Deck Cargo, Oil or Liquefied Gas, so see that the register has the documents for it
    clause: Ch 5 Table 10.1.1
datasheets:
  - calculators: intlreg-standby
    fields:
      strengthened: {standby.harsh: true, standby and not standby.harsh: false}
      offshoreServiceVessel: {offshore-service: true, not offshore-service: false}
  - calculators: intlreg-lfl
    fields:
      notation: {lfl: lfl, lfl-star: lfl-star}
  - calculators: intlreg-osv-hull
    fields:
      enhanced: {offshore-service.harsh: true, offshore-service and not offshore-service.harsh: false}
      handlesAnchors: {anchor-handling or ahts: true}
  - calculators: [intlreg-tug-towing, intlreg-tug-stability]
    fields:
      notation:
        escort-vessel: escort
        anchor-handling or ahts: anchor-handling
        towing and not anchor-handling and not ahts: towing
        tug and not escort-vessel and not offshore-towing: tug
        standby and not towing-vessel: standby
  - calculators: intlreg-tug-towing
    fields:
      notation: {any-barge: barge}
      standbyVessel: {standby and towing-vessel: true, not standby: false}
  - calculators: intlreg-fire-fighting
    fields:
      qualifier: {fire-fighter.close: $fire-fighter.close, fire-fighter.distant: $fire-fighter.distant}
lists:
  - clause: Ch 5 Table 2.1.2
    for: offshore-service
    if: offshore-service.harsh
    documents:
      independent-tanks: A | hull | Any independent cargo tanks and their supports | check intlreg-osv-hull:supports
      stowage-racks: A | hull | Stowage racks and their supports | check intlreg-osv-hull:stow-racks
      windows: A | hull | Windows, glass and deadlights | check intlreg-osv-hull:windows
  - for: offshore-service
    documents:
      shell-expansion: A | same | at Ch 5 2.2.1 | check intlreg-osv-hull:plating
      midship-section: A | same | at Ch 5 2.2 | check intlreg-osv-hull:framing
      profile-and-decks: A | same | at Ch 5 2.2.2 | check intlreg-osv-hull:deck+stow-racks+supports+deckhouses
      rudder: A | same | at Ch 5 2.3.1.1 | check intlreg-osv-hull:rudder
      stability-booklet: A | same | at Ch 5 2.4 | for offshore-service, sf, standby, low-flash-liquids
      special-windows: A | hull | Frames and tests of any non-standard windows | at Ch 5 2.5.6.8 | if offshore-service.harsh
  - clause: Ch 5 Table 3.1.2
    for: offshore-towing
    documents:
      towing-arrangement: I | hull | Towing or anchor handling arrangement | check intlreg-tug-towing:arrangement+winches+hooks+shark-jaw+towing-pins
      bollard-pull-procedure: A | machinery | Bollard pull test procedure
      towing-gear-test-procedure: A | machinery | Test procedure for the winch and towing equipment
      winch-criteria: I | machinery | Design criteria of the winch | if towing-winch or anchor-handling or ahts
      winch-assembly: I | machinery | Assembly drawing of the winch | if towing-winch or anchor-handling or ahts
      winch-details: A | machinery | Detail drawings of the winch | if towing-winch or anchor-handling or ahts | check intlreg-tug-towing:winches
      winch-analysis: I | machinery | Strength analysis of the winch | if towing-winch or anchor-handling or ahts
      winch-ndt: A | machinery | Non-destructive testing plan of the winch | if towing-winch or anchor-handling or ahts
      shark-jaw-criteria: I | machinery | Design criteria of the shark jaw
      shark-jaw-assembly: I | machinery | Assembly drawing of the shark jaw
      shark-jaw-details: A | machinery | Detail drawings of the shark jaw | check intlreg-tug-towing:shark-jaw
      shark-jaw-analysis: I | machinery | Strength analysis of the shark jaw
      shark-jaw-ndt: A | machinery | Non-destructive testing plan of the shark jaw
      towing-pin-criteria: I | machinery | Design criteria of the towing pins
      towing-pin-assembly: I | machinery | Assembly drawing of the towing pins
      towing-pin-details: A | machinery | Detail drawings of the towing pins | check intlreg-tug-towing:towing-pins
      towing-pin-analysis: I | machinery | Strength analysis of the towing pins
      towing-pin-ndt: A | machinery | Non-destructive testing plan of the towing pins
      deck-gear-foundations: A | hull | Foundations of stern roller, shark jaw and towing pins | check intlreg-tug-towing:deck-gear-foundations
      towing-foundations: A | hull | Foundations of the winch, hook and other towing equipment | check intlreg-tug-towing:towing-foundations
    surveys:
      towing-gear-certificates: Product certificates of the towing equipment | at Ch 5 3.1.4.1
      towing-material-certificates: Material certificates of the towing equipment | at Ch 5 3.1.4.2, 3.1.4.3
  - clause: Ch 5 Table 4.1.1
    for: [supply, ahts]
    documents:
      dry-bulk-piping: A | machinery | Cement and dry mud piping
      liquid-mud-piping: A | machinery | Liquid mud piping
    surveys:
      supply-pump-certificates: Certificates of cargo valves and of pumps for flammable liquids | at Ch 5 4.1.3
  - clause: Ch 5 Table 5.1.1
    for: [sf, standby, low-flash-liquids, diving]
    documents:
      preliminary-damage-stability: A | same
      final-damage-stability: A | same
      watertight-integrity: A | same
  - for: [sf, standby, low-flash-liquids]
    documents:
      damage-stability-manual: A | stability | Damage stability manual | at Ch 5 5.2.1.1
  - clause: Ch 5 Table 6.1.1
    for: standby
    documents:
      rescue-areas: A | safety | Rescue areas | check intlreg-standby:rescue-zones
      rescue-equipment: A | safety | Rescue and safety equipment plan | check intlreg-standby:equipment
      towing-arrangement: I | same | check intlreg-tug-towing:arrangement+winches+hooks+shark-jaw+towing-pins
      towing-foundations: A | same | check intlreg-tug-towing:towing-foundations+deck-gear-foundations
      hook-details: A | same | if towing-hook | check intlreg-tug-towing:hooks
      windows: A | same | if standby.harsh | check intlreg-standby:windows
      survivor-spaces: A | safety | Spaces for survivors | check intlreg-standby:survivors
      survivor-capacity: A | safety | Calculation of the survivor capacity | check intlreg-standby:survivors
    surveys:
      loose-gear-certificates: Test certificates of the loose towing gear | at Ch 5 6.1.3.3
  - for: standby
    documents:
      shell-expansion: A | same | at Ch 5 6.2.1.2 | check intlreg-standby:plating
      midship-section: A | same | at Ch 5 6.2.1 | check intlreg-standby:framing
      profile-and-decks: A | same | at Ch 5 6.2.1.3, 6.6.1 | check intlreg-standby:decks
  - clause: Ch 5 Table 7.1.1
    for: any-fire-fighter
    documents:
      fifi-sea-chests: A | machinery | Sea chests of the monitors
      fifi-boundaries: A | safety | Fire protection of the outer boundaries | if fire-fighter.close = I+
      fifi-manual: A | safety | Fire-fighting operation manual
      fifi-maintenance: A | safety | Maintenance manual of the fire-fighting plant
      fifi-piping: A | machinery | Water supply diagram for fire-fighting
      fifi-capacity: A | machinery | Water capacity for fire-fighting
      fifi-arrangement: A | machinery | Arrangement of the water supply for fire-fighting
      fifi-self-protection: A | safety | Self-protection water spray | if fire-fighter.close
      fifi-foundations: A | hull | Supports of pumps, drivers and monitors
      fifi-monitors: A | machinery | Monitor system, with throw length and height
      fifi-foam-generator: A | safety | Portable foam generator | if fire-fighter.distant
      fifi-outfits: A | safety | Firefighters' outfits
      fifi-air-compressor: A | safety | Breathing air compressor
      fifi-floodlights: A | electrical | Floodlights
      stability-booklet: A | same
    surveys:
      fifi-certificates: Certificates of fire pumps, compressor, piping and foam | at Ch 5 Table 7.1.2
  - for: fire-fighter
    documents:
      fifi-monitors: A | same | at Ch 5 Table 7.4.1 | check intlreg-fire-fighting:systems
      fifi-thrust-balance: A | stability | Balance of monitor and thruster forces | at Ch 5 7.9.1.1
      stability-booklet: A | same | at Ch 5 7.9.1.3 | check intlreg-fire-fighting:stability
  - clause: Ch 5 Table 8.1.1
    for: low-flash-liquids
    documents:
      cargo-piping: A | same | check intlreg-lfl:venting
      lfl-manual: A | safety | Operation manual for low flash point liquids
      inert-gas-distribution: A | same | if inert-gas | check intlreg-lfl:inert-gas
      inert-gas-control: A | same | if inert-gas
      cargo-heating-system: A | same | if cargo-heating | check intlreg-lfl:heating
      hazardous-areas: A | same | check intlreg-lfl:hazardous-areas
      cargo-area-ventilation: A | same
      cargo-area-fans: A | same
      vent-valves: I | same
      hazardous-area-equipment: I | same
      ex-equipment-list: A | electrical | List of explosion-protected equipment
      hazardous-area-maintenance: I | same
      intrinsically-safe-circuits: A | same
      level-gauging-control: A | same
      level-alarm-control: A | same | check intlreg-lfl:level-alarm
      cargo-valve-control: A | same
      gas-detection-control: A | same
      gas-detection-arrangement: A | same
      leak-detection-arrangement: A | safety | Arrangement of any leak detection in the cofferdams
      leak-detection-control: A | electrical | Control and monitoring of any cofferdam leak detection
      deck-foam: A | same | check intlreg-lfl:foam
      exhaust-systems: I | machinery | Exhaust systems, with spark arresters
      internal-access: A | hull | Access to tanks and cofferdams | check intlreg-lfl:access
    surveys:
      cargo-control-certificates: same | at Ch 5 Table 8.1.2
  - for: low-flash-liquids
    documents:
      general-arrangement: A | same | at Ch 5 8.1.4.1, 8.2.1 | check intlreg-lfl:tanks
  - clause: Ch 5 Table 9.1.2
    for: tug
    documents:
      towing-arrangement: I | same | check intlreg-tug-towing:arrangement+winches+hooks+shark-jaw+towing-pins
      bollard-pull-procedure: A | same
      towing-gear-test-procedure: A | same
      winch-criteria: I | same | if towing-winch
      winch-assembly: I | same | if towing-winch
      winch-details: A | same | if towing-winch | check intlreg-tug-towing:winches
      winch-analysis: I | same | if towing-winch
      winch-ndt: A | same | if towing-winch
      hook-criteria: I | machinery | Design criteria of the towing hook | if towing-hook
      hook-assembly: I | machinery | Assembly drawing of the towing hook | if towing-hook
      hook-details: A | machinery | Detail drawings of the towing hook and its release | if towing-hook | check intlreg-tug-towing:hooks
      hook-analysis: I | machinery | Strength analysis of the towing hook | if towing-hook
      hook-ndt: A | machinery | Non-destructive testing plan of the towing hook | if towing-hook
      towing-foundations: A | same | check intlreg-tug-towing:towing-foundations+deck-gear-foundations
    surveys:
      towing-gear-certificates: same | at Ch 5 9.1.4.1
      towing-material-certificates: same | at Ch 5 9.1.4.2, 9.1.4.3
  - for: towing-vessel
    documents:
      stability-booklet: A | same | at Ch 5 9.5.1 | for towing-vessel, standby | check intlreg-tug-stability
      strong-steel: A | machinery | Specification of the high-strength forgings and castings | at Ch 5 3.3.2.3, 9.4.3.3 | if strong-forgings
      lfl-cargo-list: A | safety | List of low flash point cargoes | at Ch 5 8.1.1.4 | for low-flash-liquids
    surveys:
      bollard-pull-test: Bollard pull test and certificate | at Ch 5 9.1.5.4
      towing-gear-tests: Tests of the winch and towing equipment on board | at Ch 5 9.1.5
  - clause: Ch 5 Table 10.1.2
    for: any-barge
    documents:
      towing-arrangement: I | same | check intlreg-tug-towing:arrangement+winches+hooks+shark-jaw+towing-pins
      towing-foundations: A | same | check intlreg-tug-towing:towing-foundations+deck-gear-foundations
  - clause: Ch 5 Table 10.1.3
    for: any-barge
    if: manned-barge
    documents:
      fire-control-plan: A | same
      safety-plan: A | safety | Safety plan
      structural-fire-protection: A | same
      fire-penetrations: A | same
      fire-detection-control: A | same
      fire-detection-arrangement: A | same
      fire-main: A | same
      fire-main-capacity: A | same
      fire-main-arrangement: A | same
      fixed-fire-extinguishing: A | same
      escape-routes: A | safety | Means of escape
      ventilation-ducts: A | safety | Ventilation ducts and their instruments
      life-saving: A | safety | Life-saving arrangement
  - for: any-barge
    documents:
      barge-point-loads: A | hull | Any heavy point loads on deck | at Ch 5 10.3.5.2
      flag-acceptance: I | safety | Evidence of the flag's acceptance of the safety arrangements | at Ch 5 10.10.1.2
  - for: tug
    documents:
      shell-expansion: A | same | at Ch 5 9.2.1.1 | check intlreg-tug-hull:plating
      midship-section: A | same | at Ch 5 9.2.1.1 | check intlreg-tug-hull:draught
      profile-and-decks: A | same | at Ch 5 9.2.2, 9.2.4 | check intlreg-tug-hull:fore-peak+openings
      rudder: A | same | at Ch 5 9.3.1.1, 9.3.2.1 | check intlreg-tug-hull:rudder
  - for: barge
    documents:
      shell-expansion: A | same | at Ch 5 10.3.3 | check intlreg-barge-hull:plating
      midship-section: A | same | at Ch 5 10.3.1 to 10.3.4 | check intlreg-barge-hull:girder+framing
      profile-and-decks: A | same | at Ch 5 10.3.3, 10.4.1.1 | check intlreg-barge-hull:deck
      rudder: A | same | at Ch 5 10.5.1.1 | if barge-rudder | check intlreg-barge-hull:rudder
checklists:
  midship-section:
    - Side, deck and deckhouses are strengthened for offshore service (Ch 5 2.2, 2.5)
    - A tug's frames, girders and hull girder are sized for the scantling draught (Ch 5 9.2.1.1)
    - A barge's structure is checked for buckling, for tank pressures and as a grillage (Ch 5 10.3.3 to 10.3.5)
  shell-expansion:
    - The plates of a tug or an offshore service vessel meet main class (Ch 5 2.2.1.2, 9.2.1.1)
    - Their sides have fenders, or are strengthened instead along the whole length concerned (Ch 5 2.2.1.1, 9.2.3.1)
    - The flat bottom is stiffened aft on an offshore service vessel, and against slamming on a barge over 100 m (Ch 5 2.2.1.4, 10.3.4.5)
  profile-and-decks:
    - An offshore cargo deck and its flush hatches carry the design load, with fittings protected and water freed (Ch 5 2.2.2 to 2.2.4)
    - A tug's escape, doors and side scuttles close weathertight and are of the required kind (Ch 5 9.2.4 to 9.2.6)
    - A standby vessel has two propulsion systems, spark arresters and freeing ports, and with (S) the stronger doors (Ch 5 6.1.4, 6.1.5, 6.2.2, 6.6.2)
    - A barge has a collision and an aft end bulkhead, and strength enough outside its midship part (Ch 5 10.2.1.1, 10.3.1.3)
  windows:
    - Side scuttles and deadlights are of the kind that their place requires, and β is read rightly from the figure (Ch 5 2.5.6)
  towing-arrangement:
    - Towline paths, points of attack, design loads and emergency release are shown (Ch 5 3.1.3, 9.1.3)
    - The towline runs freely over its whole sector (Ch 5 3.3, 9.4)
  winch-details:
    - The brake holds and the emergency release works without main power (Ch 5 3.3.3, 9.4.5)
    - The line can part from the drum, and the winch is worked from a safe place (Ch 5 3.3.3, 9.4.5)
  stability-booklet:
    - The loading conditions of each service are included (Ch 5 2.4)
    - Towing and monitor heeling levers are plotted, with their assumptions (Ch 5 7.9.1.3, 9.5.1.7)
  dry-bulk-piping:
    - Pipe walls and routes suit abrasive cargo (Ch 5 4.2)
  rescue-areas:
    - Each side has a lit, marked rescue zone, clear of propellers and discharges (Ch 5 6.3)
  rescue-equipment:
    - The rescue craft and its launching are of approved types, and the treatment room is stocked (Ch 5 6.3.3.1, 6.4)
  general-arrangement:
    - Low flash point tanks have cofferdams that can be flooded, and no safe space lies in the cargo area (Ch 5 8.2)
  deck-foam:
    - The protected area takes in every connection, valve and opening, and the system starts from a safe place (Ch 5 8.5.2)
  fifi-monitors:
    - Monitors, pumps and sea suctions are arranged and controlled as the qualifier needs (Ch 5 Sec 7)
  lfl-manual:
    - Tanks are separated from the shell and from safe spaces, and the manual covers each cargo (Ch 5 Sec 8)
