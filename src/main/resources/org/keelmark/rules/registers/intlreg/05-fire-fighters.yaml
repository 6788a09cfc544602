# The notations of Chapter 5 are defined in 05-offshore.
title: Offshore service, tugs and barges
lists:
  - clause: Ch 5 Table 7.1.1
    for: any-fire-fighter
    documents:
      fifi-sea-chests: A | machinery | Sea chests of the monitors
      fifi-boundaries: A | safety | Fire protection of the outer boundaries | if fire-fighter.close = I+
      fifi-manual: A | safety | Fire-fighting operation manual
      fifi-maintenance: A | safety | Maintenance manual of the fire-fighting plant
      fifi-piping: A | machinery | Water supply diagram for fire-fighting
      fifi-capacity: A | machinery | Water capacity for fire-fighting
      fifi-arrangement: A | machinery | Arrangement of the water supply for fire-fighting
      fifi-self-protection: A | safety | Self-protection water spray | if fire-fighter.close
      fifi-foundations: A | hull | Supports of pumps, drivers and monitors
      fifi-monitors: A | machinery | Monitor system, with throw length and height
      fifi-foam-generator: A | safety | Portable foam generator | if fire-fighter.distant
      fifi-outfits: A | safety | Firefighters' outfits
      fifi-air-compressor: A | safety | Breathing air compressor
      fifi-floodlights: A | electrical | Floodlights
      stability-booklet: A | same
    surveys:
      fifi-certificates: Certificates of fire pumps, compressor, piping and foam | at Ch 5 Table 7.1.2
  - for: fire-fighter
    documents:
      fifi-monitors: A | same | at Ch 5 Table 7.4.1 | check intlreg-fire-fighting:systems
      fifi-thrust-balance: A | stability | Balance of monitor and thruster forces | at Ch 5 7.9.1.1
      stability-booklet: A | same | at Ch 5 7.9.1.3 | check intlreg-fire-fighting:stability
checklists:
  fifi-monitors:
    - Monitors, pumps and sea suctions are arranged and controlled as the qualifier needs (Ch 5 Sec 7)
    - Each monitor sweeps at least 90°, with 30° across the centreline, along a free line; two can disperse the jet (Ch 5 7.4.2)
    - Monitors are worked from a protected station and by hand, and no single control failure takes out more than half (Ch 5 7.4.3)
    - With III, the foam monitors are of approved design, with their own tank, mixer, pipes and remote control (Ch 5 7.5.2 to 7.5.4)
    - The trials show throw, list and hydrant pressure, and with I or I+ an hour of monitors and spray together (Ch 5 7.1.7)
  fifi-sea-chests:
    - The suctions serve nothing else and lie clear of thruster and propeller flow, with at most 2 m/s through the strums (Ch 5 7.6.3)
    - Valves and pump are worked from one place, valves over 450 mm are powered, and a wrong start is blocked or alarmed (Ch 5 7.6.3.1, 7.6.3.2)
  fifi-piping:
    - Monitor lines are apart from hose lines, can be filled behind closed valves, and keep the pumps cool at low flow (Ch 5 7.6.3.3, 7.6.4.1, 7.6.4.2)
    - Suctions are short, pumps above the waterline prime themselves, and pipes are protected against corrosion and damage (Ch 5 7.6.4.3 to 7.6.4.5)
  fifi-capacity:
    - Pumps that also feed spray or hydrants serve all at once, with 2.5 to 5 bar at the hydrant manifold (Ch 5 7.3.1.6, 7.3.1.7, 7.7.1.5, 7.7.1.6)
  fifi-arrangement:
    - Pumps and drivers are protected and accessible, and a hydrant manifold faces outboard on each side, with approved hoses and nozzles (Ch 5 7.6.2.1, 7.7.1)
  fifi-self-protection:
    - The spray covers all outside vertical faces, monitor seats and survival craft, and leaves the view from the controls clear (Ch 5 7.3.1.1 to 7.3.1.3)
    - Nozzles are approved, and pipes are galvanised, drained and safe from damage (Ch 5 7.3.1.4, 7.3.1.8, 7.3.1.9)
  fifi-boundaries:
    - Hull, superstructure, doors, hatches, platforms and exposed pipes are of steel, and the windows are A-0 (Ch 5 7.3.2.1)
  fifi-manual:
    - The manual covers duties, each system, start-up, precautions, handling the vessel, tests and drills (Ch 5 7.2.1.1)
  fifi-thrust-balance:
    - Thrust balances the jets in every direction, and is set simply from the monitor station, with an alarm on failure (Ch 5 7.2.2, 7.9.1.1)
    - A supply that can be overloaded has power management, with an alarm at 80 % and action at 100 % (Ch 5 7.2.2.3)
  fifi-floodlights:
    - Two adjustable floodlights give 50 lx over a 10 m circle at 250 m (Ch 5 7.2.3.1)
  fifi-foam-generator:
    - Concentrate for 30 minutes is kept in containers of about 20 litres (Ch 5 7.7.2.2)
  fifi-outfits:
    - Each breathing set has 3600 litres of air, and the outfits lie in two marked, heated, ventilated stations, one entered from the open deck (Ch 5 7.8.1.3, 7.8.2)
  fifi-air-compressor:
    - The compressor gives at least 75 l/min through a filtered intake, in the safest place available (Ch 5 7.8.3.1)
  stability-booklet:
    - Towing and monitor heeling levers are plotted, with their assumptions (Ch 5 7.9.1.3, 9.5.1.7)
