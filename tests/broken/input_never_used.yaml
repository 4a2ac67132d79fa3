# expect: `alpha` is never used
# expect: warning
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  alpha: {unit: kPa}
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
