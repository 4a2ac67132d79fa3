# expect: extends_itself.yaml:6:
# expect: extend or use each other in a cycle
format: 1
id: broken
version: 1.0.0
extends: extends_itself.yaml
