# expect: `7,500` is read as two numbers
# expect: leave out a thousands mark
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "min(200 * at(N, tip_depth), 7,500) * 1 kN", source: {basis: assumed, reason: r}}
