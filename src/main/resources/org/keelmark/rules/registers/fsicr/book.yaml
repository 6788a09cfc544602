in-force: 2021-07-05
files: [ice-classes]
