# expect: exponent_with_a_name.yaml:9:
# expect: this power has no definite unit
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * D**r
