# expect: only the first number is the exponent
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "2 kN^1/2", source: {basis: assumed, reason: r}}
