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
  ventilation-ducts:
    - Fans cannot spark, and their outlets are guarded and clear of safe spaces (Ch 10 2.4)
  fire-main:
    - Water is available at once, and the holds drain apart from the machinery space (Ch 10 2.1, 2.5)
