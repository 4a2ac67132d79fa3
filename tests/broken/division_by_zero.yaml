# expect: division_by_zero.yaml:9:
# expect: this divides by zero
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * A / (2 - 2)
