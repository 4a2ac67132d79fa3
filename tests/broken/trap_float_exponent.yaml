# expect: trap_float_exponent.yaml:9:
# expect: its formula gives kN/m^(3/4)
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * D**1.25
