# expect: set_unknown_row.yaml:9:
# expect: Did you mean `bearing_pile`?
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
tables:
  safety:
    set: [{pile_kind: bering_pile, in_normal: 2}]
