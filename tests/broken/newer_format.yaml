# expect: newer_format.yaml:3:
# expect: this Kijun reads formats 1 to 2, not 3
format: 3
id: broken
version: 1.0.0
extends: road-revised@1.0.0
