# expect: trap_unit_spellings.yaml:19:
# expect: gives `tip` = 15.80665 kN
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
constants:
  p:
    value: 2 kN/㎡
    source: {basis: assumed, reason: test}
rules:
  tip:
    formula: (p + 3 kN/m2) * 1 m^2 + 1 ｋＮ + 1 tf
examples:
  - title: t
    design:
      pile: {method: cast_in_place, diameter: 1 m, tip_depth: 10 m}
      ground: {layers: [{bottom: 20 m, soil: sand, N: 10}]}
    expect: {tip: 1 kN}
