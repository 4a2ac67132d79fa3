# expect: `f` is one value for a layer, but its formula varies with depth
# expect: Write `per: depth`
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "U * integral(f, 0 m, tip_depth)", source: {basis: assumed, reason: r}}
  f: {per: layer, unit: kPa, formula: z * 1 kN/m3, source: {basis: assumed, reason: r}}
