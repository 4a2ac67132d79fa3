# expect: may be `unlimited`
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
tables:
  safety:
    set: [{pile_kind: bearing_pile, in_normal: unlimited}]
