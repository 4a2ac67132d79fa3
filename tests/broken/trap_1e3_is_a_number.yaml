# expect: trap_1e3_is_a_number.yaml:19:
# expect: gives `tip` = 1000 kN
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
constants:
  k:
    value: 1e3
    source: {basis: assumed, reason: test}
rules:
  tip:
    formula: k * 1 kN
examples:
  - title: t
    design:
      pile: {method: cast_in_place, diameter: 1 m, tip_depth: 10 m}
      ground: {layers: [{bottom: 20 m, soil: sand, N: 10}]}
    expect: {tip: 1 kN}
