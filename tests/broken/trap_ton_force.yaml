# expect: trap_ton_force.yaml:9:
# expect: `ton_force` is not a unit
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    unit: ton_force
