in-force: 2021-07-01
files:
  - 01-tugs
  - 02-anchor-handling
  - 03-supply
  - 04-fire-fighting
  - 05-oil-recovery
  - 06-cable-laying
  - 07-diving-support
  - 08-lifting
  - 09-semi-submersible
  - 10-standby-rescue
  - 11-accommodation
  - 12-pipe-laying
ledger: [ledger]
