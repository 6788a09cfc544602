in-force: 2009-01-01
files:
  - 1-1-ice
  - 1-2-baltic-ice
  - 2-refrigerated-cargo
ledger: [ledger]
