# expect: would be read as 3500 %
# expect: Write `35 %`
format: 2
id: broken
version: 1.0.0
extends: pile-and-ground@1.0.0
question: axial
outputs: [capacity]
inputs:
  share: {unit: "%"}
rules:
  capacity: {unit: kN, formula: "min(share, 35) * 1 kN", source: {basis: assumed, reason: r}}
