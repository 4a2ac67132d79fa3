# expect: units differ: `D` has m
# expect: Give each number in a key's cell its unit
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
tables:
  t:
    keys: [D]
    columns: {k: kN}
    rows:
      - [D < 0.8, 1]
      - [D >= 0.8, 2]
    source: {basis: assumed, reason: r}
rules:
  capacity: {unit: kN, formula: "t.k", source: {basis: assumed, reason: r}}
