title: Intact stability
notations:
  intact-stability:
    name: 2008 IS Code
    about: A ship of 24 m or more that meets Part A
    clause: Part A 1.1.1
questions:
  stability-instrument: Is a stability instrument used beside the booklet?
  anti-rolling: Are anti-rolling devices fitted?
  passenger-ship: Does the ship carry more than twelve passengers?
  timber-on-deck: Is timber carried on deck?
  grain-in-bulk: Is grain carried in bulk?
lists:
  - for: intact-stability
    clause: Part A 2.1
    documents:
      stability-booklet: A | same | at Part A 2.1.6 | check is-code-intact
      stability-instrument: A | stability | Stability instrument, with its test conditions | at Part A 2.1.6 | if stability-instrument
      anti-rolling-devices: A | stability | Stability with the anti-rolling devices working, and after their failure | at Part A 2.1.3 | if anti-rolling
      passenger-heel: A | stability | Heel from the crowding of passengers and in a turn | at Part A 3.1 | if passenger-ship
      timber-stability: A | stability | Stability with timber deck cargo | at Part A 3.3 | if timber-on-deck
      grain-stability: A | stability | Grain loading manual | at Part A 3.4 | if grain-in-bulk
      inclining-report: A | stability | Report of the inclining test or lightweight survey | at Part B 8.1
    surveys:
      inclining-test: Inclining test or lightweight survey | at Part B 8.1
checklists:
  stability-booklet:
    - Every standard loading condition for the type of ship is shown (Part A 2.1.1)
    - Free surfaces are allowed for in every condition (Part A 2.1.2)
    - Icing, absorbed and trapped water, and the use of fuel and stores leave a safe margin (Part A 2.1.4, 2.1.5)
    - Limiting curves of GM or KG cover the whole range of operating trims (Part A 2.1.7)
    - The flooding angle is that of the first opening that cannot be closed weathertight (Part A 2.2.1)
    - A passenger ship, oil tanker, timber or grain carrier also meets its own criteria (Part A 3)
