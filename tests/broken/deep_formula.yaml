# expect: deep_formula.yaml:9:
# expect: too many levels of nesting in a formula
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: (((((((((((((((((((((((((((((((((((((((((((((1 kN)))))))))))))))))))))))))))))))))))))))))))))
