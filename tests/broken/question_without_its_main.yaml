# expect: a standard for `uplift` must give `pull`
format: 2
id: broken
version: 1.0.0
question: {id: uplift, main: pull}
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
