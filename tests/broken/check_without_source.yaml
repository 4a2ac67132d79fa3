# expect: `push` has no source
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
checks:
  push: {demand: load_normal, limit: capacity / 3, unit: kN}
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
