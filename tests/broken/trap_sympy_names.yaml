# expect: trap_sympy_names.yaml:12:
# expect: unknown name `E`
# expect: unknown name `I`
# expect: unknown name `S`
# expect: unknown name `beta`
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * A * E * I * S * beta
