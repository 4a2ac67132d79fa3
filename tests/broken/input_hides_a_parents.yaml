# expect: in pile-and-ground@1.0.0, `diameter` already means `pile.diameter`
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  diameter: {unit: m}
rules:
  capacity: {unit: kN, formula: "A * 1 kPa", source: {basis: assumed, reason: r}}
