# expect: after `/` or `**`, `10/3 kPa` can be read in two ways
# expect: (10/3 kPa)
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "1 kN * at(qu, 1 m) / 10/3 kPa", source: {basis: assumed, reason: r}}
