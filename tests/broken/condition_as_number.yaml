# expect: condition_as_number.yaml:9:
# expect: `is_friction_pile` is a condition
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * A * is_friction_pile
