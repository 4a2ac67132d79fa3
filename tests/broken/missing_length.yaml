# expect: missing_length.yaml:9:
# expect: `shaft` is declared in kN, but its formula gives kN/m
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  shaft:
    formula: integral(f, head_depth, tip_depth)
