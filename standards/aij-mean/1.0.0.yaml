# 式(2): the mean capacity of a bored precast pile (埋込み杭). The paper gives no caps, and no friction in sand.
format: 1
id: aij-mean
version: 1.0.0
extends: pile-and-ground@1.0.0
title: {ja: 建築 平均値式（限界状態設計指針）, en: "AIJ, mean (limit state design guidelines)"}
short_title: {ja: 建築 平均値式, en: AIJ mean}
field: {ja: 建築, en: Buildings}
question: axial
level: mean
meaning: {ja: 極限支持力（平均値）, en: "Ultimate capacity; mean"}
outputs: [capacity, tip, shaft]
measured_as: Ru

constants:
  tip_per_blow:
    label: {ja: 先端支持力度の係数, en: Tip resistance per blow}
    value: 237 kPa
    source: {document: aij-bayes, at: 式(2)}
  adhesion:
    label: {ja: 粘土の周面摩擦の係数, en: Friction in clay over qu / 2}
    value: 1.75
    source: {document: aij-bayes, at: 式(2)}

rules:
  N_tip:
    label: {ja: 先端の平均N値, en: Mean N at the tip}
    symbol: N̄
    formula: mean(N_spt, tip_depth - D, tip_depth + D)
    source: {document: aij-bayes, at: 図1 設計例題}
  qd:
    label: {ja: 先端支持力度, en: Unit tip resistance}
    symbol: qp
    unit: kPa
    formula: tip_per_blow * N_tip
    source: {document: aij-bayes, at: 式(2)}
  tip:
    label: {ja: 先端抵抗, en: Tip resistance}
    symbol: Rp
    unit: kN
    formula: qd * A
    source: {document: aij-bayes, at: 式(1)}
  f:
    label: {ja: 周面摩擦力度, en: Unit shaft resistance}
    symbol: τi
    per: layer
    unit: kPa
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
        note:
          level: caution
          code: layer_not_counted
          message:
            ja: "{layers}の周面抵抗は算入していません（岩盤、その他の土質、または必要な値がない層）。"
            en: "No friction is counted in {layers}: rock, `other`, or without the value that the formula needs."
        source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
    source: {document: aij-bayes, at: 式(2)}
  uncounted:
    label: {ja: 杭周面の砂・砂礫の厚さ, en: Sand and gravel along the shaft}
    unit: m
    formula: integral(soil in [sand, gravel], head_depth, tip_depth)
    source: {basis: assumed, reason: {ja: 注意書きにだけ使う。, en: It is only for the caution.}}
  shaft:
    label: {ja: 周面摩擦抵抗, en: Shaft resistance}
    symbol: Rf
    unit: kN
    formula: U * integral(f, head_depth, tip_depth)
    source: {document: aij-bayes, at: 式(1)}
  capacity:
    label: {ja: 極限支持力, en: Ultimate capacity}
    symbol: Ru
    unit: kN
    formula: tip + shaft
    source: {document: aij-bayes, at: 式(1)}

limits:
  method_not_listed:
    when: method not in [prebored, inner_excavation]
    level: not_applicable
    message: {ja: "この基準には{method}の規定がありません。", en: "This standard has no formula for the method: {method}."}
    source: {basis: assumed, reason: {ja: 埋込み杭をプレボーリング杭と中掘り杭とみなす。, en: 埋込み杭 is taken to mean prebored and inner excavation piles.}}
  tip_not_granular:
    when: at(soil, tip_depth) not in [sand, gravel]
    level: caution
    message: {ja: 先端地盤が砂・砂礫ではありません。N 値による先端の式をそのまま使いました。, en: The tip is not in sand or gravel. The formula in N is used all the same.}
    source: {basis: assumed, reason: {ja: 論文には先端地盤の限定がない。, en: The paper does not limit the soil at the tip.}}

examples:
  - title: {ja: 論文の設計例題, en: The paper's example}
    design:
      pile: {method: prebored, diameter: 0.6 m, tip_depth: 15.6 m}
      ground:
        layers:
          - {bottom: 15 m, soil: clay, qu: 80 kPa}
          - {bottom: 20 m, soil: sand, N: 50}
    expect: {tip: 3350 kN, shaft: 1980 kN, capacity: 5330 kN}
    within: 5 kN
