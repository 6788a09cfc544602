title: Special service
notations:
  pipe-laying:
    name: pipe laying
    about: Lays submarine pipelines
    clause: Ch 12, Sec 1, [1.1.1]
    qualifiers:
      equipment: {label: The laying equipment is classed, options: [OHS]}
lists:
  - clause: Ch 12, Sec 1, Tab 2
    for: pipe-laying
    documents:
      pipe-laying-restrictions: I | safety | Limits of load and weather for pipe laying
      pipe-gear-file: I | machinery | Manual and calculations of the pipe laying equipment
      pipe-gear-positions: I | hull | Position of the pipe laying equipment in transit and at work
      pipe-gear-control-stations: I | machinery | Pipe laying equipment and its control stations
      pipe-laying-conditions: A | stability | Loading conditions in transit and when laying pipe | check bv-lifting-stability
      stability-booklet: A | same | check bv-lifting-stability
      pipe-gear-foundations: A | hull | Foundations of stinger, tower and winches
      pipe-gear-bolts: I | hull | Foundation bolts of the pipe laying equipment
      pipe-foundation-materials: A | hull | Materials of the pipe laying foundations
      pipe-foundation-welding: A | hull | Welding procedures for the pipe laying foundations
  - for: pipe-laying
    documents:
      pipe-test-specification: A | machinery | Inspection and test specification for the pipe laying equipment | at Ch 12, Sec 4, [1.1.2]
    surveys:
      pipe-laying-tests: Tests of the pipe laying equipment on board | at Ch 12, Sec 4, [2]
checklists:
  pipe-laying-conditions:
    - Pipe tension and stowed pipe are included (Ch 12, Sec 2)
  pipe-gear-foundations:
    - Foundations meet the rules for lifting ships (Ch 12, Sec 3; Ch 8, Sec 4)
    - The hull girder takes any significant load from the laying (Ch 12, Sec 3, [2.1.1])
  pipe-gear-file:
    - The manual gives the limits of weather, heel and load, the safety devices and tests; the calculations give the loads on the foundations (Ch 12, Sec 1, [3.2])
  stability-booklet:
    - Where pipe laying heels the ship much, it gives the limits and instructions asked of a lifting ship (Ch 12, Sec 2, [1.1.2])
  pipe-gear-bolts:
    - Bolts, their grades and their fitting follow a recognised standard (Ch 12, Sec 3, [4.2])
  pipe-foundation-materials:
    - Supporting structure is of class II, and inserts at stingers, davits and towers of class III (Ch 12, Sec 3, [3.1.1])
  pipe-test-specification:
    - It covers the manual, the foundations, every connection to the ship and the load tests (Ch 12, Sec 4, [2.1])
