# yaml-language-server: $schema=kijun-standard.schema.json
# A draft copy of rail-proposal-2@1.0.0. Edit any value: Kijun shows whatever differs from the original as a draft edit.
# rail-proposal-2@1.0.0 の試案用コピーです。値は自由に編集できます。元と異なる箇所は「試案の変更」と表示されます。
# The 提案式② columns of 表2 to 表4, which allow for scatter and lie on the safe side.
format: 1
id: rail-proposal-2-draft
version: 1.0.0
forked_from: rail-proposal-2@1.0.0
title: {ja: 鉄道 提案式②（安全側評価）, en: "Railway proposal ② (safe side)"}
question: axial
meaning: {ja: 杭先端変位が杭径の10%に至るまでの最大荷重（安全側評価）, en: "Greatest load until the tip has settled 0.1 D; safe side"}
outputs: [capacity, tip, shaft]
optional_outputs: [design_capacity, expected_test_capacity]
measured_as: tip_limit
fitted: {f_per_N: friction.per_blow, f_plateau: friction.cap, qd_per_N: end_bearing.per_blow, qd_plateau: end_bearing.cap}
level: safe_side

constants:
  bearing_N_sand:
    label: {ja: 支持層とみなす砂質土・砂礫のN値, en: Least N of bearing sand or gravel}
    value: 30
    source:
      basis: assumed
      reason: {ja: 論文には支持層の判定基準がない。, en: The papers do not say what counts as a bearing stratum.}
  bearing_N_clay:
    label: {ja: 支持層とみなす粘性土のN値, en: Least N of bearing clay}
    value: 20
    source:
      basis: assumed
      reason: {ja: 論文には支持層の判定基準がない。, en: The papers do not say what counts as a bearing stratum.}
  driven_per_blow:
    label: {ja: 打込み杭の係数（杭径 0.8 m 未満）, en: "Driven pile coefficient, D under 0.8 m"}
    value: 35 kPa
    source: {document: railway-axial, at: 表2}
  driven_per_blow_wide:
    label: {ja: 打込み杭の係数（杭径 0.8 m 以上）, en: "Driven pile coefficient, D of 0.8 m or more"}
    value: 28 kPa*m
    source: {document: railway-axial, at: 表2}

tables:
  end_bearing:
    label: {ja: 基準先端支持力度, en: Unit tip resistance}
    source: {document: railway-axial, at: 表2}
    keys: [method, tip_soil]
    columns: {per_blow: kPa, N_max: "-", cap: kPa}
    rows:
      - [cast_in_place,    sand,           60,   unlimited, 3500]
      - [cast_in_place,    gravel,         60,   unlimited, 7500]
      - [driven_open,      sand,           none, 75,        8000]
      - [driven_open,      gravel,         none, 75,        12000]
      - [inner_excavation, sand,           150,  unlimited, 10000]
      - [inner_excavation, gravel,         150,  unlimited, 12000]
      - [soil_cement,      sand,           150,  unlimited, 10000]
      - [soil_cement,      gravel,         150,  unlimited, 12000]
      - [rotary,           [sand, gravel], 150,  unlimited, 10000]
    unlisted: [driven_closed, vibro, prebored, clay, rock, other]
  # f = per_blow × N, and at most cap.
  friction:
    label: {ja: 基準周面支持力度, en: Unit shaft resistance}
    source: {document: railway-axial, at: 表3}
    keys: [method, soil]
    columns: {per_blow: kPa, cap: kPa}
    rows:
      - [cast_in_place,    [sand, gravel], 3,   150]
      - [cast_in_place,    clay,           6,   150]
      - [driven_open,      [sand, gravel], 3,   120]
      - [driven_open,      clay,           6,   100]
      - [inner_excavation, [sand, gravel], 2,   40]
      - [inner_excavation, clay,           2,   40]
      - [soil_cement,      [sand, gravel], 7,   200]
      - [soil_cement,      clay,           10,  200]
      - [rotary,           [sand, gravel], 2.5, 120]
      - [rotary,           clay,           5,   100]
    unlisted: [driven_closed, vibro, prebored, rock, other]
  accuracy:
    label: {ja: 算定値／実測値の平均, en: Mean of calculated / measured}
    source: {document: railway-axial, at: 表4}
    keys: [method]
    columns: {ratio: "-"}
    rows:
      - [cast_in_place,    0.73]
      - [driven_open,      0.71]
      - [inner_excavation, 0.67]
      - [soil_cement,      0.70]
      - [rotary,           0.73]
    unlisted: [driven_closed, vibro, prebored]
  tested:
    label: {ja: 検証に用いた載荷試験の範囲, en: Range of the load tests}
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
  D:
    label: {ja: 杭の有効径, en: Effective diameter}
    unit: m
    cases:
      - {when: method == soil_cement, formula: column_diameter}
      - {formula: diameter}
    source:
      basis: assumed
      reason: {ja: 道路橋の論文の表-3 の有効径をすべての基準に用いる。, en: The effective diameter of the road paper's 表-3 is used for every standard.}
  A:
    label: {ja: 杭先端の有効断面積, en: Tip area}
    unit: m^2
    formula: pi * D**2 / 4
    source: {basis: assumed, reason: {ja: 有効径を直径とする円の面積。, en: The full circle of the effective diameter.}}
  U:
    label: {ja: 杭の有効周長, en: Perimeter}
    unit: m
    formula: pi * D
    source: {basis: assumed, reason: {ja: 有効径を直径とする円の周長。, en: The circle of the effective diameter.}}
  length:
    label: {ja: 杭長, en: Pile length}
    unit: m
    formula: tip_depth - head_depth
    source: {basis: assumed, reason: {ja: 杭体は杭頭深度から始まる。, en: The shaft starts at the head.}}
  root:
    label: {ja: 根固め部の長さ, en: Root length}
    unit: m
    cases:
      - when: given(root_length) and root_length >= length
        formula: root_length
        note:
          level: caution
          code: root_is_whole_pile
          message: {ja: "根固め部の長さ {root_length} が杭長以上です。", en: "The root, {root_length}, takes up the whole pile."}
      - {formula: root_length}
    fallback:
      formula: D
      note:
        level: info
        code: default_root_length
        message: {ja: "根固め部の長さ（`pile.root_length`）は 1D = {D} としました。", en: "`pile.root_length` is taken as 1 D, {D}."}
    source: {basis: assumed, reason: {ja: 論文には根固め部の長さがない。, en: The papers give no root length.}}
  is_bearing:
    label: {ja: 支持層となる層, en: Bearing layer}
    per: layer
    condition: >-
      soil == rock
      or given(N) and (soil in [sand, gravel] and N >= bearing_N_sand or soil == clay and N >= bearing_N_clay)
    source:
      basis: assumed
      reason: {ja: 層の N 値で判定し、岩盤は常に支持層とする。, en: It goes by the layer's N. Rock always bears.}
  is_weak:
    label: {ja: 支持層とは考えにくい層, en: Layer unlikely to bear}
    per: layer
    condition: soil != rock and given(N) and N < 10
    source:
      basis: assumed
      reason: {ja: 指定された支持層上端の誤記を知らせるためだけに使う。, en: It serves only to catch a slip in a given top of the bearing stratum.}
  bearing_level:
    label: {ja: 支持層上端, en: Top of the bearing stratum}
    unit: m
    cases:
      - when: given(bearing_top) and anywhere(is_weak, bearing_top, tip_depth)
        formula: bearing_top
        note:
          level: caution
          code: weak_bearing_stratum
          message:
            ja: "指定された支持層上端 {bearing_top} と杭先端の間に、N 値 10 未満の層があります。"
            en: "Between the given `ground.bearing_top`, {bearing_top}, and the tip lies a layer with N under 10."
      - {formula: bearing_top}
    fallback:
      formula: run_top(is_bearing, tip_depth)
      note:
        level: info
        code: derived_bearing_top
        message:
          ja: "支持層上端は柱状図から {bearing_level} と判定しました。`ground.bearing_top` で指定できます。"
          en: "The top of the bearing stratum is derived from the log: {bearing_level}. `ground.bearing_top` sets it."
    source:
      basis: assumed
      reason: {ja: 杭先端を含む連続した支持層の上端とする。, en: The top of the unbroken run of bearing layers that holds the tip.}
  is_friction_pile:
    label: {ja: 摩擦杭, en: Friction pile}
    condition: not given(bearing_level) or bearing_level > tip_depth
    source: {basis: assumed, reason: {ja: 先端が支持層に達しない杭。, en: A pile whose tip reaches no bearing stratum.}}
  Lb:
    label: {ja: 支持層への根入れ長さ, en: Embedment in the bearing stratum}
    unit: m
    cases:
      - {when: is_friction_pile, formula: 0 m}
      - {formula: "tip_depth - max(bearing_level, head_depth)"}
    source: {basis: assumed, reason: {ja: 支持層の中にある杭体の長さ。, en: The length of pile inside the bearing stratum.}}
  tip_soil:
    label: {ja: 先端地盤, en: Soil at the tip}
    choices: [clay, sand, gravel, rock, other]
    formula: at(soil, tip_depth)
    source: {basis: assumed, reason: {ja: 論文には先端地盤の判別方法がない。, en: The paper does not say how it is found.}}
  N_tip:
    label: {ja: 先端のN値, en: N at the tip}
    formula: at(N_spt, tip_depth)
    source: {basis: assumed, reason: {ja: 論文には N 値を平均する範囲がない。, en: The paper gives no range over which to average N.}}
  N_design:
    label: {ja: qd の算定に用いるN値, en: N that goes into qd}
    formula: N_tip
    cap: end_bearing.N_max
    source: {document: railway-axial, at: 表2}
  r:
    label: {ja: 根入れ比, en: Embedment ratio}
    formula: Lb / D
    cap: 5
    source: {document: railway-axial, at: 表2}
  qd:
    label: {ja: 基準先端支持力度, en: Unit tip resistance}
    unit: kPa
    cases:
      - {when: method != driven_open, formula: end_bearing.per_blow * N_design}
      - {when: method == driven_open and D < 0.8 m, formula: driven_per_blow * r * N_design}
      - {when: method == driven_open and D >= 0.8 m, formula: driven_per_blow_wide / D * r * N_design}
    cap: end_bearing.cap
    source: {document: railway-axial, at: 表2}
  opening:
    label: {ja: 羽根開口径, en: Wing opening}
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
    unit: m^2
    cases:
      - {when: method == rotary, formula: pi * (wing_diameter**2 - opening**2) / 4}
      - {formula: A}
    source: {document: railway-axial, at: 表2 備考}
  tip:
    label: {ja: 基準先端支持力, en: Tip resistance}
    unit: kN
    formula: qd * tip_area
    source: {document: railway-axial, at: 表2}
  # The proposals have no route from qu.
  f:
    label: {ja: 基準周面支持力度, en: Unit shaft resistance}
    per: layer
    unit: kPa
    cap: friction.cap
    source: {document: railway-axial, at: 表3}
    formula: friction.per_blow * N
  f_counted:
    label: {ja: 算入する周面支持力度, en: Unit shaft resistance counted}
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
    unit: m
    cases:
      - {when: method == cast_in_place, formula: Df}
      - {when: method == driven_open, formula: r * D}
      - {when: method == rotary, formula: wing_diameter}
      - {formula: root}
    source: {document: railway-axial, at: 表3 備考}
  shaft:
    label: {ja: 最大周面支持力, en: Shaft resistance}
    unit: kN
    formula: U * integral(f_counted, head_depth, tip_depth - excluded_length)
    source: {document: railway-axial, at: 表3 備考}
  capacity:
    label: {ja: 基準支持力, en: Reference capacity}
    unit: kN
    formula: tip + shaft
    source: {document: railway-axial, at: 3章}
  # The paper gives no factors, so they are inputs.
  design_capacity:
    label: {ja: 設計鉛直支持力, en: Design capacity}
    unit: kN
    formula: f_rf * shaft + f_rp * tip
    source: {document: railway-axial, at: 1章}
  is_poorly_predicted:
    label: {ja: N値からの推定精度が低い杭, en: Pile for which N predicts poorly}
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
  - title: {ja: SOIL-JR 5.2.3 の公開された出力（場所打ち杭）, en: "Published output of SOIL-JR 5.2.3, cast-in-place"}
    design:
      pile: {method: cast_in_place, diameter: 1 m, tip_depth: 15 m}
      ground: {layers: [{bottom: 20 m, soil: sand, N: 50}]}
    expect: {tip: 2356.2 kN}
    within: 0.05 kN
  - title: {ja: SOIL-JR 5.2.3 の公開された出力（鋼管ソイルセメント杭）, en: "Published output of SOIL-JR 5.2.3, soil-cement"}
    design:
      pile: {method: soil_cement, diameter: 0.8 m, column_diameter: 1 m, tip_depth: 15 m}
      ground: {layers: [{bottom: 20 m, soil: sand, N: 22}]}
    expect: {tip: 2591.8 kN}
    within: 0.05 kN
