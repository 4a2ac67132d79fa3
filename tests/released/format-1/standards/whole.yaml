format: 1
id: whole
version: 1.0.0
title: {ja: 架空の基準, en: A made-up standard}
meaning: A made-up capacity
question: axial
level: mean
outputs: [capacity, tip, shaft, neutral_depth, f, spread, ring_moment]
optional_outputs: [usage]
documents: {memo: A made-up memo}
constants:
  exponent: {value: -1/2, source: {document: memo, at: Eq. 1}}
  per_blow: {value: 15 tf/m2, label: Tip per blow, source: {basis: corrected, document: memo, at: Eq. 2, printed: "1.5", reason: A slipped point.}}
  risk: {value: 5 %, source: {basis: secondary, reason: Made up., doubtful: true}}
  kept: {value: 3 m, reference: true, source: {document: memo, at: Note 1}}
tables:
  grip:
    source: {document: memo, at: Table 1}
    keys: [size, soil]
    columns: {per_blow: tf/m2, cap: kPa}
    rows:
      - [slim,  [sand, gravel], 0.5,  100]
      - [stout, [sand, gravel], 0.4,  unlimited]
      - [[slim, stout], clay,   none, 0.06 MPa]
    unlisted: [rock, other]
    cell_sources: [{where: {soil: clay}, columns: [cap], source: {basis: reconstructed, document: memo, at: Table 1, reason: Torn off.}}]
analyses:
  ring:
    kind: steel_pipe
    with: {outer: diameter, inner: diameter - 24 mm, yield_strength: 235 MPa, axial_max: 1000 kN, axial_min: 0 kN}
    source: {basis: assumed, reason: Made up.}
rules:
  size:
    choices: [slim, stout]
    cases:
      - {when: diameter < 90 cm, formula: slim}
      - {when: diameter >= 0.9 m, formula: stout}
    source: {document: memo, at: Table 1}
  is_firm: {per: layer, condition: "given(N) and 30 <= N < 1000 and soil not in [other]", source: {basis: assumed, reason: Made up.}}
  f:
    per: layer
    unit: kPa
    formula: first(grip.per_blow * N * (diameter / 1 m)**exponent, c)
    cap: grip.cap
    fallback:
      formula: 0 kPa
      note: {level: caution, code: no_grip, message: "There is no friction in {layers}."}
    source: {document: memo, at: Eq. 1}
  neutral_depth:
    unit: m
    solve:
      equation: integral(f, 0 m, neutral_depth) == 100 kN/m
      between: [0.1 m, 20 m]
    source: {document: memo, at: Eq. 3}
  shaft: {unit: kN, formula: "pi * diameter * integral(f, neutral_depth, run_top(is_firm, tip_depth))", source: {basis: assumed, reason: Made up.}}
  tip:
    unit: kN
    cases:
      - when: not at(is_firm, tip_depth)
        note: {level: not_applicable, code: soft_tip, message: The tip is in soft ground.}
      - when: dominant(soil, tip_depth, tip_depth + diameter) in [sand, gravel]
        formula: per_blow * min(mean(N_spt, tip_depth - diameter, tip_depth + diameter), 60) * pi * diameter**2 / 4
      - formula: 100 * grip[slim, sand].per_blow * diameter**2
    source: {document: memo, at: Eq. 2}
  spread:
    unit: "-"
    formula: >-
      exp(normal_quantile(risk) * sqrt(ln(1.09))) * abs(tan(0.5)) * max(log10(run_bottom(is_firm, tip_depth) / 1 m), 1)
      * dominant_share(soil, head_depth, tip_depth)
    source: {basis: assumed, reason: Made up.}
  ring_moment: {unit: kN*m, formula: ring.MY, source: {basis: assumed, reason: Made up.}}
  capacity: {unit: kN, formula: tip + shaft, source: {document: memo, at: Eq. 4}}
  usage: {unit: "-", formula: load_normal / capacity, source: {basis: assumed, reason: Made up.}}
limits:
  on_rock:
    when: anywhere(soil == rock, head_depth, tip_depth)
    level: not_applicable
    message: The memo does not cover rock.
    leaves_out_tests: true
    source: {document: memo, at: Section 4}
  slender:
    when: tip_depth > 25 * diameter or diameter < 0.3 m
    level: caution
    message: {ja: "先端深度 {tip_depth} は細長すぎます。", en: "A tip at {tip_depth} makes a slender pile."}
    source: {document: memo, at: Section 4}
examples:
  - title: 100 / (0.4 × 9.80665 × 10)
    design:
      pile: {method: vibro, diameter: 1 m, tip_depth: 12 m}
      ground: {layers: [{bottom: 11 m, soil: sand, N: 10}, {bottom: 25 m, soil: sand, N: 50}]}
    expect: {neutral_depth: 2.549 m}
    status: ok
    within: 0.1 %
