# expect: unknown_function.yaml:9:
# expect: Did you mean `max`?
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * A * maxx(1, 2)
