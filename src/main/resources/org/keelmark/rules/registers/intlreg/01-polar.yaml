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
  - calculators: [intlreg-arctic-hull, intlreg-arctic-power, intlreg-arctic-propeller, intlreg-polar-hull, intlreg-polar-girder, intlreg-dat-materials]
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
  - for: arctic
    documents:
      machinery-arrangement: A | same | at Ch 1 4.10.2 | check intlreg-arctic-power
      arctic-propeller: A | machinery | Propeller and shaft line for arctic service | at Ch 1 4.10.3 to 4.10.5 | check intlreg-arctic-propeller
      rudder: A | same | at Ch 1 4.7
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
  midship-section:
    - For ramming ships, the ramming and continuous speeds are stated (Ch 1 4.1.5.5)
    - Web frames, stringers, brackets and welds carry the ice loads (Ch 1 4.6, 4.8, 8.3.5 to 8.3.9)
  loading-manual:
    - Temperature, draughts, speeds, astern operation and ballast filling in ice are stated (Ch 1 4.1.5.6, 8.1.3.2)
  rudder:
    - Rudder, nozzle and steering gear take the ice loads and are protected going astern (Ch 1 4.7, 5.3, 8.5)
  machinery-arrangement:
    - Sea chests, cooling, starting air and shafting suit ice (Ch 1 4.9 to 4.11)
  arctic-propeller:
    - Hub, bolts and shafts are of tough material, no grey cast iron takes ice shocks, and a stuck propeller can be reversed (Ch 1 4.10.1)
    - The stern keeps large ice from the propeller or nozzle, as entered (Ch 1 4.10.3.2, 4.10.4.3)
    - Hub, blade bolts and pitch mechanism withstand blade failure, fatigue and the servo's full power (Ch 1 4.10.1.7, 4.10.4.6 to 4.10.4.8)
    - Fittings, connections, gears, clutches and couplings are rated with the application factor in ice (Ch 1 4.10.4.9, 4.10.5)
  final-damage-stability:
    - The ice damage extents and survival criteria are applied (Ch 1 4.12)
  polar-longitudinal-strength:
    - Shear stress and buckling are checked as well as bending (Ch 1 8.4)
  polar-propeller:
    - Fatigue, bolts, fits, gears and shafts are covered (Ch 1 8.10.1 to 8.10.5)
  polar-protection:
    - Ice boxes, ballast tanks and air intakes cannot freeze or clog (Ch 1 8.10.8 to 8.10.12)
  winter-design-basis:
    - The design temperature suits the trade, and DAT is for the same temperature (Ch 1 6.1.1)
    - Every stability, mechanical and electrical item for the level is addressed (Ch 1 Table 6.3.1)
    - Every safety and hull item for the level is addressed (Ch 1 Table 6.3.1)
    - Every navigation, piping and communication item for the level is addressed (Ch 1 Table 6.3.1)
  steel-grades:
    - All exposed structure is listed, each member in its right category (Ch 1 7.1, 7.2)
    - The grades entered agree with the printed chart (Ch 1 7.2)
    - Forgings and castings are impact tested for the temperature (Ch 1 7.2)
