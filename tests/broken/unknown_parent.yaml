# expect: unknown_parent.yaml:6:
# expect: Did you mean `road-revised`?
format: 1
id: broken
version: 1.0.0
extends: road-revized
