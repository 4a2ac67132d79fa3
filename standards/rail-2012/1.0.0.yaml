# 鉄道構造物等設計標準 基礎構造物 (2012), as two programs' output shows it. Neither prints the edition's year: that the
# edition adopted proposal ② is our inference, from every comparable cell being equal.
format: 2
id: rail-2012
version: 1.0.0
extends: rail-proposal-2@1.1.0
title: {ja: 鉄道 基礎標準 2012（二次資料による）, en: "Railway foundations, 2012 (secondary evidence)"}
short_title: {ja: 鉄道 H24, en: Rail 2012}
level: null
meaning: {ja: 基準支持力（地盤抵抗係数を乗じる前の値）, en: "Reference capacity, before the resistance factors"}
outputs: [capacity, tip, shaft, pull_out]
optional_outputs: []

constants:
  least_cohesion:
    label: {ja: 周面支持力を考慮しない粘着力の上限, en: Cohesion up to which clay gives nothing}
    value: 10 kPa
    source: &one_witness
      basis: secondary
      document: soil-jr
      doubtful: true
      reason: {ja: SOIL-JR の出力か設計者の計算書の一方だけが根拠である。, en: "Only one of SOIL-JR's output and the designer's sheet shows it."}
  least_clay_N:
    label: {ja: 周面支持力を考慮する粘性土の N 値の下限, en: Least N at which clay gives friction}
    value: 2
    source: *one_witness

tables:
  # qd = per_blow × N, and at most cap.
  end_bearing:
    source: &witnessed
      basis: secondary
      document: soil-jr
      reason:
        ja: SOIL-JR 5.2.3 の出力と設計者の計算書による。比較できる値は鉄道の報文の提案式②と一致する。
        en: From the output of SOIL-JR 5.2.3 and a designer's sheet. What can be compared equals proposal ② of the railway paper.
    columns: {per_blow: kPa, cap: kPa}
    rows:
      - [cast_in_place, sand,   60,  3500]
      - [cast_in_place, gravel, 60,  7500]
      - [soil_cement,   sand,   150, 10000]
      - [soil_cement,   gravel, 150, 12000]
    unlisted: [driven_open, driven_closed, vibro, inner_excavation, rotary, prebored, clay, rock, other]
    cell_sources:
      - where: {method: soil_cement, tip_soil: gravel}
        source: &from_the_proposal
          basis: secondary
          document: railway-axial
          doubtful: true
          reason: {ja: 提案式②だけが根拠で、プログラムの出力では確かめられない。, en: "It comes from proposal ② alone: no program's output shows it."}
      - {where: {method: soil_cement}, columns: [cap], source: *from_the_proposal}
  # f = per_c × c, or else per_blow × N, and at most cap.
  friction:
    labels:
      per_c: {ja: 粘着力の係数, en: Factor on c}
    source: *witnessed
    columns: {per_c: "-", per_blow: kPa, cap: kPa}
    rows:
      - [cast_in_place, [sand, gravel], none, 3,  150]
      - [cast_in_place, clay,           0.4,  6,  150]
      - [soil_cement,   [sand, gravel], none, 7,  200]
      - [soil_cement,   clay,           0.7,  10, 200]
    unlisted: [driven_open, driven_closed, vibro, inner_excavation, rotary, prebored, rock, other]
    cell_sources:
      - {where: {method: soil_cement, soil: clay}, columns: [per_c], source: *one_witness}
      - {where: {method: soil_cement, soil: [gravel, clay]}, columns: [per_blow], source: *from_the_proposal}
      - {where: {method: soil_cement}, columns: [cap], source: *from_the_proposal}

rules:
  tip_soil:
    source: *witnessed
  N_tip:
    cases:
      - when: anywhere(not given(N_spt), tip_depth, tip_depth + 3 * D)
        formula: lowest(N_spt, tip_depth, tip_depth + 3 * D, given(N_spt))
        note:
          level: caution
          code: tip_N_incomplete
          message:
            ja: "先端から 3D の範囲の{layers}に N 値がありません。残りの層の最小値を使いました。"
            en: "There is no N in {layers}, within 3 D below the tip. The least of the other layers is used."
      - formula: lowest(N_spt, tip_depth, tip_depth + 3 * D)
    source: *one_witness
  qd:
    formula: end_bearing.per_blow * N_tip
    source: *witnessed
  tip:
    formula: qd * A
    source: *witnessed
  f:
    cases:
      - when: soil == clay and given(cohesion) and cohesion > least_cohesion
        formula: friction.per_c * cohesion
        step: true
      - when: soil == clay and (given(cohesion) or N < least_clay_N)
        formula: 0 kPa
        step: true
        note:
          level: info
          code: soft_clay_gives_nothing
          message: {ja: "{layers}は軟弱な粘性土のため、周面支持力を考慮しません。", en: "The clay in {layers} is so soft that it gives no friction."}
        source: *one_witness
      - formula: friction.per_blow * N
    source: *witnessed
  excluded_length:
    formula: Df
    source: *witnessed
  shaft_end:
    source: *witnessed
  shaft:
    source: *witnessed
  pull_out:
    label: {ja: 基準引抜き抵抗力, en: Pull-out resistance}
    symbol: Ru,t
    unit: kN
    formula: U * integral(f_counted, head_depth, tip_depth)
    source: *witnessed
  capacity:
    source: *witnessed
  is_poorly_predicted:
    source: *from_the_proposal

limits:
  secondary_evidence:
    when: "true"
    level: caution
    message:
      ja: 基準書そのものではなく、他のプログラムの出力や実装（二次資料）から復元した式です。設計に使う前に基準書と照合してください。
      en: This rests on secondary evidence, namely what other programs do, and not on the code book. Check it against the book before you design with it.
    source: *witnessed
  method_not_listed:
    when: method not in [cast_in_place, soil_cement]
    message:
      ja: "{method}については 2012 年版の根拠資料がありません。提案式②（`rail-proposal-2`）を参照してください。"
      en: "There is no evidence of the 2012 edition for the method: {method}. See `rail-proposal-2`."
    source: *witnessed
  reference_values_only:
    when: given(shaft)
    level: info
    message:
      ja: 基準値だけを示します。設計支持力には基準書の地盤抵抗係数 fr の図表が必要で、地震時は 1/β 以浅の、長期は軟弱な粘性土とそれ以浅の周面支持力を除きます。
      en: These are reference values only. The design capacities need the standard's charts of fr, and leave out friction above 1/β in earthquakes, and in and above soft clay for the long term.
    source: *witnessed
  layer_not_counted_in_pull_out:
    when: given(pull_out) and anywhere(is_uncounted, max(shaft_end, head_depth), tip_depth)
    level: info
    message: {ja: "引抜き抵抗力には{layers}の周面抵抗を算入していません。", en: "The pull-out resistance counts no friction in {layers}."}
    source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
  poorly_predicted:
    message:
      ja: 杭の大半が砂礫層または N < 4 の粘性土層にあり、N 値からの推定精度が低い条件です。
      en: Most of the pile is in gravel, or in clay with N < 4, where N predicts poorly.
    source: *from_the_proposal
  natural_slurry_only:
    source: *from_the_proposal
  no_embedment: null
  outside_tested_range: null

examples:
  - title: {ja: "公開された計算例（場所打ち杭、D = 1 m、L = 19 m）", en: "A published calculation: cast-in-place, D = 1 m, L = 19 m"}
    design:
      pile: {method: cast_in_place, diameter: 1 m, tip_depth: 19 m}
      ground:
        layers:
          - {bottom: 2.6 m, soil: sand, N: 10}
          - {bottom: 7.6 m, soil: sand, N: 15}
          - {bottom: 11.6 m, soil: clay, c: 50 kPa}
          - {bottom: 18 m, soil: clay, c: 100 kPa}
          - {bottom: 25 m, soil: sand, N: 50}
    expect: {tip: 2356.2 kN, shaft: 2007.5 kN, pull_out: 2478.7 kN}
    within: 0.05 kN
  - title: {ja: "公開された計算例（場所打ち杭、D = 1.3 m、L = 13 m）", en: "A published calculation: cast-in-place, D = 1.3 m, L = 13 m"}
    design:
      pile: {method: cast_in_place, diameter: 1.3 m, tip_depth: 13 m}
      ground: {layers: [{bottom: 20 m, soil: sand, N: 50}]}
    expect: {tip: 3981.97 kN, shaft: 7167.54 kN}
    within: 0.005 kN
