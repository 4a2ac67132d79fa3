# expect: `f` has a value only at each test
# expect: use `mean_of_tests`
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "U * integral(f, 0 m, tip_depth)", source: {basis: assumed, reason: r}}
  f: {per: test, unit: kPa, formula: N_spt * 1 kPa, source: {basis: assumed, reason: r}}
