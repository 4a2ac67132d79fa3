# expect: tower_of_powers.yaml:9:
# expect: too large to compute
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: 9**9**9 * 1 kN
