# expect: missing_times.yaml:9:
# expect: To multiply, write `*`
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: 5 N_tip * A
