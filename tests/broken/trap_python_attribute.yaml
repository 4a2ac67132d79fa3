# expect: trap_python_attribute.yaml:9:
# expect: cannot stand here in a formula
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd.__class__
