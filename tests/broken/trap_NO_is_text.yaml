# expect: trap_NO_is_text.yaml:9:
# expect: unknown name `NO`
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: NO
