# expect: no_source.yaml:8:
# expect: `extra` has no source
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  extra:
    formula: 1
