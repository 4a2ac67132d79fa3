# expect: overlapping_cases.yaml:11:
# expect: two cases of `shaft_end` apply when D = 1 m
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  shaft_end:
    cases:
      - {when: D <= 1 m, formula: tip_depth}
      - {when: D >= 1 m, formula: tip_depth}
