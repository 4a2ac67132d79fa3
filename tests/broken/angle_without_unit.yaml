# expect: units differ: `45` has no unit, `at(phi, 1 m) / 2` has deg
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  phi: {per: layer, unit: deg}
rules:
  capacity: {unit: kN, formula: "1 kN * tan(45 + at(phi, 1 m) / 2)", source: {basis: assumed, reason: r}}
