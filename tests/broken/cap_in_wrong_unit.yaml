# expect: cap_in_wrong_unit.yaml:9:
# expect: `f` is declared in kPa, but its formula gives kN
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  f:
    cap: 80 kN
