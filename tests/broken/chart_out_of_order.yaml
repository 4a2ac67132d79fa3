# expect: the points of `t` are out of order at 35 deg
# expect: warning
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  phi: {per: layer, unit: deg}
tables:
  t:
    keys: [phi]
    columns: {k: kN}
    interpolate: phi
    rows:
      - [25 deg, 1]
      - [53 deg, 2]
      - [35 deg, 3]
    source: {basis: assumed, reason: r}
rules:
  capacity: {unit: kN, formula: "at(t.k, tip_depth)", source: {basis: assumed, reason: r}}
