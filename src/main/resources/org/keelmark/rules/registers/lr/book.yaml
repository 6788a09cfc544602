in-force: 2013-07-01
files:
  - liquefied-gases
ledger: [ledger]
