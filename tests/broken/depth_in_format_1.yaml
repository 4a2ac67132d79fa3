# expect: unknown name `z`
# expect: It needs `format: 2`
format: 1
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "integral(z, 0 m, 1 m) * 1 kPa", source: {basis: assumed, reason: r}}
