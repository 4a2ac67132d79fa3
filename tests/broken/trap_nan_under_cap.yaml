# expect: trap_nan_under_cap.yaml:17:
# expect: expects `tip`, but it has no value
# expect: has no finite value
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: sqrt(1 - N_tip) * 1 kN
    cap: 500 kN
examples:
  - title: t
    design:
      pile: {method: cast_in_place, diameter: 1 m, tip_depth: 10 m}
      ground: {layers: [{bottom: 20 m, soil: sand, N: 10}]}
    expect: {tip: 500 kN}
