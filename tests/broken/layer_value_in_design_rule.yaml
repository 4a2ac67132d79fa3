# expect: layer_value_in_design_rule.yaml:9:
# expect: varies with depth
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    formula: f * A
