# expect: `finish` must be one of a number, a word and a condition
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  finish: {unit: m, choices: [smooth, rough]}
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
