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
