# expect: format 1 has no `inputs`
# expect: It needs `format: 2`
format: 1
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  phi: {per: layer, unit: deg}
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
