# expect: band_gap.yaml:
# expect: `t` has no row for [sand, N==10]
# expect: Widen
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
tables:
  t:
    keys: [soil, N]
    columns: {k: kN}
    rows:
      - [sand, N < 10, 1]
      - [sand, N > 10, 2]
      - [[clay, gravel, rock, other], any, 3]
    source: {basis: assumed, reason: r}
rules:
  capacity: {unit: kN, formula: "at(t.k, tip_depth)", source: {basis: assumed, reason: r}}
