# expect: `pile.diameter` is in kPa here, but in m in vocabulary.yaml
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  alpha: {unit: kPa, path: pile.diameter}
rules:
  capacity: {unit: kN, formula: "alpha * A", source: {basis: assumed, reason: r}}
