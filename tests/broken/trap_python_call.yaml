# expect: trap_python_call.yaml:9:
# expect: cannot stand here in a formula
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: __import__('os').system('touch owned')
