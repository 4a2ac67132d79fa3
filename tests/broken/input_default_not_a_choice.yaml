# expect: `ruogh` is not among the choices
# expect: Did you mean `rough`?
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  finish: {choices: [smooth, rough], default: ruogh}
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
