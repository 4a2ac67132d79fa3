# expect: single_equals.yaml:10:
# expect: To compare, write `==`
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  shaft_end:
    cases:
      - {when: method = vibro, formula: D}
      - {formula: D}
