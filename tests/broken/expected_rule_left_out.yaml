# expect: `shaft_end` is expected, and has no definition
# expect: Give it one under `rules`
format: 2
id: broken
version: 1.0.0
extends: [aij-mean@1.0.0, pile-cautions@1.0.0]
rules:
  f_counted: {formula: f, source: {basis: assumed, reason: r}}
