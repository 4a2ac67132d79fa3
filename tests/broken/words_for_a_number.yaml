# expect: `diameter` is not an input that takes words
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
words:
  diameter: {big: {ja: 大, en: big}}
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
