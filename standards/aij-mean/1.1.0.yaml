# 式(2): the mean capacity of a bored precast pile (埋込み杭). The paper gives no caps, and no friction in sand.
# Its values are those of 1.0.0. It adds the cautions on the tip, and weighs the note on uncounted shaft.
format: 2
id: aij-mean
version: 1.1.0
extends: [aij-mean@1.0.0, pile-cautions@1.0.0]
short_title: {ja: 建築 平均値式, en: AIJ mean}

rules:
  f:
    cases:
      - when: soil == clay and given(strength)
        formula: adhesion * strength / 2
      - when: soil in [sand, gravel]
        formula: 0 kPa
        note:
          level: caution
          code: sand_not_counted
          message:
            ja: "論文の式には砂の項がないため、砂・砂礫の {uncounted} 分を算入していません。周面抵抗は下限値です。"
            en: "The paper has no term for sand, so {uncounted} of sand and gravel go uncounted. The shaft value is a lower bound."
        source: {basis: assumed, reason: {ja: 論文の式には砂の項がない。, en: The paper has no term for sand.}}
      - formula: 0 kPa
        source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
  f_counted:
    formula: f
    source: {document: aij-bayes, at: 式(1)}
  # Sand and gravel have a caution of their own.
  is_uncounted:
    condition: (soil in [rock, other] or soil == clay and not given(strength)) and f == 0 kPa
  shaft_end:
    formula: tip_depth
    source: {document: aij-bayes, at: 式(1)}

examples:
  - title: {ja: "厚さ 0.3 m の砂層に載る先端: 237 × 11.75 × π/4 と π × 20 × 87.5", en: "A tip on a 0.3 m lens: 237 × 11.75 × π/4, and π × 20 × 87.5"}
    design:
      pile: {method: inner_excavation, diameter: 1 m, tip_depth: 20 m}
      ground:
        layers:
          - {bottom: 20 m, soil: clay, N: 5, qu: 100 kPa}
          - {bottom: 20.3 m, soil: sand, N: 50}
          - {bottom: 35 m, soil: clay, N: 5, qu: 100 kPa}
    expect: {tip: 2187.14 kN, shaft: 5497.79 kN}
    status: caution
