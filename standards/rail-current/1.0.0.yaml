# The 現行式 columns of 表2 to 表4: the railway standard before its 2012 revision.
# In our copy the tables' row labels are detached. Their remarks column fixes the order of the rows.
format: 1
id: rail-current
version: 1.0.0
extends: pile-and-ground@1.0.0
title: {ja: 鉄道 現行式（2012年改訂前）, en: "Railway, current in the paper (before 2012)"}
short_title: {ja: 鉄道 旧標準, en: Rail before 2012}
field: {ja: 鉄道, en: Railways}
question: axial
meaning: {ja: 杭先端変位が杭径の10%に至るまでの最大荷重, en: Greatest load until the tip has settled 0.1 D}
outputs: [capacity, tip, shaft]
optional_outputs: [design_capacity, expected_test_capacity]
measured_as: tip_limit
fitted: {f_per_N: friction.per_blow, f_plateau: friction.cap, qd_per_N: end_bearing.per_blow, qd_plateau: end_bearing.cap}

constants:
  driven_per_blow:
    label: {ja: 打込み杭の係数（杭径 0.8 m 未満）, en: "Driven pile coefficient, D under 0.8 m"}
    value: 50 kPa
    source: {document: railway-axial, at: 表2}
  # Printed as (40/D), with D in m and qd in kN/m².
  driven_per_blow_wide:
    label: {ja: 打込み杭の係数（杭径 0.8 m 以上）, en: "Driven pile coefficient, D of 0.8 m or more"}
    value: 40 kPa*m
    source: {document: railway-axial, at: 表2}

tables:
  # qd = per_blow × N, and at most cap. Driven piles take their coefficient from the constants above.
  end_bearing:
    label: {ja: 基準先端支持力度, en: Unit tip resistance}
    labels:
      per_blow: {ja: N 値の係数, en: Factor on N}
      N_max: {ja: N 値の上限, en: Cap on N}
      cap: {ja: 上限値, en: Cap}
    source: {document: railway-axial, at: 表2}
    keys: [method, tip_soil]
    columns: {per_blow: kPa, N_max: "-", cap: kPa}
    rows:
      - [cast_in_place,    sand,           70,   unlimited, 3500]
      - [cast_in_place,    gravel,         100,  unlimited, 7500]
      - [driven_open,      sand,           none, 75,        8000]
      - [driven_open,      gravel,         none, 75,        12000]
      - [inner_excavation, sand,           150,  unlimited, 7500]
      - [inner_excavation, gravel,         200,  unlimited, 10000]
      - [soil_cement,      sand,           150,  unlimited, 7500]
      - [soil_cement,      gravel,         200,  unlimited, 10000]
      - [rotary,           [sand, gravel], 150,  unlimited, 7500]
    unlisted: [driven_closed, vibro, prebored, clay, rock, other]
  # f = per_qu × qu, or else per_blow × N, and at most cap.
  friction:
    label: {ja: 基準周面支持力度, en: Unit shaft resistance}
    labels:
      per_qu: {ja: 一軸圧縮強度の係数, en: Factor on qu}
      per_blow: {ja: N 値の係数, en: Factor on N}
      cap: {ja: 上限値, en: Cap}
    source: {document: railway-axial, at: 表3}
    keys: [method, soil]
    columns: {per_qu: "-", per_blow: kPa, cap: kPa}
    rows:
      - [cast_in_place,    [sand, gravel], none, 5,  200]
      - [cast_in_place,    clay,           1/2,  10, 150]
      - [driven_open,      [sand, gravel], none, 2,  100]
      - [driven_open,      clay,           1/2,  10, 100]
      - [inner_excavation, [sand, gravel], none, 2,  50]
      - [inner_excavation, clay,           1/4,  5,  50]
      - [soil_cement,      [sand, gravel], none, 7,  200]
      - [soil_cement,      clay,           1/2,  10, 200]
      - [rotary,           [sand, gravel], none, 2,  100]
      - [rotary,           clay,           1/2,  5,  50]
    unlisted: [driven_closed, vibro, prebored, rock, other]
  accuracy:
    label: {ja: 算定値／実測値の平均, en: Mean of calculated / measured}
    source: {document: railway-axial, at: 表4}
    keys: [method]
    columns: {ratio: "-"}
    rows:
      - [cast_in_place,    1.08]
      - [driven_open,      0.84]
      - [inner_excavation, 0.90]
      - [soil_cement,      0.70]
      - [rotary,           0.67]
    unlisted: [driven_closed, vibro, prebored]
  tested:
    label: {ja: 検証に用いた載荷試験の範囲, en: Range of the load tests}
    labels:
      D_min: {ja: 最小杭径, en: Least diameter}
      D_max: {ja: 最大杭径, en: Greatest diameter}
      length_min: {ja: 最小杭長, en: Least length}
      length_max: {ja: 最大杭長, en: Greatest length}
    source: {document: railway-axial, at: 表1}
    keys: [method]
    columns: {D_min: m, D_max: m, length_min: m, length_max: m}
    rows:
      - [cast_in_place,    0.8, 2.0, 7,  40]
      - [driven_open,      0.8, 1.6, 27, 87]
      - [inner_excavation, 0.5, 1.0, 16, 68]
      - [soil_cement,      0.8, 1.4, 11, 60]
      - [rotary,           0.6, 1.6, 13, 55]
    unlisted: [driven_closed, vibro, prebored]

rules:
  tip_soil:
    label: {ja: 先端地盤, en: Soil at the tip}
    choices: [clay, sand, gravel, rock, other]
    formula: at(soil, tip_depth)
    source: {basis: assumed, reason: {ja: 論文には先端地盤の判別方法がない。, en: The paper does not say how it is found.}}
  N_tip:
    label: {ja: 先端のN値, en: N at the tip}
    symbol: Np
    formula: at(N_spt, tip_depth)
    source: {basis: assumed, reason: {ja: 論文には N 値を平均する範囲がない。, en: The paper gives no range over which to average N.}}
  N_design:
    label: {ja: qd の算定に用いるN値, en: N that goes into qd}
    symbol: Nd
    formula: N_tip
    cap: end_bearing.N_max
    source: {document: railway-axial, at: 表2}
  r:
    label: {ja: 根入れ比, en: Embedment ratio}
    symbol: r
    formula: Lb / D
    cap: 5
    source: {document: railway-axial, at: 表2}
  qd:
    label: {ja: 基準先端支持力度, en: Unit tip resistance}
    symbol: qd
    unit: kPa
    cases:
      - {when: method != driven_open, formula: end_bearing.per_blow * N_design}
      - {when: method == driven_open and D < 0.8 m, formula: driven_per_blow * r * N_design}
      - {when: method == driven_open and D >= 0.8 m, formula: driven_per_blow_wide / D * r * N_design}
    cap: end_bearing.cap
    source: {document: railway-axial, at: 表2}
  opening:
    label: {ja: 羽根開口径, en: Wing opening}
    symbol: Dwi
    unit: m
    formula: wing_opening
    fallback:
      formula: 0 m
      note:
        level: info
        code: default_wing_opening
        message: {ja: 羽根開口径（`pile.wing_opening`）は 0 としました。, en: "`pile.wing_opening` is taken as 0."}
    source: {basis: assumed, reason: {ja: 指定がなければ開口なしとする。, en: "With none given, the wing is closed."}}
  tip_area:
    label: {ja: 先端面積, en: Bearing area}
    symbol: Ap
    unit: m^2
    cases:
      - {when: method == rotary, formula: pi * (wing_diameter**2 - opening**2) / 4}
      - {formula: A}
    source: {document: railway-axial, at: 表2 備考}
  tip:
    label: {ja: 基準先端支持力, en: Tip resistance}
    symbol: Rp
    unit: kN
    formula: qd * tip_area
    source: {document: railway-axial, at: 表2}

  f:
    label: {ja: 基準周面支持力度, en: Unit shaft resistance}
    symbol: fi
    per: layer
    unit: kPa
    cases:
      - when: soil == clay and given(strength)
        formula: friction.per_qu * strength
      - formula: friction.per_blow * N
    cap: friction.cap
    source: {document: railway-axial, at: 表3}
  f_counted:
    label: {ja: 算入する周面支持力度, en: Unit shaft resistance counted}
    symbol: fi
    per: layer
    unit: kPa
    formula: f
    fallback:
      formula: 0 kPa
      note:
        level: caution
        code: layer_not_counted
        message:
          ja: "{layers}の周面抵抗は算入していません（岩盤、その他の土質、または必要な値がない層）。"
          en: "No friction is counted in {layers}: rock, `other`, or without the value that the formula needs."
    source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
  Df:
    label: {ja: 支持層への最低根入れ深さ, en: Minimum embedment}
    symbol: Df
    unit: m
    formula: min_embedment
    fallback:
      formula: D
      note:
        level: info
        code: default_min_embedment
        message: {ja: "最低根入れ深さ（`pile.min_embedment`）は 1D = {D} としました。", en: "`pile.min_embedment` is taken as 1 D, {D}."}
    source: {basis: assumed, reason: {ja: 論文には Df の値がない。, en: The paper gives no value for Df.}}
  excluded_length:
    label: {ja: 周面摩擦を考慮しない長さ, en: Length with no friction}
    symbol: Le
    unit: m
    cases:
      - {when: method == cast_in_place, formula: Df}
      - {when: method == driven_open, formula: r * D}
      - {when: method == rotary, formula: wing_diameter}
      - {formula: root}
    source: {document: railway-axial, at: 表3 備考}
  shaft:
    label: {ja: 最大周面支持力, en: Shaft resistance}
    symbol: Rf
    unit: kN
    formula: U * integral(f_counted, head_depth, tip_depth - excluded_length)
    source: {document: railway-axial, at: 表3 備考}

  capacity:
    label: {ja: 基準支持力, en: Reference capacity}
    symbol: Rk
    unit: kN
    formula: tip + shaft
    source: {document: railway-axial, at: 3章}
  # The paper gives no factors, so they are inputs.
  design_capacity:
    label: {ja: 設計鉛直支持力, en: Design capacity}
    symbol: Rvd
    unit: kN
    formula: f_rf * shaft + f_rp * tip
    source: {document: railway-axial, at: 1章}
  is_poorly_predicted:
    label: {ja: N値からの推定精度が低い杭, en: Pile for which N predicts poorly}
    sheet: false
    condition: >-
      integral(soil == gravel, head_depth, tip_depth) > length / 2
      or integral(soil == clay and given(N) and N < 4, head_depth, tip_depth) > length / 2
    source: {document: railway-axial, at: 3章}
  expected_test_capacity:
    label: {ja: 載荷試験で見込まれる支持力, en: Capacity to expect in a load test}
    unit: kN
    cases:
      - when: is_poorly_predicted
        note:
          level: not_applicable
          code: not_in_ratio
          message: {ja: このような杭は表4 の平均に含まれていません。, en: Such piles are not in the means of 表4.}
      - formula: capacity / accuracy.ratio
    source: {document: railway-axial, at: 表4}

limits:
  method_not_listed:
    when: method not in [cast_in_place, driven_open, inner_excavation, soil_cement, rotary]
    level: not_applicable
    message: {ja: "この基準には{method}の規定がありません。", en: "This standard has no formula for the method: {method}."}
    source: {document: railway-axial, at: 表2}
  poorly_predicted:
    when: is_poorly_predicted
    level: caution
    leaves_out_tests: true
    message:
      ja: 杭の大半が砂礫層または N < 4 の粘性土層にあり、N 値からの推定精度が低い条件です。載荷試験の見込み値は示しません。
      en: Most of the pile is in gravel, or in clay with N < 4, where N predicts poorly. No expected test capacity is given.
    source: {document: railway-axial, at: 3章}
  no_embedment:
    when: method == driven_open and r == 0 and given(qd)
    level: caution
    message:
      ja: 支持層への根入れがない（r = 0）ため、先端抵抗力は 0 になります。
      en: The tip resistance is zero, because it is proportional to the embedment in a bearing stratum and there is none.
    source: {document: railway-axial, at: 表2}
  outside_tested_range:
    when: not (tested.D_min <= D <= tested.D_max and tested.length_min <= length <= tested.length_max)
    level: info
    message: {ja: 杭径または杭長が、検証に用いた載荷試験（表1）の範囲外です。, en: The diameter or length is outside the range of the paper's load tests (表1).}
    source: {document: railway-axial, at: 表1}
  natural_slurry_only:
    when: method == cast_in_place
    level: info
    message: {ja: 場所打ち杭の周面支持力度は自然泥水の場合の値です。, en: The cast-in-place friction is that for natural slurry.}
    source: {document: railway-axial, at: 表3}

examples:
  - title: {ja: "表から求めた値: 7500 × π × 0.4² と 0.8π × (7 × 15 + 14.2 × 50)", en: "From the tables: 7500 × π × 0.4², and 0.8π × (7 × 15 + 14.2 × 50)"}
    design:
      pile: {method: inner_excavation, diameter: 800 mm, head_depth: 2 m, tip_depth: 24 m}
      ground:
        layers:
          - {bottom: 9 m, soil: clay, N: 3, qu: 60 kPa}
          - {bottom: 30 m, soil: sand, N: 50}
    expect: {tip: 3769.91 kN, shaft: 2048.32 kN}
    status: ok
