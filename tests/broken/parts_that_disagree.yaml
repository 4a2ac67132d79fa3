# expect: road-current@1.0.0 and aij-mean@1.0.0 define `qd` differently
format: 2
id: broken
version: 1.0.0
extends: [road-current@1.0.0, aij-mean@1.0.0]

