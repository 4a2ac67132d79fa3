# expect: `sin` needs an angle
# expect: `30 deg`
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "1 kN * sin(30)", source: {basis: assumed, reason: r}}
