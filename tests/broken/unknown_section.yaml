# expect: unknown_section.yaml:7:
# expect: Did you mean `rules`?
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rule: {}
