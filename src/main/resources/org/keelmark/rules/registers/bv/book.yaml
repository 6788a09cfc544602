in-force: 2021-07-01
files:
  - 01-tugs
