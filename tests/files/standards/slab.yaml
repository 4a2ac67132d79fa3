# Sliding of a slab, made up for the tests: a question of its own, with no pile and no ground.
format: 2
id: slab
version: 1.0.0
question: {id: sliding, label: {ja: 滑動, en: Sliding}, main: resistance}
outputs: [resistance, angle]
inputs:
  weight: {unit: kN, path: slab.weight}
  thrust: {unit: kN, path: slab.thrust}
  mu: {path: slab.base.friction}
rules:
  angle: {unit: deg, formula: atan(mu), source: &why {basis: assumed, reason: Made up.}}
  resistance: {unit: kN, formula: weight * tan(angle), source: *why}
checks:
  sliding: {demand: thrust, limit: resistance / 1.5, unit: kN, source: *why}
