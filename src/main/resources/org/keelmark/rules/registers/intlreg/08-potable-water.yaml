title: Special service
notations:
  potable-water-tanker: {name: Potable Water Tanker, about: Carries drinking water in bulk, clause: Ch 8 1.3}
lists:
  - clause: Ch 8 1.5
    for: potable-water-tanker
    documents:
      general-arrangement: A | same
      cargo-tank-arrangement: A | same
      cargo-piping: A | same
      water-tank-vents: A | machinery | Air vents of the water tanks
      water-tank-sounding: A | machinery | Sounding of the water tanks
      water-tank-coating: A | hull | Tank coating, with its toxicity and taint certificate
      wetted-materials: A | same
      water-instrumentation: A | electrical | Control and monitoring of the water cargo
      water-quality-instruments: A | electrical | Water quality instruments
    surveys:
      water-system-tests: Tests of the water cargo systems | at Ch 8 1.6
      water-analysis: Analysis of the water quality | at Ch 8 2.5
  - for: potable-water-tanker
    documents:
      drinking-water-tests: A | hull | Drinking water tests of non-metallic materials | at Ch 8 2.1
checklists:
  cargo-tank-arrangement:
    - Tanks, pipes and vents are separate from everything that could contaminate the water (Ch 8 Sec 2)
    - Cofferdams part the water from every other liquid but ballast (Ch 8 2.2)
  general-arrangement:
    - The cargo tanks are for potable water alone, and segregated ballast is enough for every normal condition (Ch 8 1.4, 2.3)
  cargo-piping:
    - The piping has no link to any other system, and no hydraulic valve, or pump that could leak oil, lies in a tank (Ch 8 2.4)
  water-tank-vents:
    - Sea water cannot enter the vents (Ch 8 2.4)
  water-tank-coating:
    - A recognised laboratory or health authority certifies that the coating neither poisons nor taints the water (Ch 8 1.5, 2.1)
  wetted-materials:
    - Nothing that the water touches gives off harmful substances (Ch 8 2.1)
  drinking-water-tests:
    - Non-metallic materials and coatings are tested to BS 6920 or its equivalent (Ch 8 2.1)
  water-quality-instruments:
    - Instruments on board measure pH and conductivity (Ch 8 2.5)
