# expect: a design already uses `ground.layers.thickness`
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  thickness: {per: layer, unit: m}
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
