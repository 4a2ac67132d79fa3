# expect: units differ: `phi` has deg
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
      - [25, 1]
      - [30, 2]
    source: {basis: assumed, reason: r}
rules:
  capacity: {unit: kN, formula: "at(t.k, tip_depth)", source: {basis: assumed, reason: r}}
