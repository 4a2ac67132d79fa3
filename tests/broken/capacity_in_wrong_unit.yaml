# expect: capacity_in_wrong_unit.yaml:9:
# expect: must be one value in kN
format: 1
id: broken
version: 1.0.0
question: axial
outputs: [capacity]
rules:
  capacity:
    unit: m
    formula: diameter
    source: {basis: assumed, reason: test}
