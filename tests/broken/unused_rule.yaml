# expect: unused_rule.yaml:8:
# expect: `extra` is never used
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  extra:
    formula: 1
    source: {basis: assumed, reason: test}
