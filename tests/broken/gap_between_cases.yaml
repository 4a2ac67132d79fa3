# expect: gap_between_cases.yaml:8:
# expect: no case of `shaft_end` applies when D = 1 m
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  shaft_end:
    cases:
      - {when: D < 1 m, formula: tip_depth}
      - {when: D > 1.2 m, formula: tip_depth}
