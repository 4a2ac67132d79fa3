# The 現行式 columns of 表2 to 表4: the railway standard before its 2012 revision.
# Its values are those of 1.0.0. It adds the cautions on the tip, and weighs the note on uncounted shaft.
format: 2
id: rail-current
version: 1.1.0
extends: [rail-current@1.0.0, pile-cautions@1.0.0]
short_title: {ja: 鉄道 旧標準, en: Rail before 2012}

rules:
  f_counted:
    fallback: {formula: 0 kPa}
  shaft_end:
    formula: tip_depth - excluded_length
    source: {document: railway-axial, at: 表3 備考}
  shaft:
    formula: U * integral(f_counted, head_depth, shaft_end)

examples:
  - title: {ja: "厚さ 0.3 m の砂層に載る先端: 150 × 50 × π/4 と π × 19 × 25", en: "A tip on a 0.3 m lens: 150 × 50 × π/4, and π × 19 × 25"}
    design:
      pile: {method: inner_excavation, diameter: 1 m, tip_depth: 20 m}
      ground:
        layers:
          - {bottom: 20 m, soil: clay, N: 5, qu: 100 kPa}
          - {bottom: 20.3 m, soil: sand, N: 50}
          - {bottom: 35 m, soil: clay, N: 5, qu: 100 kPa}
    expect: {tip: 5890.49 kN, shaft: 1492.26 kN}
    status: caution
