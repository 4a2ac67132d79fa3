# expect: trap_python_tag.yaml:7:
# expect: is not allowed
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
title: !!python/object/apply:os.system [touch owned]
