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
      machinery-arrangement: A | same | at Ch 5 2.3.2.1
      general-arrangement: A | same | at Ch 5 2.3.3.1
      special-windows: A | hull | Frames and tests of any non-standard windows | at Ch 5 2.5.6.8 | if offshore-service.harsh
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
checklists:
  shell-expansion:
    - The plates of an offshore service vessel also meet main class (Ch 5 2.2.1.2)
    - Fenders run along both decks with inclined ones between, or the thick strake runs all the way where they are omitted (Ch 5 2.2.1.1, 2.2.1.2)
    - The flat bottom aft is well stiffened (Ch 5 2.2.1.4)
  midship-section:
    - Side, deck and deckhouses are strengthened for offshore service (Ch 5 2.2, 2.5)
    - With the +, open rails are amply supported, and web frames are well connected at both ends (Ch 5 2.5.1.1, 2.5.3.4)
  profile-and-decks:
    - An offshore cargo deck and its flush hatches carry the design load, with fittings protected and water freed (Ch 5 2.2.2 to 2.2.4)
    - Below 100 m the cargo deck is sized with k of 1.5 within 0.2 L of the ends and 1.3 elsewhere, and it is strengthened under heavy units (Ch 5 2.2.2.1, 2.2.2.3)
    - Doors are shielded from deck cargo; with the +, exposed ones are of steel with the sills of a deck lower, and ways below start a deck up or have two doors (Ch 5 2.2.3, 2.5.2)
    - Where anchors are handled, the deck next to the stern is strengthened to match the stern (Ch 5 2.5.3.1, 3.2.2.1)
  machinery-arrangement:
    - Diesel exhausts have spark arresters (Ch 5 2.3.2.1, 6.1.4.1)
  general-arrangement:
    - A vessel that anchors near installations without dynamic positioning has precautions, such as heavier and longer cable (Ch 5 2.3.3.1)
  windows:
    - Side scuttles and deadlights are of the kind that their place requires, and β is read rightly from the figure (Ch 5 2.5.6)
    - No side scuttle lies below the third tier in the forward 0.1 L, and a handrail is considered at large windows that start within 900 mm of the deck (Ch 5 2.5.6.1, 2.5.6.9)
  stability-booklet:
    - The loading conditions of each service are included (Ch 5 2.4)
    - The booklet gives limiting KG or GM curves, the permitted deck cargo, and limits of bending moment and shear force (Ch 5 2.4.1.3)
    - Conditions allow for full and empty cargo tanks, free surfaces, and trapped water of 10 to 30 % in pipe cargo (Ch 5 2.4.2.2)
    - Where icing is expected, 30 kg/m² on decks and fronts and 15 kg/m² on the sides are included (Ch 5 2.4.2.3)
    - The freeboard at the stern is at least 0.005 L in every condition (Ch 5 2.4.3.2)
  preliminary-damage-stability:
    - The damage cases and criteria of IMO resolution MSC.235(82) are met (Ch 5 5.2.2.1)
  final-damage-stability:
    - The damage cases and criteria of IMO resolution MSC.235(82) are met with the approved lightweight (Ch 5 5.2.2.1)
  damage-stability-manual:
    - Limiting KG or GM curves for intact and damaged conditions combine into one permitted range (Ch 5 5.2.1.1)
  dry-bulk-piping:
    - Pipe walls and routes suit abrasive cargo (Ch 5 4.2)
    - In the engine room, pipes are welded with walls of 6.3 to 8.8 mm by diameter, tank tops are closed off by steel, and doors carry a notice (Ch 5 4.2.2.1 to 4.2.2.3)
    - The tanks are certified as pressure vessels (Ch 5 4.2.2.4)
  liquid-mud-piping:
    - Cargo pumps can be stopped from the cargo control position and from a safe place outside the cargo area (Ch 5 4.2.1.2)
    - Systems that must not mix are parted by spectacle flanges or spools, and not by valves alone (Ch 5 4.2.1.3)
    - The mud's flash point is at least 60 °C, and each overflow has twice the area of the filling pipe (Ch 5 4.2.3)
