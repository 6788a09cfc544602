6-1-1/1: "General ice classes, scope | list | pointer: the society's guide for Polar Classes"
6-1-1/3: "Choice of ice class | list | in-service: the regions and seasons that suit each class"
6-1-1/5: Ice belt and waterlines | checklist shell-expansion | list | definitions
6-1-1/7: "Areas of the ice belt | check abs-ice-hull | checklist shell-expansion | lost: Figure 1, which bounds the areas | not-built: the lengths of the areas"
6-1-1/9: "Design ice loads | check abs-ice-hull | checklist shell-expansion | lost: Figures 2 and 3, whose coefficients the yard enters"
6-1-1/11: Hull girder bending in ice | checklist ice-framing
6-1-1/13: Shell plating | check abs-ice-hull | checklist ice-coating, shell-expansion | list
6-1-1/15: "Transverse framing | check abs-ice-hull | checklist ice-framing | list | pointer: 3-2-5 for the standard frame spacing | lost: Figures 4 and 5, on frame ends | not-built: the scantlings of ice stringers"
6-1-1/17: "Longitudinal framing | check abs-ice-hull | checklist ice-framing | list | not-built: the web area of web frames, and struts"
6-1-1/19: Other framing, by analysis | checklist ice-direct-analysis | list
6-1-1/21: Peak frames | check abs-ice-hull | checklist ice-framing | list
6-1-1/23: "Double bottom | checklist ice-framing | list | not-built: the spacings of floors, girders and longitudinals"
6-1-1/25: "Ice decks | checklist ice-framing | list | not-built: stringer plates, beams, and the deck beside wide openings"
6-1-1/27: "Bulkheads | checklist ice-framing | list | not-built: the thickness and width of their edges"
6-1-1/29: "Stem and stern frame | check abs-ice-hull | checklist ice-framing | list | pointer: 3-2-13 for the basic sizes | not-built: the stern post"
6-1-1/31: "Propulsion power | check abs-ice-power | checklist ice-power-tests | list | pointer: 4-1-1 for the astern power of D0"
6-1-1/33: "Barges | checklist shell-expansion | not-built: a barge's ice belt and loads"
6-1-1/35: "Steel grades | check abs-ice-materials | checklist ice-steel-specifications, shell-expansion | list | pointer: Parts 2 and 3 for materials and higher grades | not-built: the impact tests of other steels"
6-1-1/37: "Welds | checklist shell-expansion | pointer: 3-2-19 for weld design"
6-1-1/39: Towing arrangements | checklist ice-framing
6-1-1/41: "Propeller nozzles | checklist rudder | list | not-built: the ice forces and plate thickness"
6-1-1/43: "Rudders | checklist rudder | list | pointer: 3-2-14 for the basic scantlings | not-built: the design speed, ice force and plate thickness"
6-1-1/45: "Bossings | checklist rudder | not-built: the ice force and plate thickness"
6-1-1/47: "Machinery, sea inlets and starting air | check abs-ice-propeller | checklist ice-dynamic-analysis, ice-propeller, ice-sea-inlets, machinery-arrangement | list | not-built: the areas of sea suctions, and the air compressors"
6-1-1/49: "Materials of propellers and shafts | check abs-ice-propeller | checklist ice-propeller | pointer: Parts 2 and 4"
6-1-1/51: Ice torque | check abs-ice-propeller | checklist ice-dynamic-analysis, ice-propeller | list
6-1-1/53: "Propellers | check abs-ice-propeller | checklist friction-fit-calculations, ice-propeller, skewed-propeller-stresses | list | pointer: 4-3-3 for the blade of main class"
6-1-1/55: Shaft diameters | check abs-ice-propeller | checklist ice-propeller | list
6-1-1/57: "Reduction gears | check abs-ice-propeller | checklist ice-propeller | list | pointer: 4-3-1 for the gear's rating"
6-1-1/59: Flexible couplings | check abs-ice-propeller | checklist ice-propeller | list
6-1-2/1: Baltic ice classes, scope | checklist ice-power
6-1-2/3: The classes, and fitness for winter | checklist ice-power, machinery-arrangement | list
6-1-2/5: "Waterlines, frames and output | definitions"
6-1-2/7: "Load and ballast waterlines | check abs-baltic-hull | checklist shell-expansion | list | in-service: loading between them in ice"
6-1-2/9: "Propulsion power | check abs-baltic-power | checklist ice-power, ice-power-tests | list | lost: a heading of the table of coefficients, restored as a reading"
6-1-2/11: Regions and design ice pressure | check abs-baltic-hull | checklist ice-direct-analysis, shell-expansion | list
6-1-2/13: Shell plating | check abs-baltic-hull | checklist shell-expansion
6-1-2/15: "Frames | check abs-baltic-hull | checklist ice-framing | list | lost: Figure 4a, with the factors for end conditions"
6-1-2/17: "Ice stringers | check abs-baltic-hull | checklist ice-framing | list | not-built: the factors from stiffness ratios"
6-1-2/19: Web frames | check abs-baltic-hull | checklist web-frame-calculation | list
6-1-2/21: "Stem and towing | check abs-baltic-hull | checklist ice-framing | list | not-built: the size of the mooring pipe"
6-1-2/23: Stern | checklist shell-expansion
6-1-2/25: Bilge keels | checklist shell-expansion
6-1-2/27: "Rudder and steering | check abs-baltic-hull | checklist rudder | list | pointer: 3-2-14 for the scantlings"
6-1-2/29: Ice torque | check abs-baltic-propeller
6-1-2/31: "Propellers | check abs-baltic-propeller | checklist ice-propeller | list | pointer: 4-3-3 for the blade of main class | not-built: the strength of the pitch mechanism"
6-1-2/33: "Shafts and gears | check abs-baltic-propeller | checklist ice-propeller | pointer: 4-3-1 and 4-3-2 for main class"
6-1-2/35: Starting air and sea chests | check abs-baltic-power | checklist ice-sea-inlets | list
6-2-1: "Refrigerated cargo, notations | list | definitions | pointer: the rules of 1997 for RMC"
6-2-2: Plans to be submitted | list
6-2-3: "Hull, steel grades and side doors | check abs-reefer-hull | checklist deck-ventilators, hatches, insulation-supports, side-door-girder-strength, side-door-sill, side-shell-doors, steel-grades | list | pointer: Part 3 for the hull, hatch covers and doors"
6-2-4: "Cargo handling gear | check abs-reefer-cargo-gear | checklist cranes, pallet-guides, pallet-panels, pallet-power, pallet-safety-devices, side-loading-emergency, side-loading-guides, side-loading-safety-devices | list | pointer: the society's guide for lifting appliances | lost: the allowable stresses of elevator platforms in 7.21.2"
6-2-5: "Insulation, air circulation and drainage | check abs-reefer-hull, abs-reefer-plant | checklist air-coolers, deck-ventilators, defrosting, foam-fire-tests, hold-drainage, insulation, steel-protection, temperature-gradients | list | pointer: 4-6-4 for the bilge system"
6-2-6: "Refrigerating machinery | check abs-reefer-plant | checklist air-coolers, defrosting, heat-load, pipe-protection, plant-arrangement, plant-components, plant-relief-piping, plant-ventilation, refrigerant-piping, refrigerants | list | pointer: Parts 2 and 4 for materials, pressure vessels and piping | not-built: the heat load, and common relief lines"
6-2-7: "Cooling water and bilge | check abs-reefer-plant | checklist plant-arrangement, refrigerant-piping | pointer: Part 4, Chapter 6"
6-2-8: "Fire extinguishing | checklist plant-extinguishers | pointer: Part 4, Chapter 7"
6-2-9: "Electrical systems | check abs-reefer-plant | checklist plant-cabling, plant-power, plant-single-line | pointer: Part 4, Chapter 8"
6-2-10: "Instruments, alarms and control | check abs-reefer-plant | checklist atmosphere-measurement, leak-detection, plant-computers, plant-control-description, plant-panels, temperature-measurement | pointer: 4-9-7 for the testing of equipment"
6-2-11: "Ammonia plant | check abs-reefer-plant | checklist ammonia-access, ammonia-alarm, ammonia-detection, ammonia-drainage, ammonia-protection, ammonia-ventilation, ammonia-water-screens, hold-ammonia-piping, plant-relief-piping, refrigerant-piping | list | not-built: the capacity of the scrubber"
6-2-12: "Controlled atmosphere | check abs-reefer-plant | checklist ca-alarms, ca-compressors, ca-gas-tightness, ca-manual, ca-piping, ca-protection, ca-relief, ca-scrubbers, ca-single-line, ca-ventilation, gas-analysis, humidification, nitrogen-capacity, nitrogen-plant | list | not-built: the capacity of pressure and vacuum valves, and the ventilation of adjacent spaces"
6-2-13: Refrigerated containers | check abs-reefer-containers | checklist cell-ventilation, porthole-air-flow, porthole-couplings, porthole-ducts | list
6-2-14: "Edible liquids in bulk | checklist liquid-inert-gas, liquid-pumping, liquid-refrigeration, liquid-tank-structure, liquid-tank-supports | list | pointer: Parts 3, 4 and 5C for tanks and piping"
6-2-15: "Fish carriers | checklist fish-hull-reinforcement, hold-ammonia-piping, sea-water-tanks | pointer: the rules for vessels under 90 m; Sections 5 and 6"
6-2-16: "Commissioning and performance tests | checklist heat-transfer-results, plant-test-schedule | list | not-built: the heat transfer values from the trials"
