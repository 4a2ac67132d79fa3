# expect: `sand` is a word
# expect: This place needs a condition
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "1 kN * mean(N, 0 m, tip_depth, sand)", source: {basis: assumed, reason: r}}
