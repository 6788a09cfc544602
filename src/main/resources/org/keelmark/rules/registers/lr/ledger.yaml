LR I: "General regulations | pointer: the society's own constitution and terms, which ask nothing of a design"
LR II: "Introduction | pointer: how class and the Certificate of Fitness share the Code"
LR III: Notations | list
LR IV: Information and plans | list
"1.1": Application | check lr-gas-tank-plan | checklist cargo-particulars
"1.2": Hazards | definitions
"1.3": Definitions | check lr-gas-tank-plan | checklist dangerous-zones | definitions
"1.4": Equivalents | checklist cargo-particulars
"1.5": "Surveys and certification | pointer: Part 1 of the Rules for Ships for class surveys | in-service: statutory surveys, and the life of the certificate"
"2.1": Ship types | check lr-gas-tank-plan | list
"2.2": "Freeboard and intact stability | checklist stability-booklet | list | pointer: the Load Line Convention, and the Administration's intact criteria"
"2.3": "Shipside discharges | checklist damage-stability | pointer: the Load Line Convention"
"2.4": Conditions of loading | checklist damage-stability
"2.5": Damage assumptions | check lr-gas-tank-plan | checklist damage-stability
"2.6": Location of cargo tanks | check lr-gas-tank-plan | checklist tank-plan
"2.7": "Flooding assumptions | checklist damage-stability | list | not-built: the flooding calculation itself"
"2.8": Standard of damage | checklist damage-stability
"2.9": Survival requirements | check lr-gas-survival | checklist damage-stability
"3.1": Segregation of the cargo area | check lr-gas-tank-plan | checklist cargo-piping, deck-openings, tank-plan
"3.2": Accommodation and its openings | check lr-gas-arrangement | checklist dangerous-zones, tank-plan
"3.3": Pump and compressor rooms | checklist tank-plan
"3.4": Cargo control rooms | checklist tank-plan
"3.5": Access in the cargo area | check lr-gas-arrangement | checklist tank-plan
"3.6": Air locks | check lr-gas-arrangement | checklist dangerous-zones, tank-plan
"3.7": Bilge, ballast and fuel | checklist tank-plan
"3.8": Bow or stern loading | check lr-gas-arrangement, lr-gas-piping | checklist bow-stern-arrangement | list
"3.9": "Ship structures | check lr-gas-tank-pressure | checklist hull-at-tanks | list | pointer: Parts 3 and 4 of the Rules for Ships | not-built: all scantlings but the plating that bears cargo pressure"
"3.10": "Ventilators, air pipes and closures | checklist deck-openings | pointer: Parts 3 and 4 of the Rules for Ships"
"4.1": "Containment, general | pointer: the IACS requirements"
"4.2": Tank types, design pressure and temperature | check lr-gas-tank-plan, lr-gas-tank-pressure | checklist containment-scantlings, overcooling-protection | definitions
"4.3": "Design loads | check lr-gas-tank-pressure | checklist containment-scantlings, sloshing | not-built: sloshing, thermal and external loads, and the ellipsoid for spherical tanks"
"4.4": "Structural analyses | check lr-gas-tank-pressure | checklist containment-scantlings, type-c-seating, type-c-vessels | pointer: Pt 5, Ch 11 for pressure parts | not-built: stiffeners and girders, dished ends, buckling and fatigue"
"4.5": Allowable stresses and corrosion | check lr-gas-tank-pressure | checklist containment-scantlings
"4.6": "Supports | checklist containment-scantlings, tank-supports | not-built: the forces on supports and chocks"
"4.7": Secondary barrier | check lr-gas-tank-plan | checklist barrier-examination, containment-scantlings
"4.8": "Insulation and hull temperatures | checklist hull-heating-system, insulation-arrangement, steel-grades | not-built: the calculation of steel temperatures"
"4.9": Materials of hull and insulation | check lr-gas-hull-steel | checklist containment-scantlings, inspection-plan, insulation-arrangement, insulation-materials, insulation-procedure | list
"4.10": "Construction and testing | check lr-gas-tank-pressure | checklist containment-scantlings, inspection-plan, test-procedures, type-c-vessels | list | pointer: the Rules for Materials | not-built: the test heads of type A and B tanks | in-service: the inspection of internal insulation after three voyages"
"4.11": "Stress relief of type C tanks | check lr-gas-tank-materials | checklist containment-scantlings, mechanical-stress-relief | list | pointer: the Rules for Materials for heat treatment"
"4.12": Accelerations | check lr-gas-tank-pressure
"4.13": Stress categories | checklist containment-scantlings | definitions
"5.1": "Piping and process vessels, general | checklist cargo-piping | pointer: the Rules for Ships"
"5.2": Cargo and process piping | check lr-gas-piping | checklist cargo-piping, pipe-stress-analysis, spill-protection | list
"5.3": Type tests of components | checklist test-procedures | list
"5.4": Pipe joints and welding | check lr-gas-piping | checklist cargo-piping
"5.5": Testing of piping | check lr-gas-piping | checklist test-procedures | list
"5.6": Valves and emergency shutdown | check lr-gas-piping | checklist cargo-piping
"5.7": Cargo hoses | check lr-gas-piping | checklist cargo-piping
"5.8": Cargo transfer | check lr-gas-tank-plan | checklist cargo-piping
"5.9": Vapour return | checklist cargo-piping
"6.1": "Materials, general | check lr-gas-tank-materials | checklist material-specifications | pointer: the Rules for Materials"
"6.2": "Tables of materials | check lr-gas-hull-steel, lr-gas-piping, lr-gas-tank-materials | checklist spill-protection | pointer: Pt 3, Ch 2 for the grades of every ship"
"6.3": "Welding and its examination | checklist inspection-plan | pointer: the Rules for Materials"
"6.4": Materials of the containment system | checklist material-specifications | list
"7.1": "Pressure and temperature control | check lr-gas-tank-plan | checklist pressure-build-up, temperature-control | list | not-built: heat leakage and boil-off"
"7.2": "Refrigeration | checklist reliquefaction-plant, temperature-control | not-built: the plant's capacity and its stand-by"
"7.3": "Plans and construction of the plant | checklist reliquefaction-plant, temperature-control | list | pointer: Pt 6, Ch 3 of the Rules for Ships"
"7.4": Nitrogen generators | checklist relief-and-venting
"8.1": Venting, general | checklist relief-and-venting
"8.2": "Pressure relief and vents | check lr-gas-relief | checklist relief-and-venting, relief-setting-procedure | list | pointer: IMO resolution A.829(19) for type C vent systems"
"8.3": Additional relief for level control | check lr-gas-relief | checklist relief-and-venting
"8.4": Vacuum protection | check lr-gas-relief | checklist vacuum-protection | list
"8.5": Size of relief valves | check lr-gas-relief
"9.1": Purging of tanks and piping | checklist relief-and-venting
"9.2": Atmosphere of holds with a secondary barrier | checklist relief-and-venting
"9.3": Atmosphere round type C tanks | checklist relief-and-venting
"9.4": Inerting | checklist relief-and-venting
"9.5": Inert gas plant | checklist relief-and-venting
"10.1": "Electrical installations | checklist damage-stability, dangerous-zones | pointer: IEC 60092-502, and Pt 6, Ch 2 of the Rules for Ships"
"11.1": "Fire safety | checklist personnel-protection | pointer: SOLAS Chapter II-2"
"11.2": "Fire main | check lr-gas-safety | checklist personnel-protection | pointer: SOLAS Chapter II-2"
"11.3": Water spray | check lr-gas-safety | checklist personnel-protection
"11.4": Dry powder | check lr-gas-safety | checklist personnel-protection
"11.5": Extinguishing in compressor and pump rooms | check lr-gas-safety | checklist personnel-protection
"11.6": Firefighters' outfits | check lr-gas-safety
"12.1": Ventilation of working spaces | check lr-gas-safety | checklist dangerous-zones
"12.2": Ventilation of spaces seldom entered | checklist portable-fans | list
"13.1": "Instruments, general | checklist instrument-tests | list | pointer: Pt 6, Ch 1 of the Rules for Ships"
"13.2": Level gauges | check lr-gas-tank-plan | checklist instrument-tests
"13.3": Overflow control | checklist instrument-tests
"13.4": Pressure gauges | checklist instrument-tests
"13.5": Thermometers | checklist instrument-tests
"13.6": Gas detection | check lr-gas-safety | checklist instrument-tests
"14.1": Protective equipment | checklist personnel-protection
"14.2": "Safety equipment | check lr-gas-safety | checklist personnel-protection | not-built: the quantity of spare air | in-service: inspections of the air equipment"
"14.3": "First aid | checklist personnel-protection | pointer: IMO's medical first aid guide"
"14.4": Protection for particular products | check lr-gas-safety
"15.1": Filling and loading limits | check lr-gas-tank-plan
"15.2": The master's list of limits | checklist loading-limits | list
"15.3": "Ships to which the limits apply | in-service: the same limits for ships of any age"
"16.1": Cargo as fuel, general | check lr-gas-tank-plan | checklist gas-fuel-arrangement | list
"16.2": Machinery spaces that burn gas | checklist gas-fuel-arrangement
"16.3": Gas fuel supply | checklist gas-fuel-piping | list
"16.4": Gas make-up plant | checklist gas-fuel-arrangement, gas-fuel-compressors, gas-fuel-heaters, gas-fuel-vessels
"16.5": Boilers | checklist gas-fuel-burning
"16.6": Engines and turbines | checklist gas-fuel-burning
"16.7": Survey of the gas fuel plant | list
"17.1": "Special requirements, general | pointer: Chapter 19 for the products to which each applies"
"17.2": Barred materials | check lr-gas-piping, lr-gas-tank-materials | checklist material-specifications
"17.3": Independent tanks | check lr-gas-tank-plan
"17.4": "Refrigeration | checklist reliquefaction-plant | in-service: purging between cargoes"
"17.5": Radiography of deck piping | check lr-gas-piping
"17.6": Exclusion of air | checklist relief-and-venting
"17.7": Moisture control | checklist relief-and-venting
"17.8": "Inhibition | checklist cargo-information | in-service: the certificate for each cargo"
"17.9": Fixed toxic gas detectors | checklist instrument-tests
"17.10": Flame screens | checklist relief-and-venting
"17.11": Quantity in one tank | check lr-gas-tank-plan
"17.12": "Submerged electric pumps | checklist cargo-piping | in-service: keeping the vapour space inert"
"17.13": "Ammonia | check lr-gas-piping, lr-gas-tank-materials | checklist material-specifications | in-service: the oxygen content before loading"
"17.14": "Chlorine | check lr-gas-piping, lr-gas-relief, lr-gas-tank-materials, lr-gas-tank-plan | checklist cargo-piping, instrument-tests, personnel-protection, relief-and-venting | in-service: gas-freeing, and the vapour space after loading"
"17.15": Ethers | checklist cargo-piping
"17.16": "Ethylene oxide | check lr-gas-relief, lr-gas-tank-materials, lr-gas-tank-plan | checklist cargo-information, cargo-piping, material-specifications | in-service: cleaning before loading"
"17.17": Amines | checklist cargo-piping
"17.18": "Methyl acetylene and propadiene | checklist cargo-particulars, cargo-piping, reliquefaction-plant | not-built: the limits of composition"
"17.19": Nitrogen | checklist material-specifications
"17.20": "Propylene oxide and its mixtures | check lr-gas-piping, lr-gas-relief, lr-gas-safety, lr-gas-tank-materials, lr-gas-tank-plan | checklist material-specifications, oxide-handling | list | in-service: cleaning, inspection and sealing before loading"
"17.21": "Vinyl chloride | checklist relief-and-venting | in-service: sampling, and pressure on ballast voyages"
"17.22": Mixed C4 cargoes | checklist cargo-particulars
"18.1": Cargo information | checklist cargo-information, interbarrier-equalisation | list
"18.2": "Compatibility | checklist cargo-information | in-service: the master's checks before loading"
"18.3": "Training | in-service: the crew's training"
"18.4": "Entry into spaces | in-service: precautions for entry and hot work"
"18.5": "Carriage at low temperature | checklist cargo-information | in-service: heating, loading and cooling down"
"18.6": "Use of protective equipment | in-service: the crew's instruction"
"18.7": "Systems and controls | in-service: tests before cargo is worked"
"18.8": "Cargo transfer | check lr-gas-piping | in-service: agreement with the terminal"
"18.9": "Other operating requirements | in-service: an index of them in other chapters"
Ch 19: The table of products | check lr-gas-tank-plan | checklist cargo-particulars
