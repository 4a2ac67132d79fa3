# expect: trap_duplicate_key.yaml:10:
# expect: `formula` is written twice
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * A
    formula: 2 * qd * A
