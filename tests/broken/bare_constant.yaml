# expect: bare_constant.yaml:9:
# expect: units differ: `qd * A` has kN, `100` has no unit
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * A + 100
