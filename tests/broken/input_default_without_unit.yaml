# expect: default: `250` has no unit
# expect: `250 kPa`
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  alpha: {unit: kPa, default: 250}
rules:
  capacity: {unit: kN, formula: "alpha * A", source: {basis: assumed, reason: r}}
