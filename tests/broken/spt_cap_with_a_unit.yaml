# expect: `60 kPa` should be a plain number
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
spt_cap: 60 kPa
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
