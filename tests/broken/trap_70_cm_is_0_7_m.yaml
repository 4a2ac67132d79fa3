# expect: trap_70_cm_is_0_7_m.yaml:8:
# expect: applies when D = 0.7 m
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  shaft_end:
    cases:
      - {when: D < 70 cm, formula: tip_depth}
      - {when: D > 0.7 m, formula: tip_depth}
