# expect: unreachable_case.yaml:11:
# expect: can never apply
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  shaft_end:
    cases:
      - {when: D < 2 m, formula: tip_depth}
      - {when: D < 1 m, formula: tip_depth}
      - {formula: tip_depth}
