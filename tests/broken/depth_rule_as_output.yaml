# expect: the output `f` varies within a layer
format: 2
id: broken
version: 1.0.0
question: axial
outputs: [capacity, f]
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
  f: {per: depth, unit: m, formula: z, source: {basis: assumed, reason: r}}
