# expect: trap_version_1_10.yaml:5:
# expect: `1.10` cannot be used here
format: 1
id: broken
version: 1.10
extends: road-revised@1.0.0
