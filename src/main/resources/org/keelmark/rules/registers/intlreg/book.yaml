in-force: 2021-01-01
files:
  - 01-baltic-ice
