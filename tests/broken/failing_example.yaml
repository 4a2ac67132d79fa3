# expect: failing_example.yaml:12:
# expect: gives `tip` = 981.7477 kN, not 1000 kN
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
examples:
  - title: t
    design:
      pile: {method: cast_in_place, diameter: 1 m, tip_depth: 10 m}
      ground: {layers: [{bottom: 20 m, soil: sand, N: 10}]}
    expect: {tip: 1000 kN}
