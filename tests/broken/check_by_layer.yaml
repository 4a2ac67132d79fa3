# expect: varies with depth
# expect: Use an operator over depth
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
checks:
  dense: {demand: N, limit: 9, unit: "-", source: {basis: assumed, reason: r}}
