# expect: too many integrals and other operators over depth within each other: the limit is 6
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "1 kN * at(mean(mean(mean(mean(mean(mean(N, 0 m, z), 0 m, z), 0 m, z), 0 m, z), 0 m, z), 0 m, z), 1 m)", source: {basis: assumed, reason: r}}
