# expect: these rules depend on each other: y → y
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "y * 1 kN", source: {basis: assumed, reason: r}}
  y: {solve: {equation: y == 1, between: [0, 2 * y]}, source: {basis: assumed, reason: r}}
