# expect: unknown_column.yaml:9:
# expect: Did you mean `friction.cap`?
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  f:
    cap: friction.caps
