# expect: unknown_key.yaml:9:
# expect: Did you mean `formula`?
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formual: qd * A
