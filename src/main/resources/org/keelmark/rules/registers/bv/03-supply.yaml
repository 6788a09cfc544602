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
    - Above 1,000 m³ of oil there are slop tanks; cargo heated to 90 °C or more, or oil with a flash point of 60 °C or less, has special agreement (Ch 3, Sec 2, [1.3.3]; Sec 1, [1.1])
  stability-booklet:
    - Free surfaces, trapped water and deck cargo are allowed for (Ch 3, Sec 3, [2])
    - No coastal relaxation is used by a ship with HNLS or WELLSTIM (Ch 3, Sec 3)
    - The criteria of Part B are met, or are shown to be impracticable; they hold with any anti-roll device working (Ch 3, Sec 3, [2.1])
  supply-reinforcements:
    - Side, deck and stern are strengthened for contact and deck cargo (Ch 3, Sec 4)
    - The structure at stern rollers takes the designer's loads, and any towline can be released quickly (Ch 3, Sec 4, [4.1], [5.3.3])
  supply-cargo-piping:
    - Cargo lines are separate from other systems and from incompatible products (Ch 3, Sec 5)
    - Pumps can be stopped remotely, and vents discharge at a safe place (Ch 3, Sec 5)
    - Pumps have relief valves to their suctions, and the pressure and temperature monitoring of Tab 1 (Ch 3, Sec 5, [4.1])
    - Materials and design follow the rules for tankers, with discharge control above 1,000 m³ of oil (Ch 3, Sec 5, [2.2], [2.3])
    - With HNLS or WELLSTIM, piping, transfer control and hoses meet the OSV Chemical Code, with its additions for acids and liquefied gases (Ch 3, Sec 5, [2.4], [2.5], [5.5], [8])
  hazardous-areas:
    - Zones suit the products, and the equipment suits the zones (Ch 3, Sec 6)
  supply-fire-fighting:
    - The extinguishing medium suits the products and covers the cargo deck (Ch 3, Sec 7)
    - An oil carrier of 500 GT or more is equipped as one of 2,000 GT; any has two more outfits, and spark arresters on the diesel exhausts (Ch 3, Sec 7, [3.1], [4.1]; Sec 5, [1.2.1])
    - With HNLS or WELLSTIM, fire-fighting and personal protection meet the OSV Chemical Code (Ch 3, Sec 7, [3.2], [4.2], [4.3])
  general-arrangement:
    - Machinery and living spaces lie behind watertight bulkheads, and an afterpeak bulkhead reaches the freeboard deck (Ch 3, Sec 2, [1.1])
    - Freeing ports are 50 % larger than main class asks, pass through any box bulwark, and have no shutters where ice may form (Ch 3, Sec 2, [3.1.3], [3.1.4])
    - With HNLS or WELLSTIM, double bottom, bulkheads, tank positions and segregation meet the OSV Chemical Code (Ch 3, Sec 2, [1.2], [2.2])
  supply-access:
    - Oil tanks are entered from the open deck, by openings of 600 × 600 mm, or 600 × 800 mm if vertical (Ch 3, Sec 2, [2.1])
    - A way from the cargo deck to the machinery has two weathertight closures, and spaces under that deck are entered from the superstructure (Ch 3, Sec 2, [3.1.5])
    - With HNLS or WELLSTIM, access and walkways in the cargo area meet the OSV Chemical Code (Ch 3, Sec 2, [2.2])
  supply-openings:
    - Windows that open are only in sheltered places above the forecastle, and those facing hazardous areas close gas-tight (Ch 3, Sec 2, [3.1.1], [3.1.2])
    - With low-flash, toxic or acid products, entrances and air inlets keep the OSV Chemical Code's distances, or lead only to A-60 spaces (Ch 3, Sec 2, [2.2]; Sec 5, [1.6] to [1.8]; Sec 7, [2.1])
  damage-stability:
    - Damage has the extent of Tab 1 between any two bulkheads, lesser damage is tried, and steps, pipes and permeabilities are allowed for (Ch 3, Sec 3, [3.1.2] to [3.1.6])
    - At every stage openings stay dry, heel is within 15° (17° with the deck dry), and GZ reaches 0.10 m over a range of 20° (Ch 3, Sec 3, [3.1.8])
    - With HNLS or WELLSTIM, the damage standard suits the quantity and type of the products and the ship's length (Ch 3, Sec 3, [3.1.9])
  supply-tank-connections:
    - Tanks are sized for the cargo's density and temperature; with HNLS or WELLSTIM, their type, suction wells and acid protection suit the products (Ch 3, Sec 4, [1.5], [1.6], [4.3]; Sec 5, [3])
  supply-tank-venting:
    - Cargo vents are independent of all others and have flame screens; those of chemicals and backloads meet the OSV Chemical Code (Ch 3, Sec 5, [5.2] to [5.4])
  supply-gauging:
    - Each cargo tank has a level gauge and overflow control of a kind that suits its product (Ch 3, Sec 5, [5.1], [5.3.4])
  supply-cargo-area-bilge:
    - With HNLS or WELLSTIM, the cargo area's bilge and ballast lines, and overboard discharges, meet the OSV Chemical Code (Ch 3, Sec 5, [1.5], [1.6], [1.9])
    - Fuel and similar tanks in the cargo area are piped straight to their pumps, through no cargo tank (Ch 3, Sec 5, [1.4.1])
  supply-pump-room:
    - Intakes cannot draw the exhaust back, and no duct passes through a safe space or a tank (Ch 3, Sec 5, [6])
  cargo-heating-system:
    - Heating follows the rules for tankers, and keeps oil more than 15 °C below its flash point (Ch 3, Sec 5, [1.1.1])
  inert-gas-system:
    - The plant follows the rules for chemical tankers (Ch 3, Sec 5, [1.3.1])
  deck-tank-arrangement:
    - With HNLS or WELLSTIM, portable tanks are of an allowed type and quantity, and are secured as the OSV Chemical Code asks (Ch 3, Sec 4, [1.5.2]; Sec 5, [7.1])
  deck-spread:
    - With HNLS or WELLSTIM, the spread is laid out as the OSV Chemical Code asks (Ch 3, Sec 5, [7.1.2])
  hazardous-area-cables:
    - Cables and equipment in hazardous areas conform to IEC 60092-502 (Ch 3, Sec 6, [1.1.2])
  vapour-detection:
    - Vapours of low-flash, toxic and liquefied products are detected, and so are leaks of acid (Ch 3, Sec 6, [2.2], [2.3]; Sec 5, [8.1.9])
