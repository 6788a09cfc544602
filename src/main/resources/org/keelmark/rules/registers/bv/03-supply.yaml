title: Offshore service
notations:
  supply: {name: supply, about: Carries stores and bulk products to offshore units, clause: "Ch 3, Sec 1, [1.3.1]"}
  hnls:
    name: HNLS
    about: Carries hazardous and noxious liquids; compulsory for IBC Code products and contaminated backloads
    clause: Ch 3, Sec 1, [1.3.2]
    requires: supply
    qualifiers:
      low-flash: {label: Products with a flash point of 60 °C or less, options: [FP≤60°C], written: "-{}"}
      toxic: {label: Toxic products, options: [toxic], written: "-{}"}
      acids: {label: Acids, options: [acids], written: "-{}"}
      liquefied-gas: {label: Liquid carbon dioxide or nitrogen, options: [LG], written: "-{}"}
  wellstim:
    name: WELLSTIM
    about: Carries products for well stimulation
    clause: Ch 3, Sec 1, [1.3.3]
    requires: supply
    qualifiers:
      low-flash: {label: Products with a flash point of 60 °C or less, options: [FP≤60°C], written: "-{}"}
      toxic: {label: Toxic products, options: [toxic], written: "-{}"}
      acids: {label: Acids, options: [acids], written: "-{}"}
      liquefied-gas: {label: Liquid carbon dioxide or nitrogen, options: [LG], written: "-{}"}
  sds: {name: SDS, about: Subdivision and damage stability are verified, clause: "Ch 3, Sec 3, [3]"}
questions:
  cargo-heating: Is a cargo heating system fitted?
  inert-gas: Is an inert gas system fitted?
  deck-tanks: Are portable tanks carried on deck?
  code-equivalents: Is an equivalent to the OSV Chemical Code claimed?
lists:
  - clause: Ch 3, Sec 1, Tab 2
    for: supply
    documents:
      general-arrangement: I | same
      supply-access: A | safety | Access arrangement
      supply-openings: A | safety | Entrances, air inlets and openings of accommodation and machinery spaces
      capacity-plan: I | same | check bv-supply-tanks
      deck-cargo-stowage: I | hull | Stowage and lashing of deck cargo
      supply-tank-connections: A | hull | Connection of the cargo tanks to the hull
      supply-reinforcements: A | hull | Reinforcement under winches, rollers and lifting appliances
      supply-cargo-piping: A | machinery | Cargo piping diagram
      supply-tank-venting: A | machinery | Cargo tank venting diagram
      supply-gauging: A | machinery | Cargo tank gauging and overfill protection
      supply-cargo-area-bilge: A | machinery | Bilge and ballast diagram of the cargo area
      bilge-and-ballast: A | same
      supply-pump-room: A | machinery | Cargo pump room layout
      cargo-heating-system: A | machinery | Cargo heating diagram | if cargo-heating
      inert-gas-system: A | machinery | Inert gas system and plant | if inert-gas
      deck-tank-arrangement: A | hull, machinery | Deck tanks, with sea fastening, piping and product data | if deck-tanks
      hazardous-areas: A | electrical | Hazardous areas and their electrical equipment
      hazardous-area-cables: A | electrical | Cable types and safety ratings in hazardous areas
      supply-fire-fighting: A | safety | Fire extinguishing in the cargo area
      vapour-detection: A | safety | Fixed vapour detection
  - documents:
      stability-booklet: A | same | at Ch 3, Sec 3, [2] | for supply | check bv-supply-stability
      damage-stability: A | stability | Damage stability calculations | at Ch 3, Sec 3, [3] | for sds, hnls, wellstim
      supply-cargo-piping: A | same | at Ch 3, Sec 1, Tab 2 | for hnls, wellstim
      chemical-code-equivalents: A | safety | Equivalents to the OSV Chemical Code | at Ch 3, Sec 1, [1.1.5] | for hnls, wellstim | if code-equivalents
      deck-spread: A | machinery | Arrangement of the deck spread | at Ch 3, Sec 5, [7.1.2] | for supply | if deck-tanks
  - for: supply
    documents:
      shell-expansion: A | same | at Ch 3, Sec 4, [3.1.1] | check bv-supply-hull:plating
      midship-section: A | same | at Ch 3, Sec 4, [1.2], [3.2] | check bv-supply-hull:framing
      profile-and-decks: A | same | at Ch 3, Sec 4, [3.1], [4.2] | check bv-supply-hull:deck+deckhouses
      rudder: A | same | at Ch 3, Sec 4, [5.1.1] | if rudder-fitted | check bv-supply-hull:rudder
checklists:
  shell-expansion:
    - Every plate also meets main class (Ch 3, Sec 1, Tab 1)
    - Well-supported fenders run wherever the side, forecastle included, may be struck (Ch 3, Sec 4, [1.2.3])
  midship-section:
    - The stronger framing covers all of the area exposed to bumping (Ch 3, Sec 4, [1.2])
    - Cement and mud tanks spread their load over several primary members, also in a seaway (Ch 3, Sec 4, [1.4.1], [3.3.2])
    - Bulwark stays withstand shifting cargo, and a high bulwark's plating suits its share of the hull girder (Ch 3, Sec 4, [5.2])
  profile-and-decks:
    - The deck is strengthened under concentrated loads, and has fastenings for its cargo (Ch 3, Sec 4, [1.3])
    - Deckhouses are kept small and are well connected, and chain lockers are gas-safe (Ch 3, Sec 4, [4.2.2], [5.3.2])
  capacity-plan:
    - Cargo tanks are kept apart from machinery and accommodation as their products require (Ch 3, Sec 2)
  stability-booklet:
    - Free surfaces, trapped water and deck cargo are allowed for (Ch 3, Sec 3, [2])
    - No coastal relaxation is used by a ship with HNLS or WELLSTIM (Ch 3, Sec 3)
  supply-reinforcements:
    - Side, deck and stern are strengthened for contact and deck cargo (Ch 3, Sec 4)
  supply-cargo-piping:
    - Cargo lines are separate from other systems and from incompatible products (Ch 3, Sec 5)
    - Pumps can be stopped remotely, and vents discharge at a safe place (Ch 3, Sec 5)
  hazardous-areas:
    - Zones suit the products, and the equipment suits the zones (Ch 3, Sec 6)
  supply-fire-fighting:
    - The extinguishing medium suits the products and covers the cargo deck (Ch 3, Sec 7)
