in-force: 2021-01-01
files:
  - polar-class
