# 建築基礎構造設計指針 (2019), as two programs have it. No printed example was found.
format: 2
id: aij-2019
version: 1.0.0
extends: aij-2001@1.1.0
title: {ja: 建築 基礎構造設計指針 2019（二次資料による）, en: "AIJ, 2019 foundation recommendations (secondary evidence)"}
short_title: {ja: 建築 2019, en: AIJ 2019}
level: null
meaning: {ja: 極限支持力, en: Ultimate capacity}
spt_cap:
  value: 100
  source: &one_witness
    basis: secondary
    document: pile-design
    doubtful: true
    reason:
      ja: PileDesign_0 と TCVN 10304:2025 のプログラムの一方だけが根拠であるか、推定である。
      en: Only one of PileDesign_0 and a program of TCVN 10304:2025 shows it, or it is our inference.

constants:
  most_N:
    label: {ja: 平均に用いる個々の N 値の上限, en: Cap on each N in the mean}
    value: 100
    source: *one_witness

tables:
  # qd = per_c × c where the row has that, or else per_blow × the mean N, and at most cap.
  end_bearing:
    label: {ja: 先端支持力度, en: Unit tip resistance}
    labels:
      per_c: {ja: 粘着力の係数, en: Factor on c}
      per_blow: {ja: N 値の係数, en: Factor on N}
      cap: {ja: 上限値, en: Cap}
    source: &witnessed
      basis: secondary
      document: pile-design
      reason:
        ja: 指針を引用する PileDesign_0 と、ベトナム規格 TCVN 10304:2025 表 D.1 のプログラム（lengochieu1211-sudo/hnl-pile-standards-ai）が一致する。後者が指針に由来するというのは推定である。
        en: PileDesign_0, which cites the book, agrees with a program of Vietnam's TCVN 10304:2025, table D.1 (lengochieu1211-sudo/hnl-pile-standards-ai). That this table derives from the book is our inference.
    keys: [method, tip_soil]
    columns: {per_c: "-", per_blow: kPa, cap: kPa}
    rows:
      - [cast_in_place,    [sand, gravel],       none, 120,  7500]
      - [cast_in_place,    clay,                 6,    none, 7500]
      - [inner_excavation, [sand, gravel],       none, 150,  9000]
      - [inner_excavation, clay,                 6,    none, 9000]
      - [prebored,         [sand, gravel, clay], none, 150,  9000]
    unlisted: [driven_open, driven_closed, vibro, soil_cement, rotary, rock, other]
    cell_sources:
      - {where: {method: prebored}, source: *one_witness}
      - {where: {tip_soil: gravel}, source: *one_witness}
  # f = per_c × c in clay, and per_blow × N in sand and gravel, and at most cap.
  friction:
    label: {ja: 周面摩擦力度, en: Unit shaft resistance}
    labels:
      per_c: {ja: 粘着力の係数, en: Factor on c}
      per_blow: {ja: N 値の係数, en: Factor on N}
      cap: {ja: 上限値, en: Cap}
    source: *witnessed
    keys: [method, soil]
    columns: {per_c: "-", per_blow: kPa, cap: kPa}
    rows:
      - [cast_in_place,    [sand, gravel], none, 3.3,  165]
      - [cast_in_place,    clay,           1,    none, 100]
      - [inner_excavation, [sand, gravel], none, 1.5,  75]
      - [inner_excavation, clay,           0.4,  none, 50]
      - [prebored,         [sand, gravel], none, 2.5,  125]
      - [prebored,         clay,           1,    none, 125]
    unlisted: [driven_open, driven_closed, vibro, soil_cement, rotary, rock, other]
    cell_sources:
      - {where: {method: prebored}, source: *one_witness}
      - {where: {soil: gravel}, source: *one_witness}

rules:
  tip_soil:
    label: {ja: 先端地盤, en: Soil at the tip}
    choices: [clay, sand, gravel, rock, other]
    formula: at(soil, tip_depth)
    source: *witnessed
  N_tip:
    formula: mean(min(N_spt, most_N), tip_depth - D, tip_depth + D)
    source: *witnessed
  qd:
    cases:
      - {when: tip_soil == clay and given(end_bearing.per_c), formula: "end_bearing.per_c * at(cohesion, tip_depth)"}
      - {formula: end_bearing.per_blow * N_tip}
    cap: end_bearing.cap
    source: *witnessed
  tip:
    source: *witnessed
  f:
    cases:
      - {when: soil == clay, formula: friction.per_c * cohesion}
      - {formula: friction.per_blow * N}
    cap: friction.cap
    source: *witnessed
  f_counted:
    symbol: τi
    formula: f
    fallback: {formula: 0 kPa}
    source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
  is_uncounted:
    condition: not given(f) and f_counted == 0 kPa
  shaft_end:
    source: *witnessed
  shaft:
    formula: U * integral(f_counted, head_depth, shaft_end)
    source: *witnessed
  capacity:
    source: *witnessed

limits:
  secondary_evidence:
    when: "true"
    level: caution
    message:
      ja: 基準書そのものではなく、他のプログラムの出力や実装（二次資料）から復元した式です。設計に使う前に基準書と照合してください。
      en: This rests on secondary evidence, namely what other programs do, and not on the code book. Check it against the book before you design with it.
    source: *witnessed
  method_not_listed:
    when: method not in [cast_in_place, inner_excavation, prebored]
    message:
      ja: "{method}については、根拠資料がないか食い違っているため計算しません。"
      en: "The witnesses are silent or disagree on the method: {method}."
    source: *witnessed
  emptied_pipe:
    when: method == inner_excavation
    level: info
    message:
      ja: 中掘り杭の値の根拠の一方（TCVN 10304:2025）は、管内を掘削した鋼管杭の行です。
      en: One of the two witnesses for inner excavation (TCVN 10304:2025) has these values for an emptied pipe.
    source: *witnessed
  tip_not_granular: null

examples:
  - title: {ja: "表から求めた値: 120 × 50 × π/4 と π × (10 × 40 + 5 × 165)", en: "From the tables: 120 × 50 × π/4, and π × (10 × 40 + 5 × 165)"}
    design:
      pile: {method: cast_in_place, diameter: 1 m, tip_depth: 15 m}
      ground:
        layers:
          - {bottom: 10 m, soil: clay, qu: 80 kPa}
          - {bottom: 20 m, soil: sand, N: 50}
    expect: {tip: 4712.39 kN, shaft: 3848.45 kN}
