# expect: bad_yaml.yaml:9:
# expect: this is not valid YAML
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip: {formula: qd * A
  shaft: x
