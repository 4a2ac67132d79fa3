# expect: bare_threshold.yaml:10:
# expect: units differ
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  shaft_end:
    cases:
      - {when: D < 0.8, formula: tip_depth}
      - {formula: D}
