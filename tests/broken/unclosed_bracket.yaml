# expect: unclosed_bracket.yaml:9:
# expect: `)` is expected here
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: qd * (A
