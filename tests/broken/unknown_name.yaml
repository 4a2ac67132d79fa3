# expect: unknown_name.yaml:9:
# expect: Did you mean `tip_depth`?
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * tip_dept * D
