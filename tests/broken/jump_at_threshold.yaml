# expect: jump_at_threshold.yaml:11:
# expect: warning: `shaft_end` jumps at D = 1 m
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  shaft_end:
    cases:
      - {when: D < 1 m, formula: tip_depth - D}
      - {formula: tip_depth}
