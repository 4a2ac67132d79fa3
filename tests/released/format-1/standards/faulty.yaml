# `check` must refuse this: the capacity is a length.
format: 1
id: faulty
version: 1.0.0
question: axial
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: diameter, source: {basis: assumed, reason: Made up.}}
