# expect: `ground.layers.phi` is no place for an input `per: design`
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  phi: {unit: deg, path: ground.layers.phi}
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
