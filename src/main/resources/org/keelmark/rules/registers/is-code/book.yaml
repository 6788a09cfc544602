in-force: 2010-07-01
files:
  - intact-stability
