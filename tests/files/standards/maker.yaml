# A maker's method, made up for the tests. It has an input of every kind.
format: 2
id: maker
version: 1.0.0
question: axial
section: approval
spt_cap: {value: 100, source: &sheet {document: sheet, at: p. 1}}
outputs: [capacity, tip, shaft, grade, is_long]
optional_outputs: [f, corrected]
documents: {sheet: A made-up data sheet}

inputs:
  alpha: {unit: kPa, path: approval.alpha, usual: [100, 500], sign: positive, label: {ja: 先端支持力係数, en: Tip factor}}
  beta: {unit: kPa, default: 10/3 kPa}
  finish: {choices: [smooth, rough], default: rough}
  pull: {unit: kN, path: loads.pull}
  loose: {per: layer, kind: condition, default: false, also: [液状化]}
  phi: {per: layer, unit: deg, symbol: φ, label: {ja: 内部摩擦角, en: Friction angle}}
  fines: {per: test, unit: "%", also: [細粒分含有率]}

words:
  method: {micropile: {ja: マイクロパイル, en: micropile}}
  soil: {peat: {ja: 腐植土, en: peat}}
  finish: {smooth: {ja: 平滑}, rough: {ja: 節付き}}

tables:
  bond:
    source: *sheet
    keys: [finish, N]
    columns: {k: "-"}
    rows:
      - [smooth, any, 0.5]
      - [rough, N < 10, 1]
      - [rough, N >= 10, 2]
  wedge:
    source: *sheet
    keys: [phi]
    interpolate: phi
    columns: {k: "-"}
    rows: [[30 deg, 1], [40 deg, 2]]

rules:
  f:
    per: layer
    unit: kPa
    cases:
      - {when: loose or soil == peat, formula: 0 kPa}
      - {formula: bond.k * beta * N}
    source: *sheet
  corrected: {per: test, formula: N_spt * (1 + fines), source: *sheet}
  tip: {unit: kN, formula: "alpha * at(N * wedge.k, tip_depth) * diameter**2", source: *sheet}
  shaft: {unit: kN, formula: "3 * diameter * integral(f, head_depth, tip_depth)", source: *sheet}
  capacity: {unit: kN, formula: tip + shaft, source: *sheet}
  is_long: {condition: tip_depth > 15 * diameter, source: *sheet}
  grade:
    choices: [light, heavy]
    cases: [{when: method == micropile, formula: light}, {formula: heavy}]
    source: *sheet

checks:
  push: {demand: load_normal, limit: capacity / 3, unit: kN, source: *sheet}
  pull: {demand: pull, limit: shaft / 2, unit: kN, when: given(pull), source: *sheet}

examples:
  - title: f = 10/3 × 6 and 2 × 10/3 × 30; the tip is 200 × 30 × 1.5
    design:
      pile: {method: prebored, diameter: 1 m, tip_depth: 10 m}
      approval: {alpha: 200 kPa}
      loads: {normal: 3000 kN}
      ground: {layers: [{bottom: 4 m, soil: clay, N: 6}, {bottom: 20 m, soil: sand, N: 30, phi: 35 deg}]}
    expect: {tip: 9000 kN, shaft: 3840 kN, f: [20 kPa, 200 kPa], grade: heavy, is_long: false}
    verdict: OK
