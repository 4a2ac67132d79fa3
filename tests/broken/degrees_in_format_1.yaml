# expect: Angles need `format: 2`
format: 1
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "1 kN * tan(30 deg)", source: {basis: assumed, reason: r}}
