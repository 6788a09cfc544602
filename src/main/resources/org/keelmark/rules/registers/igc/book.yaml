in-force: 2016-07-01
files:
  - gas-carriers
