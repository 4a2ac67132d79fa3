format: 1
id: user
version: 1.0.0
question: axial
outputs: [capacity, gain]
uses:
  road: {standard: road-current@1.0.0, source: {basis: assumed, reason: Made up.}}
  deeper:
    standard: child.yaml
    with: {tip_depth: tip_depth + 1 m}
    source: {basis: assumed, reason: Made up.}
rules:
  capacity: {unit: kN, formula: "min(road.capacity, deeper.capacity)", source: {basis: assumed, reason: Made up.}}
  gain: {unit: "-", formula: deeper.capacity / road.capacity, source: {basis: assumed, reason: Made up.}}
