# expect: `10-30` is no band
# expect: 10 <= N < 30
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
tables:
  t:
    keys: [N]
    columns: {k: kN}
    rows:
      - [N < 10, 1]
      - [10-30, 2]
    source: {basis: assumed, reason: r}
rules:
  capacity: {unit: kN, formula: "at(t.k, tip_depth)", source: {basis: assumed, reason: r}}
