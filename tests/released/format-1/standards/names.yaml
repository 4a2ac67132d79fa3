# Entries and words with names that a later format may want for itself.
format: 1
id: names
version: 1.0.0
question: axial
outputs: [capacity, z, sin, unit_weight, fines, layer_top, least, uplift]
constants:
  deg: {value: 0.0175, source: &made_up {basis: assumed, reason: Made up.}}
  rad: {value: 2, source: *made_up}
  water_depth: {value: 2 m, source: *made_up}
  D50: {value: 0.3 mm, source: *made_up}
tables:
  interpolate:
    keys: [grade]
    columns: {round: "-", z: m}
    rows: [[lowest, 0.8, 1], [floor, 0.9, 2], [highest, 1, 3]]
    source: *made_up
rules:
  grade:
    choices: [lowest, floor, highest]
    cases:
      - {when: diameter < 0.7 m, formula: lowest}
      - {when: diameter < 0.9 m, formula: floor}
      - {formula: highest}
    source: *made_up
  z: {unit: m, formula: tip_depth - water_depth - interpolate.z, source: *made_up}
  sin: {unit: "-", formula: 30 * deg, source: *made_up}
  cos: {unit: "-", formula: sqrt(1 - sin**2), source: *made_up}
  atan: {unit: "-", formula: tan(sin) / rad, source: *made_up}
  unit_weight: {per: layer, unit: kN/m3, formula: 16 kN/m3 + N * 0.08 kN/m3, source: *made_up}
  fines:
    per: layer
    unit: "-"
    cases: [{when: soil == clay, formula: 80 %}, {formula: 10 %}]
    source: *made_up
  Ip: {per: layer, unit: "-", formula: 30 * fines, source: *made_up}
  where: {per: layer, condition: Ip < 15, source: *made_up}
  layer_top: {unit: m, formula: "run_top(where, tip_depth)", source: *made_up}
  layer_bottom: {unit: m, formula: "run_bottom(where, tip_depth)", source: *made_up}
  least: {unit: m, formula: "min(layer_bottom - layer_top, z) + D50", source: *made_up}
  greatest: {unit: kPa, formula: "integral(unit_weight, 0 m, z)", source: *made_up}
  ceil: {unit: "-", formula: "interpolate.round * interpolate[lowest].round", source: *made_up}
  uplift: {unit: kN, formula: greatest * least * diameter * atan, source: *made_up}
  capacity: {unit: kN, formula: uplift * cos / ceil, source: *made_up}
limits:
  checks: {when: grade == lowest, level: caution, message: The pile is slim., source: *made_up}
