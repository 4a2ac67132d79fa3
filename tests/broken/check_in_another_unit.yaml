# expect: `push` is declared in kN, but its formula gives kPa
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
checks:
  push: {demand: load_normal / A, limit: capacity / 3, unit: kN, source: {basis: assumed, reason: r}}
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
