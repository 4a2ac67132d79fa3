# expect: blow_count_as_newtons.yaml:9:
# expect: To multiply, write `*`
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  f:
    formula: 5 N
