in-force: 2009-01-01
files: []
