# expect: newer_format.yaml:3:
# expect: this Kijun reads format 1, not 2
format: 2
id: broken
version: 1.0.0
extends: road-revised@1.0.0
