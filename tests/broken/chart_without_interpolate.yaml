# expect: `25 deg` is no condition on `phi`
# expect: add `interpolate`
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
    rows:
      - [25 deg, 1]
      - [30 deg, 2]
    source: {basis: assumed, reason: r}
rules:
  capacity: {unit: kN, formula: "at(t.k, tip_depth)", source: {basis: assumed, reason: r}}
