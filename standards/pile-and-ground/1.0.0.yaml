# What every standard here takes for granted about the pile and the ground. The papers say little of it, so nearly
# all of it is assumed. It answers no question by itself: other standards extend it.
format: 1
id: pile-and-ground
version: 1.0.0
title: {ja: 杭と地盤の共通事項, en: Pile and ground}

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

rules:
  D:
    label: {ja: 杭の有効径, en: Effective diameter}
    symbol: D
    unit: m
    cases:
      - {when: method == soil_cement, formula: column_diameter}
      - {formula: diameter}
    source:
      basis: assumed
      reason: {ja: 道路橋の論文の表-3 の有効径をすべての基準に用いる。, en: The effective diameter of the road paper's 表-3 is used for every standard.}
  A:
    label: {ja: 杭先端の有効断面積, en: Tip area}
    symbol: A
    unit: m^2
    formula: pi * D**2 / 4
    source: {basis: definition, reason: {ja: 有効径を直径とする円の面積。, en: The full circle of the effective diameter.}}
  U:
    label: {ja: 杭の有効周長, en: Perimeter}
    symbol: U
    unit: m
    formula: pi * D
    source: {basis: definition, reason: {ja: 有効径を直径とする円の周長。, en: The circle of the effective diameter.}}
  length:
    label: {ja: 杭長, en: Pile length}
    symbol: L
    unit: m
    formula: tip_depth - head_depth
    source: {basis: definition, reason: {ja: 杭体は杭頭深度から始まる。, en: The shaft starts at the head.}}

  # c and qu stand in for each other. Strength is never guessed from N.
  cohesion:
    label: {ja: 粘着力, en: Cohesion}
    symbol: c
    per: layer
    unit: kPa
    formula: first(c, qu / 2)
    source: {basis: assumed, reason: {ja: qu = 2c とする。, en: qu is taken as 2c.}}
  strength:
    label: {ja: 一軸圧縮強度, en: Unconfined strength}
    symbol: qu
    per: layer
    unit: kPa
    formula: first(qu, 2 * c)
    source: {basis: assumed, reason: {ja: qu = 2c とする。, en: qu is taken as 2c.}}

  root:
    label: {ja: 根固め部の長さ, en: Root length}
    symbol: Lr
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
    sheet: false
    per: layer
    condition: >-
      soil == rock
      or given(N) and (soil in [sand, gravel] and N >= bearing_N_sand or soil == clay and N >= bearing_N_clay)
    source:
      basis: assumed
      reason: {ja: 層の N 値で判定し、岩盤は常に支持層とする。, en: It goes by the layer's N. Rock always bears.}
  is_weak:
    label: {ja: 支持層とは考えにくい層, en: Layer unlikely to bear}
    sheet: false
    per: layer
    condition: soil != rock and given(N) and N < 10
    source:
      basis: assumed
      reason: {ja: 指定された支持層上端の誤記を知らせるためだけに使う。, en: It serves only to catch a slip in a given top of the bearing stratum.}
  bearing_level:
    label: {ja: 支持層上端, en: Top of the bearing stratum}
    symbol: zb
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
    sheet: false
    condition: not given(bearing_level) or bearing_level > tip_depth
    source: {basis: assumed, reason: {ja: 先端が支持層に達しない杭。, en: A pile whose tip reaches no bearing stratum.}}
  Lb:
    label: {ja: 支持層への根入れ長さ, en: Embedment in the bearing stratum}
    symbol: Lb
    unit: m
    cases:
      - {when: is_friction_pile, formula: 0 m}
      - {formula: "tip_depth - max(bearing_level, head_depth)"}
    source: {basis: definition, reason: {ja: 支持層の中にある杭体の長さ。, en: The length of pile inside the bearing stratum.}}
