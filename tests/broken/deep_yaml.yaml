# expect: deep_yaml.yaml:7:
# expect: too many levels of nesting
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
title: [[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]
