# expect: these rules depend on each other
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  qd:
    formula: tip / A
