title: Dangerous goods
notations:
  dg-bulk: {name: DG Bulk, about: Carries dangerous solid cargo in bulk, clause: Ch 10 1.1}
  dg-pack: {name: DG Pack, about: Carries packaged dangerous goods other than classes 6.2 and 7, clause: Ch 10 1.1}
families:
  dangerous-goods: [dg-bulk, dg-pack]
questions:
  plastic-fire-main: Has the fire main any plastic pipes?
  inerted-holds: Does any cargo need the holds inerted?
  dg-vehicle-spaces: Are dangerous goods carried in vehicle or ro-ro spaces?
datasheets:
  - calculators: intlreg-dangerous-goods
    fields:
      notation: {dg-bulk: DG Bulk, dg-pack: DG Pack}
lists:
  - clause: Ch 10 1.3.1
    for: dangerous-goods
    documents:
      hazardous-areas: A | same
      structural-fire-protection: A | same
      fire-main: A | same | check intlreg-dangerous-goods:outfit
      plastic-pipes: A | safety | Fire endurance and ratings of the plastic pipes | if plastic-fire-main
      fire-main-capacity: A | same
      fire-main-arrangement: A | same
      hold-fire-extinguishing: A | safety | Fixed fire extinguishing in the holds
      ventilation-ducts: A | same | check intlreg-dangerous-goods:spaces
      dg-electrical: A | electrical | Electrical schematics of the cargo spaces
  - clause: Ch 10 1.3.2
    for: dangerous-goods
    documents:
      dg-cargo-list: I | safety | Dangerous goods to be carried in each space
      hazardous-area-equipment: I | same
  - clause: Ch 10 1.3.3
    for: dg-bulk
    documents:
      hold-inerting: A | machinery | Inerting of the holds | if inerted-holds
      gas-detection-control: A | same
      gas-detection-arrangement: A | same
      temperature-monitoring: A | same
  - clause: Ch 10 1.3.4
    for: dg-pack
    documents:
      fire-detection-arrangement: A | same
      vehicle-space-extinguishing: A | safety | Fixed fire extinguishing in the vehicle spaces | if dg-vehicle-spaces
checklists:
  dg-cargo-list:
    - Each space has the measures that SOLAS Tables 19.1 to 19.3 require for its goods (Ch 10 Sec 2)
    - For bulk cargoes, oil tanks lie away from the holds or have their temperature shown, and bilge water can be tested for acid (Ch 10 2.12.4 to 2.12.7)
    - Any self-unloader is of a type that the cargo allows, with flushing, emergency stops and antistatic belts (Ch 10 2.13)
    - Medical oxygen is carried and stowed as the flag requires (Ch 10 2.8.3)
  ventilation-ducts:
    - Fans cannot spark, and their outlets are guarded and clear of safe spaces (Ch 10 2.4)
    - Openings have spark-arresting screens and load line heights, and can stay open where the cargo needs constant ventilation (Ch 10 2.4.2, 2.4.7, 2.4.10)
  fire-main:
    - Water is available at once, and the holds drain apart from the machinery space (Ch 10 2.1, 2.5)
    - For flammable or toxic liquids, the bilge line to the machinery space can be blanked or locked shut (Ch 10 2.5.3)
  hazardous-areas:
    - Zones follow IEC 60092-506, and a safe space that opens into one is held at 25 Pa with an alarm (Ch 10 2.2.3)
  dg-electrical:
    - Equipment in hazardous areas is essential and certified safe, or can be isolated and locked from outside (Ch 10 2.2.1 to 2.2.4)
    - Cables are armoured or in conduit, earthed, protected and sealed at penetrations, with any joints of a safe type (Ch 10 2.2.5 to 2.2.8)
  structural-fire-protection:
    - Decks between cargo and category A machinery are A-60, and closed ro-ro spaces are separated from open ones (Ch 10 2.7.2, 2.7.3)
  fire-main-arrangement:
    - Two jets from single hoses reach every part of an empty cargo space, and four every part of a ro-ro space (Ch 10 2.1.2)
  hold-fire-extinguishing:
    - Every cargo space has carbon dioxide, inert gas or an equivalent fixed system (Ch 10 2.1.4)
  vehicle-space-extinguishing:
    - Spray covers every deck of a ro-ro space that cannot be sealed, and drains without building up a free surface (Ch 10 2.1.3, 2.1.5, 2.9.1)
  fire-detection-arrangement:
    - Ro-ro spaces have fixed detection, and other cargo spaces that or smoke sampling which exhausts to a safe place (Ch 10 2.3)
  gas-detection-arrangement:
    - Flammable gas, toxic gas and oxygen can be measured without entering a hold, with points in the coamings for coal (Ch 10 2.12.1, 2.12.8)
  temperature-monitoring:
    - The cargo's temperature can be read without entering the hold (Ch 10 2.12.2)
  hold-inerting:
    - The space above the cargo can be purged and kept inert (Ch 10 2.12.3)
