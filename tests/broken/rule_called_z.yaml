# expect: in format 2, `z` has a meaning of its own
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
  z: {formula: 1, source: {basis: assumed, reason: r}}
