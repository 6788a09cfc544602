# Chapter 1, Sections 4 to 8
title: Arctic, polar and cold climate
notations:
  ice-05: {name: ICE-05, about: Winter ice 0.5 m thick, clause: Ch 1 4.1.1.2}
  ice-10: {name: ICE-10, about: Winter ice 1.0 m thick, clause: Ch 1 4.1.1.2}
  ice-15: {name: ICE-15, about: Winter ice 1.5 m thick, clause: Ch 1 4.1.1.2}
  polar-10: {name: POLAR-10, about: "Polar ice 1.0 m thick, with ramming", clause: Ch 1 4.1.1.4, requires: dat}
  polar-20: {name: POLAR-20, about: "Polar ice 2.0 m thick, with ramming", clause: Ch 1 4.1.1.4, requires: dat}
  polar-30: {name: POLAR-30, about: "Polar ice 3.0 m thick, with ramming", clause: Ch 1 4.1.1.4, requires: dat}
  pc-1: {name: PC-1, about: All year in all polar waters, clause: Ch 1 8.1.1.3}
  pc-2: {name: PC-2, about: All year in moderate multi-year ice, clause: Ch 1 8.1.1.3}
  pc-3: {name: PC-3, about: All year in second-year ice, clause: Ch 1 8.1.1.3}
  pc-4: {name: PC-4, about: All year in thick first-year ice, clause: Ch 1 8.1.1.3}
  pc-5: {name: PC-5, about: All year in medium first-year ice, clause: Ch 1 8.1.1.3}
  pc-6: {name: PC-6, about: Summer and autumn in medium first-year ice, clause: Ch 1 8.1.1.3}
  pc-7: {name: PC-7, about: Summer and autumn in thin first-year ice, clause: Ch 1 8.1.1.3}
  icebreaker: {name: Icebreaker, about: Breaks ice as its main purpose, clause: "Ch 1 4.1.1.2, 8.1.1.4"}
  sealer: {name: Sealer, about: Hunts in ice, clause: Ch 1 5.1.1}
  winterized-basic:
    name: Winterized Basic
    about: Short, occasional service in a cold climate
    clause: Ch 1 6.1.1.4
    qualifiers:
      temperature: {label: Design temperature (°C), number: true, written: " ({}°C)"}
      enhanced: {label: Has features of a higher level, options: [Enhanced], written: " ({})"}
  winterized-cold:
    name: Winterized Cold
    about: Regular service in a cold climate
    clause: Ch 1 6.1.1.4
    qualifiers:
      temperature: {label: Design temperature (°C), number: true, required: true, written: " ({}°C)"}
      enhanced: {label: Has features of a higher level, options: [Enhanced], written: " ({})"}
  winterized-polar:
    name: Winterized Polar
    about: Service in polar cold all year
    clause: Ch 1 6.1.1.4
    qualifiers:
      temperature: {label: Design temperature (°C), number: true, required: true, written: " ({}°C)"}
      clean: {label: "Holds CLEAN, which another part of the rules defines", options: [CLEAN], required: true}
  dat:
    name: DAT
    about: Hull steel suits a low air temperature
    clause: Ch 1 7.1.1
    qualifiers:
      temperature: {label: Design air temperature (°C), number: true, required: true, written: "({}°C)"}
families:
  winter-ice: [ice-05, ice-10, ice-15]
  polar-ice: [polar-10, polar-20, polar-30]
  arctic: [winter-ice, polar-ice]
  polar-class: [pc-1, pc-2, pc-3, pc-4, pc-5, pc-6, pc-7]
  deep-winterized: [winterized-cold, winterized-polar]
  winterized: [winterized-basic, deep-winterized]
questions:
  pods: Is the ship driven by pods or azimuth thrusters?
  nozzle: Does a propeller run in a nozzle?
  helideck: Is there a helideck?
rules:
  - {one-of: arctic, clause: Ch 1 4.1.1.2}
  - {one-of: polar-class, clause: Ch 1 8.1.1.3}
  - {one-of: winterized, clause: Ch 1 6.1.1.4}
  - {for: icebreaker, then: arctic or polar-class and not pc-7, say: Icebreaker is added to one of ICE-05 to POLAR-30 or PC-1 to PC-6, clause: "Ch 1 4.1.1.2, 8.1.1.4"}
  - {for: dat, if: dat.temperature, then: dat.temperature < 0, say: The temperature of DAT is below zero and is given with its minus sign, clause: Ch 1 7.1.1}
  - {for: winterized-basic, if: winterized-basic.temperature < -10, then: dat, say: Winterized Basic below -10 °C presupposes DAT, clause: Ch 1 6.1.1.8}
  - {for: deep-winterized, then: dat or polar-class, say: Winterized Cold and Polar presuppose DAT or a PC class, clause: Ch 1 6.1.1.8}
  - {for: winterized-polar, then: northern-ice or arctic or polar-class, say: Winterized Polar presupposes an ice class, clause: Ch 1 6.1.1.8}
datasheets:
  - calculators: [intlreg-arctic-hull, intlreg-arctic-power, intlreg-arctic-propeller]
    fields:
      iceClass: {ice-05 or sealer and not arctic: ICE-05, ice-10: ICE-10, ice-15: ICE-15, polar-10: POLAR-10, polar-20: POLAR-20, polar-30: POLAR-30}
  - calculators: [intlreg-polar-hull, intlreg-polar-materials, intlreg-polar-girder, intlreg-polar-propeller]
    fields:
      iceClass: {pc-1: PC-1, pc-2: PC-2, pc-3: PC-3, pc-4: PC-4, pc-5: PC-5, pc-6: PC-6, pc-7: PC-7}
  - calculators: [intlreg-arctic-hull, intlreg-arctic-power, intlreg-arctic-propeller, intlreg-polar-hull, intlreg-polar-girder, intlreg-polar-propeller, intlreg-dat-materials]
    fields:
      icebreaker: {icebreaker: true, not icebreaker: false}
  - calculators: intlreg-dat-materials
    fields:
      designTemperature: {dat: $dat.temperature}
      polarNotation: {polar-ice: true, not polar-ice: false}
  - calculators: intlreg-winterization
    fields:
      level: {winterized-basic: Basic, winterized-cold: Cold, winterized-polar: Polar}
      designTemperature: {winterized.temperature: $winterized.temperature, winterized-basic and not winterized.temperature: -10}
      datTemperature: {dat: $dat.temperature}
      iceNotation: {polar-class: PC, polar-ice and not polar-class: POLAR, winter-ice and not polar-class or northern-ice and not polar-class and not polar-ice: ICE}
      cleanNotation: {winterized-polar.clean: true}
      enhanced: {winterized.enhanced: true, winterized and not winterized.enhanced: false}
lists:
  - clause: Ch 1 4.1.5
    for: arctic
    documents:
      shell-expansion: A | same | check intlreg-arctic-hull:plating
      midship-section: A | same | check intlreg-arctic-hull:framing+girder
      loading-manual: A | hull | Loading manual
  - clause: Ch 1 Table 4.12.1
    for: [polar-ice, icebreaker, polar-class]
    documents:
      preliminary-damage-stability: A | stability | Preliminary damage stability calculation
      final-damage-stability: A | stability | Final damage stability calculation
      watertight-integrity: I | stability | Internal watertight integrity plan
  - for: [polar-ice, icebreaker, polar-class]
    documents:
      stability-booklet: A | same | at Ch 1 4.12.3.1
  - for: arctic
    documents:
      machinery-arrangement: A | same | at Ch 1 4.10.2 | check intlreg-arctic-power
      arctic-propeller: A | machinery | Propeller and shaft line for arctic service | at Ch 1 4.10.3 to 4.10.5 | check intlreg-arctic-propeller
      rudder: A | same | at Ch 1 4.7
      general-arrangement: A | same | at Ch 1 4.3
      frame-tripping: A | hull | Bending and tripping of any asymmetric or slanted ice frames | at Ch 1 4.6.1.4
      pod-strength: A | hull, machinery | Local and global strength of the pods or thrusters | at Ch 1 4.7.7.4 | if pods
      ice-torsional-analysis: A | same | at Ch 1 4.10.1.5
      ice-power-tests: A | same | at Ch 1 4.10.2.4 | if alternative-ice-design
      nozzle-ice-torque: A | machinery | Evidence for the ice torque in the nozzle | at Ch 1 4.10.3.2 | if nozzle
    surveys:
      ramming-speed-entry: Ramming speed entered in the appendix to the certificate | at Ch 1 4.1.1.5 | for polar-ice, icebreaker
      ice-draughts: same | at Ch 1 1.4.1 | for arctic, polar-class
  - for: sealer
    documents:
      shell-expansion: A | same | at Ch 1 5.2.1 | check intlreg-arctic-hull:plating
      midship-section: A | same | at Ch 1 5.1.2 | check intlreg-sealer:form, intlreg-arctic-hull:framing+girder
      superstructures: A | same | at Ch 1 5.2.2 | check intlreg-sealer:superstructure
      rudder: A | same | at Ch 1 5.3
      general-arrangement: A | same | at Ch 1 5.1.2, 5.4
      ice-sea-inlets: A | same | at Ch 1 5.5.3.1
      shafting: A | same | at Ch 1 5.5 | check intlreg-sealer:power
      arctic-propeller: A | same | at Ch 1 5.5.2 | check intlreg-arctic-propeller
  - clause: Ch 1 Table 6.1.4
    for: winterized
    documents:
      winter-design-basis: I | safety | Winterization design basis | check intlreg-winterization:equipment
      winter-single-line: A | electrical | Single-line diagrams and consumers of the anti-icing systems
      winter-schematics: A | electrical | Control circuits of the anti-icing systems
      winter-heat-balance: I | machinery | Heat balance of the anti-icing systems
      winter-arrangement: A | safety | Arrangement of anti-icing, anti-freezing and de-icing
      winter-test-procedure: A | machinery | Quay and sea trial procedure for winterization
      winter-manual: A | safety | Cold climate operation manual
      winter-survival-craft: A | safety | Survival craft, with anti-icing
      winter-boiler-capacity: I | machinery | Boiler capacity for anti-icing
      stability-booklet: I | same | check intlreg-winterization:icing
      winter-rescue-boat: I | safety | Rescue boat, with anti-icing
      winter-radar-test: I | electrical | Cold test report of the radars | if winterized.temperature < -25
      winter-propulsion-oils: A | machinery | Stern tube and propeller oils | for winterized-polar
      oil-outflow: I | same | for winterized-polar
      winter-navigation-test: I | electrical | Cold test report of the navigation systems | if winterized.temperature < -25
      winter-bridge-view: A | safety | Field of vision, with anti-icing of the bridge windows
      winter-lights-test: I | electrical | Cold test report of the navigation lights
      winter-load-balance: A | electrical | Electrical load balance, with a winter mode | check intlreg-winterization:heating
      winter-machinery-heating: A | machinery | Heat balance of the machinery spaces | for deep-winterized
      winter-helideck: I | hull | Helideck strength under snow and ice | if helideck
      winter-tank-piping: A | machinery | Anti-freezing of fresh water and other tanks
      winter-tank-heat: I | machinery | Heat balance of fresh water and other tanks
      winter-fire-piping: A | safety | Anti-freezing of the fire-fighting systems
      winter-fire-heat: I | safety | Heat balance of the fire-fighting systems
      winter-radio-test: I | electrical | Cold test report of the external communications | if winterized.temperature < -25
      winter-escape-routes: A | safety | Escape routes, with anti-icing
      winter-emergency-generator: A | electrical | Heat balance of the emergency generator room | for deep-winterized
      winter-hatches: I | hull | Hatch strength under snow and ice | for deep-winterized
      winter-cable-test: I | electrical | Cold test report of the cables | for deep-winterized
      winter-ballast-piping: A | machinery | Anti-freezing of the ballast tanks
      ice-ballast-heating: I | same
      winter-accommodation-heating: A | machinery | Heat balance of the accommodation | for deep-winterized
    surveys:
      winter-lifeboats: Works certificate of the lifeboats for cold | at Ch 1 Table 6.1.5
      winter-liferafts: Works certificate of the liferafts for cold | at Ch 1 Table 6.1.5
      winter-trials: Quay and sea trials of the winterization systems
  - clause: Ch 1 7.1.2.1
    for: dat
    documents:
      steel-grades: A | hull | Design temperature and steel grades | check intlreg-dat-materials
  - clause: Ch 1 8.1.3
    for: polar-class
    documents:
      shell-expansion: A | same | at Ch 1 8.1.3.1 | check intlreg-polar-hull:plating, intlreg-polar-materials
      loading-manual: A | same | at Ch 1 8.1.3.2
      polar-machinery-class: A | machinery | Ice class and ambient conditions of the machinery | at Ch 1 8.1.3.3
      polar-propulsion: A | machinery | Propulsion machinery, load control and operating limits | at Ch 1 8.1.3.4
      polar-protection: A | machinery | Protection of systems against frost, ice and snow | at Ch 1 8.1.3.5
      polar-propeller: A | machinery | Ice load calculations of propeller and shaft line | at Ch 1 8.1.3.6 | check intlreg-polar-propeller
  - for: polar-class
    documents:
      midship-section: A | same | at Ch 1 8.3 | check intlreg-polar-hull:framing, intlreg-polar-materials
      polar-longitudinal-strength: A | hull | Longitudinal strength under ramming | at Ch 1 8.4 | check intlreg-polar-girder
      rudder: A | same | at Ch 1 8.5
      general-arrangement: A | same | at Ch 1 8.1.4.1 | if icebreaker
      pod-strength: A | same | at Ch 1 8.5.7.3 | if pods
      ice-direct-analysis: A | same | at Ch 1 8.6.1.3 | if alternative-ice-design
      ice-torsional-analysis: A | same | at Ch 1 8.9.6.2
      ice-blade-analysis: A | same | at Ch 1 8.10.2.1 | check intlreg-polar-propeller:blades
      polar-seal-contingency: I | machinery | Contingency plan for a failed shaft seal | at Ch 1 8.10.5.10
      ice-alternative-propulsion: A | same | at Ch 1 8.10.13.1 | if alternative-ice-design
checklists:
  shell-expansion:
    - Ice waterlines and the boundaries of the hull areas are drawn correctly (Ch 1 4.1.4.3, 8.1.5)
    - Thicknesses are shown with any wear addition, and the coating suits ice (Ch 1 4.1.5.3, 8.8.1)
    - The stem, and the material class of each plate, are right (Ch 1 4.2, 8.3.8, 8.8.2)
    - Strakes in the strengthened areas are of grade B or AH at least, and every loading condition in ice lies between the ice waterlines (Ch 1 1.2.2, 1.5.1)
    - Under an ICE or POLAR class, knuckles have carlings, and the plate fields at the stem and shoulder are square or as strong (Ch 1 4.6.1.5, 4.6.1.6)
    - Under a PC class, the displacement is stated, a sharp stem has side plates of 1.2 times the bow's net thickness, and any bilge keel can tear off harmlessly (Ch 1 8.1.3.1, 8.3.8.2, 8.5.1.3)
  midship-section:
    - For ramming ships, the ramming and continuous speeds are stated (Ch 1 4.1.5.5)
    - Web frames, stringers, brackets and welds carry the ice loads (Ch 1 4.6, 4.8, 8.3.5 to 8.3.9)
    - Decks and bulkheads carry the line load of ice that presses on both sides (Ch 1 4.4.3, 4.5.3, 8.2.8)
    - Supports of equipment and cargo take the accelerations of ice impact (Ch 1 4.4.5, 8.2.1.6 to 8.2.1.9)
    - For POLAR, or an ICE class with Icebreaker, shear, buckling, bending away from amidships and the foreship's structure are checked for ramming and beaching (Ch 1 4.5.1, 4.5.2, 4.5.4)
    - Welds of frames to the shell are double continuous and have the rule's throat (Ch 1 4.8.2, 8.7)
  loading-manual:
    - Temperature, draughts, speeds, astern operation and ballast filling in ice are stated (Ch 1 4.1.5.6, 8.1.3.2)
  rudder:
    - Rudder, nozzle and steering gear take the ice loads and are protected going astern (Ch 1 4.7, 5.3, 8.5)
    - Under an ICE or POLAR class, the ice horn is 0.8 of the ice thickness deep, and castings, forgings and seals suit the cold (Ch 1 4.3.2.2, 4.7.1)
    - Under an ICE or POLAR class, the steering gear has the holding torque and relief capacity of the tables, and stoppers where practicable (Ch 1 4.7.6.3 to 4.7.6.7)
    - On a sealer, the rudder is sized for three times the main-class force, and ice fins guard it and the propeller (Ch 1 5.3)
    - Under a PC class, stoppers and an ice knife are fitted, and the actuator has the class's holding torque and both stages of torque relief (Ch 1 8.10.7)
  machinery-arrangement:
    - Sea chests, cooling, starting air and shafting suit ice (Ch 1 4.9 to 4.11)
    - The compressors of a reversing engine charge the receivers in half an hour (Ch 1 4.9.1.1)
    - A sea chest has about 1 m³ for each 750 kW, the rule's height, a strainer of four times the pipe area, the full discharge and a fire pump (Ch 1 4.9.2)
    - For POLAR or Icebreaker, a cooling water tank feeds self-priming pumps through strainers and can circulate through the ballast tanks (Ch 1 4.9.3)
    - Ballast tanks that could freeze are protected (Ch 1 4.9.4.1)
    - Thrusters have heated oil, and their steering, shafts, gears and blades take the ice loads (Ch 1 4.11)
  arctic-propeller:
    - Hub, bolts and shafts are of tough material, no grey cast iron takes ice shocks, and a stuck propeller can be reversed (Ch 1 4.10.1)
    - The stern keeps large ice from the propeller or nozzle, as entered (Ch 1 4.10.3.2, 4.10.4.3)
    - Hub, blade bolts and pitch mechanism withstand blade failure, fatigue and the servo's full power (Ch 1 4.10.1.7, 4.10.4.6 to 4.10.4.8)
    - Fittings, connections, gears, clutches and couplings are rated with the application factor in ice (Ch 1 4.10.4.9, 4.10.5)
  final-damage-stability:
    - The ice damage extents and survival criteria are applied (Ch 1 4.12)
    - Damage is confined between bulkheads only for PC-6 or PC-7 without polluting or hazardous cargo (Ch 1 8.11.1.2)
  polar-longitudinal-strength:
    - Shear stress and buckling are checked as well as bending (Ch 1 8.4)
  polar-propeller:
    - Fatigue, bolts, fits, gears and shafts are covered (Ch 1 8.10.1 to 8.10.5)
    - Neither the propeller nor a coupling is keyed, and shrink fits carry 2.0 and 1.8 times the peak torque (Ch 1 8.10.5.1, 8.10.5.4)
    - Clutches hold 1.3 times the peak torque, elastic couplings keep a 20 % margin, and rolling bearings last 40,000 hours (Ch 1 8.10.5.6 to 8.10.5.9)
  polar-protection:
    - Ice boxes, ballast tanks and air intakes cannot freeze or clog (Ch 1 8.10.8 to 8.10.12)
    - Systems that could freeze can be drained (Ch 1 8.1.6.1)
    - There are two ice boxes from PC-5 up and one below, of 1 m³ for each 750 kW, with gratings of five times the pipe area (Ch 1 8.10.10.2, 8.10.10.9)
    - Ice boxes have vents, full-bore valves, full recirculation and access from above the load line (Ch 1 8.10.10.3 to 8.10.10.8)
    - Air intakes lie on both sides of the ship and are heated (Ch 1 8.10.12)
  winter-design-basis:
    - The design temperature suits the trade, and DAT is for the same temperature (Ch 1 6.1.1)
    - Every stability, mechanical and electrical item for the level is addressed (Ch 1 Table 6.3.1)
    - Every safety and hull item for the level is addressed (Ch 1 Table 6.3.1)
    - Every navigation, piping and communication item for the level is addressed (Ch 1 Table 6.3.1)
    - For Cold and Polar, exposed cranes, davits, anchoring, mooring and towing gear are of steel for the temperature, with grade 3 chain below -20 °C (Ch 1 6.3.3.4 to 6.3.3.11, 6.3.10.1)
    - For Cold and Polar, the machinery restarts after 30 minutes of dead ship in air 20 °C below the design temperature (Ch 1 6.3.3.9)
    - For Polar, main generators stand in separate spaces, and survival kits serve 110 % of those on board (Ch 1 6.3.4.7, 6.3.5.28)
  steel-grades:
    - All exposed structure is listed, each member in its right category (Ch 1 7.1, 7.2)
    - The grades entered agree with the printed chart (Ch 1 7.2)
    - Forgings and castings are impact tested for the temperature (Ch 1 7.2)
  general-arrangement:
    - Under an ICE or POLAR class, the bow breaks the class's ice and, on a ramming ship, rides up on it, with an ice knife if the ship could beach too far (Ch 1 4.3.1.1, 4.3.1.2, 4.3.2.1)
    - Under an ICE or POLAR class, the upper works gather little ice, and doors, hatches, air pipes, freeing ports and anchors work when iced (Ch 1 4.3.1.3 to 4.3.1.6, 4.3.3)
    - A sealer has convex sides, widest at the first continuous deck above the water, and a fishing vessel's anchors and moorings (Ch 1 5.1.2.1, 5.4.1.1)
    - A PC icebreaker has the bow and the power to break its class's level ice at a steady speed (Ch 1 8.1.4.1)
  superstructures:
    - Frames have brackets at both ends, and intermediate frames behind the thicker plating end on a girder with a flange of 10 cm² (Ch 1 5.2.2.2, 5.2.2.3)
  frame-tripping:
    - Frames that are not symmetrical or square to the shell are shown not to trip, and their loss in bending is counted (Ch 1 4.6.1.4)
  pod-strength:
    - Housing, strut and bearings stay below yield under the stern's ice loads, for running astern unless the specification rules it out (Ch 1 4.7.7, 8.5.7)
    - Under a PC class, the unit survives ice blocks and the loss of a blade, and its steering gear has the design torque and overload protection (Ch 1 8.10.6)
  ice-sea-inlets:
    - On a sealer, the sea chest has the place, size, strainer, discharge and fire pump of a Baltic ice class (Ch 1 5.5.3.1, 3.11.2)
  ice-torsional-analysis:
    - The transient response to ice on the propeller is included, under a PC class for all three cases on top of the bollard torque (Ch 1 4.10.1.5, 8.9.6.1, 8.9.6.2)
  ice-power-tests:
    - Model tests or full-scale measurements bear out the reduction of power (Ch 1 4.10.2.4)
  nozzle-ice-torque:
    - A torque below the rule's rests on measurements on like ships (Ch 1 4.10.3.2)
  stability-booklet:
    - For POLAR, Icebreaker or a PC class, from 24 m in length, GM is at least 0.50 m and the IMO polar guidelines are met (Ch 1 4.12.1.1, 4.12.3.1, 8.11.1.1)
    - On a winterized ship, intact and damage stability hold with the ice on board, with 10 % added to the lateral area's moment (Ch 1 6.3.2.3)
  watertight-integrity:
    - Pipes, ducts and tunnels in the damage zone cannot spread flooding, and watertight boundaries take the head after damage (Ch 1 4.12.4)
  ice-direct-analysis:
    - Only supporting structure is found by direct analysis, with the patch in the worst places and a usage factor of 0.9 on yield and buckling (Ch 1 8.6.1)
  ice-blade-analysis:
    - The model applies every load case of an open or ducted propeller to the right part of the blade (Ch 1 8.9.3, 8.9.4, 8.10.2.1)
  polar-machinery-class:
    - Machinery is of the hull's class, or the lower of the two is the one assigned (Ch 1 8.1.1.3, 8.1.3.3)
    - Parts in the sea or in cold air are ductile and give 20 J at the rule's test temperature (Ch 1 8.8.3 to 8.8.5)
  polar-propulsion:
    - A stuck propeller can be turned backwards, and from PC-5 up the ship can reach shelter with a damaged one (Ch 1 8.1.6.2, 8.1.6.3)
    - Power and manoeuvrability suit the area, and the engines start and run at bollard and at full pitch (Ch 1 8.1.6.4, 8.10.8.1, 8.10.8.2)
    - Fastenings of essential machinery take the accelerations of ice impact (Ch 1 8.9.7)
    - Emergency power units are heated and have three starts, with a second source for three more (Ch 1 8.10.8.3, 8.10.8.4)
  polar-seal-contingency:
    - Seals are proven or type approved for the cold, and the plan keeps oil out of the sea if one fails (Ch 1 8.10.5.10)
  ice-alternative-propulsion:
    - The study covers the whole design, with any test programme that was asked for (Ch 1 8.10.13.1)
  winter-single-line:
    - The switchboard shows its load, and each circuit has earth fault monitoring that trips it and gives an alarm (Ch 1 6.3.4.8, 6.3.4.9)
  winter-heat-balance:
    - Heated surfaces stay at +3 °C or more in the design cold and wind, at the spacing of cables or pipes that is drawn (Ch 1 6.2.1.3 to 6.2.1.5)
  winter-arrangement:
    - Steam or hot water reaches what is de-iced by hand, the tools are stored warm, and delicate parts are guarded (Ch 1 6.2.2)
    - Freeing ports are heated or 30 % larger, scuppers cannot freeze, and a ship of 100 m or less has no shutters (Ch 1 6.3.2.2)
    - Windlass, winches, essential cranes and emergency towing gear are heated, covered or enclosed as the level asks (Ch 1 6.3.3)
    - Essential deck motors have no outside fan, and deck lights, navigation lights, antennas, whistle and EPIRB stay free of ice (Ch 1 6.3.4.2, 6.3.4.5, 6.3.7, 6.3.9)
    - Air pipes, ventilators, relief and shutdown valves, detectors and exposed piping cannot ice up or freeze (Ch 1 6.3.5.8, 6.3.5.14, 6.3.5.30, 6.3.5.34, 6.3.8)
    - Gangways, stairs, handrails and any helideck can be kept clear, and nobody works under falling ice (Ch 1 6.3.5.1 to 6.3.5.5, 6.3.5.15 to 6.3.5.17, 6.3.5.33)
  winter-manual:
    - The manual covers the hazards, preparations, de-icing and special operations, with checklists (Ch 1 Table 6.1.4)
  winter-survival-craft:
    - Craft, their launching gear and the ways to them are kept free of ice, with the heaters and indoor muster station that the level asks (Ch 1 6.3.5.19 to 6.3.5.21, 6.3.5.25 to 6.3.5.27)
    - On a ship with an ice class of Section 3, 4 or 8, a free-fall lifeboat can also be lowered fully manned (Ch 1 6.3.5.20)
  winter-rescue-boat:
    - The boat and its davit are kept free of ice, and for Cold and Polar its engine is heated and its fuel suits the cold (Ch 1 6.3.5.22, 6.3.5.23)
  winter-boiler-capacity:
    - The plant supplies the usual consumers and all winter heating at once (Ch 1 6.2.1.6)
  winter-propulsion-oils:
    - The oils are non-toxic and biodegradable (Ch 1 6.3.8.7)
  oil-outflow:
    - On a Winterized Polar oil tanker, the mean outflow parameter is at most 0.01 (Ch 1 6.3.8.7)
  winter-bridge-view:
    - Windows are heated, with wipers and washers that do not freeze (Ch 1 6.3.7.6)
    - For Cold and Polar, the wings are enclosed, and an ice searchlight gives 5.6 lux at 1000 m or twice the stopping distance (Ch 1 6.3.7.1, 6.3.7.7)
  winter-load-balance:
    - The generators carry the essential consumers together with the winter heating (Ch 1 6.3.4.6)
  winter-machinery-heating:
    - Machinery spaces stay at +5 °C in air 20 °C below the design temperature (Ch 1 6.3.5.24)
  winter-accommodation-heating:
    - Accommodation stays at +18 °C and the deck watch's shelter at +5 °C in air 20 °C below the design temperature, with a second source of heat for Polar (Ch 1 6.3.5.6, 6.3.5.7, 6.3.5.36)
  winter-emergency-generator:
    - The generator starts and runs in air 20 °C below the design temperature, for Polar by two different means (Ch 1 6.3.4.3, 6.3.4.4)
  winter-helideck:
    - The deck carries the ice that the stability calculation assumes (Ch 1 6.3.6.1)
  winter-hatches:
    - Hatches carry the ice that the stability calculation assumes, and their seals suit the cold (Ch 1 6.3.2.1)
  winter-tank-piping:
    - Tanks cannot freeze over, their gauges work in the cold, and heavy fuel can be transferred (Ch 1 6.3.8.2, 6.3.8.4)
  winter-ballast-piping:
    - Ballast can be moved in the design cold, and the sea chests meet one of the ice classes' rules (Ch 1 6.3.8.2, 6.3.8.8)
  winter-fire-piping:
    - Mains are heated or drain dry, valves and hydrants are free of ice, and extinguishers and agents suit the cold (Ch 1 6.3.5.11 to 6.3.5.13)
  winter-escape-routes:
    - Ways stay free of ice over 700 mm beside a railing, doors cannot freeze shut, and for Polar they pass people in polar clothing (Ch 1 6.3.5.9, 6.3.5.10)
