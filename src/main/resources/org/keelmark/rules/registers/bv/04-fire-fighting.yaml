title: Fire-fighting ships
notations:
  fire-fighting-e:
    name: fire-fighting E
    about: Fights fires with equipment considered case by case
    clause: Ch 4, Sec 1, [1.1.1]
    qualifiers:
      spraying: {label: Self-protection, options: [water spraying]}
  fire-fighting-1:
    name: fire-fighting 1
    about: Two water monitors, 2400 m³/h in all
    clause: Ch 4, Sec 1, [1.1.1]
    qualifiers:
      spraying: {label: Self-protection, options: [water spraying]}
  fire-fighting-2:
    name: fire-fighting 2
    about: Three or four water monitors, 7200 m³/h in all
    clause: Ch 4, Sec 1, [1.1.1]
    qualifiers:
      spraying: {label: Self-protection, options: [water spraying]}
  fire-fighting-3:
    name: fire-fighting 3
    about: Four water monitors, 9600 m³/h in all, and fixed foam
    clause: Ch 4, Sec 1, [1.1.1]
    qualifiers:
      spraying: {label: Self-protection, options: [water spraying]}
families:
  graded-fire-fighting: [fire-fighting-1, fire-fighting-2, fire-fighting-3]
  fire-fighting: [fire-fighting-e, graded-fire-fighting]
questions:
  fixed-foam: Is a fixed foam system fitted for fighting fires outside the ship?
rules:
  - {one-of: fire-fighting, clause: "Ch 4, Sec 1, [1.1.1]"}
datasheets:
  - calculators: bv-fire-fighting
    fields:
      notation: {fire-fighting-e: fire-fighting-e, fire-fighting-1: fire-fighting-1, fire-fighting-2: fire-fighting-2, fire-fighting-3: fire-fighting-3}
      waterSpraying: {fire-fighting.spraying: true, fire-fighting and not fire-fighting.spraying: false}
lists:
  - clause: Ch 4, Sec 3, Tab 1
    for: fire-fighting
    documents:
      fifi-arrangement: I | safety | Arrangement of the fire-fighting equipment
      fifi-equipment: A | machinery | Pumps and monitors, with capacity and throw | check bv-fire-fighting:systems
      fifi-water-system: A | machinery | Water fire-fighting diagram
      water-monitor-seats: A | hull | Seats of the water monitors
      water-monitor-controls: A | electrical | Local and remote control of the water monitors
      fifi-foam-system: A | machinery | Fixed foam diagram | if fire-fighting-3 or fixed-foam
      foam-monitor-seats: A | hull | Seats of the foam monitors | for fire-fighting-3
      foam-monitor-controls: A | electrical | Local and remote control of the foam monitors | for fire-fighting-3
      fifi-outfits: A | safety | Firefighters' outfits and air compressor
      fifi-station-keeping: A | machinery | Means of holding position while fighting a fire
      fifi-fuel: I | machinery | Fuel capacity calculation | for graded-fire-fighting
      fifi-manual: I | safety | Fire-fighting operating manual
  - clause: Ch 4, Sec 4, Tab 1
    for: graded-fire-fighting
    documents:
      fifi-fire-divisions: A | safety | Fire divisions and their closing devices
      fifi-insulation-tests: A | safety | Fire test reports of the insulation
      fifi-self-protection: A | safety | Self-protection water spray diagram | if fire-fighting.spraying
  - for: fire-fighting
    documents:
      stability-booklet: A | same | at Ch 4, Sec 2, [1.1.2] | check bv-fire-fighting:stability
    surveys:
      fifi-workshop-tests: Workshop tests of the fire-fighting machinery | at Ch 4, Sec 3, [8.2]
      fifi-trials: Trials of pumps, monitors and position keeping on board | at Ch 4, Sec 3, [8.3]
checklists:
  fifi-equipment:
    - Pumps, sea suctions and piping serve fire-fighting alone, or leave it unimpaired (Ch 4, Sec 3)
    - Monitors sweep the required arcs clear of the ship, under remote control (Ch 4, Sec 3)
    - Monitors are of an approved type, give a solid jet, and at least two can also spray (Ch 4, Sec 3, [3.4], [4.2])
  water-monitor-seats:
    - Seats take the jet reaction in every direction (Ch 4, Sec 2)
  fifi-fire-divisions:
    - Exposed boundaries are insulated or sprayed; aluminium ones are sprayed (Ch 4, Sec 4)
    - Without water spraying, windows and sidescuttles have steel deadlights or shutters, except on the bridge (Ch 4, Sec 4, [2.2.1])
  fifi-self-protection:
    - Spray reaches every exposed surface, drains away and leaves the view clear (Ch 4, Sec 4)
    - The pumps feed every nozzle together with their other duties; pipes are galvanised and can be drained (Ch 4, Sec 4, [3.4], [3.5])
  fifi-arrangement:
    - Half the hydrants are on the weather deck, at a pressure that one person can hold, with a box of two hoses for every two (Ch 4, Sec 3, [6.2])
    - Any portable foam generator has concentrate for 30 minutes, in cans of about 20 litres (Ch 4, Sec 3, [6.1.2])
  fifi-water-system:
    - Sea suctions serve nothing else, lie low and clear of thrusters, and have strainers of twice the valve's area (Ch 4, Sec 3, [3.3.2])
    - Shared pumps supply monitors, spray and hoses at once, and each system can be shut off (Ch 4, Sec 3, [3.2])
    - Pumps are guarded against overheating and a closed inlet; valves above 450 mm are powered, and worked from where the pumps are (Ch 4, Sec 3, [3.3.3], [3.3.4])
    - Pipes are protected from corrosion, suctions are short, and the water runs at no more than 4 m/s (Ch 4, Sec 3, [3.3.5], [3.3.6], [4.3.1])
  water-monitor-controls:
    - One station with a good view controls all monitors, each also by hand; a lost function is restored in 10 minutes, and power units are doubled (Ch 4, Sec 3, [3.5])
  fifi-foam-system:
    - The system is fixed, with its own concentrate tank, mixers and piping, at the right pressure for foam (Ch 4, Sec 3, [5.3])
  foam-monitor-seats:
    - Seats take the jet reaction in every direction (Ch 4, Sec 2, [2.2.1])
  foam-monitor-controls:
    - The foam monitors are controlled from the common station and by hand, with the same redundancy (Ch 4, Sec 3, [3.5])
  fifi-outfits:
    - Outfits are approved and at hand from the open deck; each breathing set holds 1,200 litres and has a spare bottle (Ch 4, Sec 3, [7.1])
    - A sheltered compressor with filters refills all bottles in 30 minutes (Ch 4, Sec 3, [7.2])
  fifi-station-keeping:
    - An alarm sounds at 80 % of propulsion power and the load is cut at 100 %, unless there is power to spare (Ch 4, Sec 3, [2.1.2])
  fifi-fuel:
    - The fuel for fire-fighting is in addition to that for the ship's normal service (Ch 4, Sec 3, [2.2.1])
  stability-booklet:
    - Every loading condition but lightship is tried under the monitors, and meets Part B (Ch 4, Sec 2, [1.1])
