# The bending check of a pile for the level 1 earthquake: MD = Ψ1 × Ψ2 × MQ ≤ MY, in each sense.
# Negative is the sense of the restraining moment at the fixed head. Positive is the other, which peaks in the ground.
# Moments of both senses are given as sizes.
format: 1
id: road-bending
version: 1.0.0
extends: pile-and-ground@1.0.0
title: {ja: 道路橋 部分係数による曲げ照査（kH 現行式）, en: "Road bending check with partial factors (current kH)"}
short_title: {ja: 道路橋 曲げ, en: Road bending}
field: {ja: 道路橋, en: Road bridges}
question: bending
meaning: {ja: 設計曲げモーメント Ψ1·Ψ2·MQ と降伏曲げモーメントの比（kH 現行式）, en: "Design moment Ψ1·Ψ2·MQ over the yield moment, on the current kH"}
outputs: [utilisation, utilisation_positive, utilisation_negative, MD_positive, MD_negative, MQ_positive, MQ_negative, MY]
optional_outputs: [MU, saving_with_modulus_tests, saving_with_load_test, Kv, K1, K2, K4, sway, settlement, rotation,
                   axial_max, axial_min, head_shear, head_moment]

uses:
  springs:
    label: {ja: 水平方向地盤反力係数, en: Horizontal subgrade reaction}
    standard: kh-old@1.0.0
    with: {condition: seismic, bending_stiffness: EI}
    source: {basis: assumed, reason: {ja: レベル1地震時の照査なので地震時の kH を使う。, en: "The check is for the level 1 earthquake, so kH is the seismic one."}}

constants:
  steel_modulus:
    label: {ja: 鋼管・鉄筋のヤング係数, en: Young's modulus of pipe and bars}
    symbol: Es
    value: 2.00e5 N/mm2
    source: {document: road-partial-factors, at: 表-3}
  concrete_peak_ratio:
    label: {ja: コンクリートの最大応力度／σck, en: Peak concrete stress / σck}
    value: 0.85
    source: {basis: assumed, reason: {ja: 論文には応力ひずみ関係がない。, en: The paper gives no material law.}}
  concrete_peak_strain:
    label: {ja: コンクリートの最大応力時のひずみ, en: Concrete strain at the peak}
    value: 0.002
    source: {basis: assumed, reason: {ja: 論文には応力ひずみ関係がない。, en: The paper gives no material law.}}
  concrete_ultimate_strain:
    label: {ja: コンクリートの終局ひずみ, en: Ultimate concrete strain}
    value: 0.0035
    source: {basis: assumed, reason: {ja: 論文には応力ひずみ関係がない。, en: The paper gives no material law.}}

  # From here on, what the factors were derived from. `kijun reliability` reads these; the check does not.
  beta_T_MY:
    label: {ja: 目標信頼性指標（MY）, en: Target reliability index for MY}
    value: 1.8
    reference: true
    source: {document: road-partial-factors, at: "3.3"}
  beta_T_MU:
    label: {ja: 目標信頼性指標（MU）, en: Target reliability index for MU}
    value: 3.1
    reference: true
    source: {document: road-partial-factors, at: "3.3"}
  concrete_modulus_exponent:
    label: {ja: ヤング係数の強度依存の指数, en: Exponent by which the concrete's modulus follows its strength}
    value: 0
    reference: true
    source:
      basis: assumed
      reason:
        ja: 表-3 はヤング係数が強度に依存するとするが関係式を示さないため、一定とした。
        en: 表-3 says that the modulus depends on the strength, but not how. It is held constant.
  listed_concrete_modulus:
    label: {ja: 場所打ち杭のコンクリートのヤング係数, en: Concrete modulus of the cast-in-place pile}
    value: 2.5e4 N/mm2
    reference: true
    source: {document: road-partial-factors, at: 表-3(1)}
  listed_PHC_modulus:
    label: {ja: PHC杭のコンクリートのヤング係数, en: Concrete modulus of the PHC pile}
    value: 2.0e4 N/mm2
    reference: true
    source:
      document: road-partial-factors
      at: 表-3(2)
      doubtful: true
      reason: {ja: はるかに低強度のコンクリートより小さい。計算には使わない。, en: It is lower than that of far weaker concrete. Nothing uses it.}

tables:
  psi1:
    label: {ja: 杭種・杭工法に関する部分係数 Ψ1, en: Partial factor Ψ1}
    labels:
      positive: {ja: 正曲げ, en: Positive}
      negative: {ja: 負曲げ, en: Negative}
    symbols: {positive: Ψ1+, negative: Ψ1−}
    source: {document: road-partial-factors, at: 表-5}
    keys: [method, pile_material]
    columns: {positive: "-", negative: "-"}
    rows:
      - [cast_in_place,                reinforced_concrete,                     1.80, 2.05]
      - [cast_in_place,                [steel_pipe, precast_concrete],          none, none]
      - [[driven_open, driven_closed], steel_pipe,                              1.40, 1.50]
      - [[driven_open, driven_closed], [precast_concrete, reinforced_concrete], 1.60, 1.75]
      - [inner_excavation,             steel_pipe,                              1.50, 1.50]
      - [inner_excavation,             [precast_concrete, reinforced_concrete], 1.75, 1.75]
      - [soil_cement,                  steel_pipe,                              1.30, 1.30]
      - [rotary,                       steel_pipe,                              1.45, 1.45]
      - [[soil_cement, rotary],        [precast_concrete, reinforced_concrete], none, none]
      - [prebored,                     [precast_concrete, reinforced_concrete, steel_pipe], 1.65, 1.65]
    unlisted: [vibro]
  psi2:
    label: {ja: 地盤調査法に関する部分係数 Ψ2, en: Partial factor Ψ2}
    labels:
      positive: {ja: 正曲げ, en: Positive}
      negative: {ja: 負曲げ, en: Negative}
    symbols: {positive: Ψ2+, negative: Ψ2−}
    source: {document: road-partial-factors, at: 表-6}
    keys: [survey]
    columns: {positive: "-", negative: "-"}
    rows:
      - [pile_load_test, 0.90, 1.00]
      - [modulus_test,   0.95, 1.00]
      - [spt_sand,       1.00, 1.00]
      - [spt_clay,       1.05, 1.00]
      - [spt_soft,       1.15, 1.00]
  # a = p × L / D + q
  axial_spring:
    label: {ja: 軸方向ばね定数の係数, en: Coefficients of the axial spring}
    labels:
      p: {ja: 根入れ比の係数, en: Factor on L/D}
      q: {ja: 定数項, en: Constant}
    source:
      basis: secondary
      reason:
        ja: 独立した 2 つのプログラムの値が一致する。表-2 の統計量は、論文に示されていない改定式のものである。
        en: Two independent programs agree on these. The statistics of 表-2 belong to a revised formula that the paper does not print.
    keys: [method]
    columns: {p: "-", q: "-"}
    rows:
      - [[driven_open, driven_closed], 0.014, 0.72]
      - [vibro,                        0.017, -0.014]
      - [cast_in_place,                0.031, -0.15]
      - [inner_excavation,             0.010, 0.36]
      - [prebored,                     0.013, 0.53]
      - [soil_cement,                  0.040, 0.15]
      - [rotary,                       0.013, 0.54]

  kH_statistics:
    label: {ja: kH の推定に関する統計量, en: Statistics of kH}
    labels:
      bias: {ja: バイアス, en: Bias}
      cov: {ja: 変動係数, en: COV}
    source: {document: road-partial-factors, at: 表-1}
    reference: true
    keys: [survey]
    columns: {bias: "-", cov: "-"}
    rows:
      - [pile_load_test, 1.00, 0.25]
      - [modulus_test,   1.00, 0.45]
      - [spt_sand,       1.00, 0.60]
      - [spt_clay,       1.00, 0.70]
      - [spt_soft,       1.00, 1.00]
  Kv_statistics:
    label: {ja: Kv に関する統計量, en: Statistics of Kv}
    labels:
      tests: {ja: 試験数, en: Tests}
      bias: {ja: バイアス, en: Bias}
      cov: {ja: 変動係数, en: COV}
    source: {document: road-partial-factors, at: 表-2}
    reference: true
    keys: [method]
    columns: {tests: "-", bias: "-", cov: "-"}
    rows:
      - [cast_in_place,                33, 1.14, 0.60]
      - [[driven_open, driven_closed], 29, 0.99, 0.37]
      - [vibro,                        4,  0.97, 0.33]
      - [inner_excavation,             33, 0.97, 0.37]
      - [soil_cement,                  12, 1.00, 0.26]
      - [rotary,                       20, 1.03, 0.34]
      - [prebored,                     13, 0.98, 0.30]
  material_statistics:
    label: {ja: 材料特性に関する統計量, en: Statistics of the materials}
    labels:
      concrete: {ja: コンクリートの設計基準強度, en: Concrete strength}
      concrete_bias: {ja: コンクリートのバイアス, en: Concrete bias}
      concrete_cov: {ja: コンクリートの変動係数, en: Concrete COV}
      steel: {ja: 鋼材の規格降伏点, en: Steel strength}
      steel_bias: {ja: 鋼材のバイアス, en: Steel bias}
      steel_cov: {ja: 鋼材の変動係数, en: Steel COV}
    source: {document: road-partial-factors, at: 表-3}
    reference: true
    keys: [pile_material]
    columns: {concrete: N/mm2, concrete_bias: "-", concrete_cov: "-", steel: N/mm2, steel_bias: "-", steel_cov: "-"}
    rows:
      - [reinforced_concrete, 24,   1.40, 0.18, 345,  1.14, 0.04]
      - [precast_concrete,    80,   1.00, 0.03, 1275, 1.03, 0.01]
      - [steel_pipe,          none, none, none, 235,  1.33, 0.07]

analyses:
  footing:
    label: {ja: 変位法による杭基礎の解析, en: Footing on piles by the displacement method}
    kind: pile_group
    with: {spring: spring, EI: EI, Kv: Kv * Kv_error, head: head_depth, tip: tip_depth, tip_support: support, V: V, H: H, M: M}
    source:
      document: road-partial-factors
      at: 図-1
      basis: reconstructed
      reason: {ja: 図は失われている。剛なフーチングと杭頭剛結の変位法とした。, en: "The figure is lost. It is taken as a rigid footing on piles with fixed heads."}
  pipe:
    label: {ja: 鋼管の断面耐力, en: Steel pipe section}
    kind: steel_pipe
    with: {outer: outer_diameter, inner: inner_diameter, yield_strength: yield_strength, axial_max: axial_max, axial_min: axial_min}
    source: {basis: assumed, reason: {ja: 腐食しろを除いた断面の初降伏と全塑性。, en: "First yield and full plasticity, after corrosion."}}
  concrete:
    label: {ja: 鉄筋コンクリートの断面耐力, en: Reinforced concrete section}
    kind: concrete_circle
    with:
      diameter: diameter
      peak_stress: concrete_peak_ratio * concrete_strength
      peak_strain: concrete_peak_strain
      ultimate_strain: concrete_ultimate_strain
      bar_yield: yield_strength
      bar_modulus: steel_modulus
      axial_max: axial_max
      axial_min: axial_min
    source:
      basis: assumed
      reason: {ja: 最外縁鉄筋の初降伏と、コンクリートの終局ひずみ。, en: "First yield of the outermost bar, and the ultimate strain of the concrete."}

rules:
  pile_material:
    label: {ja: 杭体の材料, en: Pile material}
    choices: [steel_pipe, reinforced_concrete, precast_concrete]
    cases:
      - {when: given(material), formula: material}
      - {when: method == cast_in_place, formula: reinforced_concrete}
      - {when: "method in [soil_cement, rotary]", formula: steel_pipe}
      - {when: method == prebored, formula: precast_concrete}
      - {formula: material}
    source: {basis: assumed, reason: {ja: 工法で決まる場合は指定を省ける。, en: It need not be given where the method implies it.}}
  outer_diameter:
    label: {ja: 腐食しろを除いた外径, en: Outer diameter after corrosion}
    symbol: Do
    unit: m
    formula: diameter - 2 * corrosion
    source: {basis: definition, reason: {ja: 腐食しろは外面にとる。, en: The allowance is taken off the outer face.}}
  inner_diameter:
    label: {ja: 内径, en: Inner diameter}
    symbol: Di
    unit: m
    formula: diameter - 2 * wall_thickness
    source: {basis: definition, reason: {ja: 内面は腐食しないものとする。, en: The inner face does not corrode.}}
  E:
    label: {ja: 杭体のヤング係数, en: Young's modulus of the pile}
    symbol: E
    unit: N/mm2
    cases:
      - {when: pile_material == steel_pipe, formula: "first(young_modulus, steel_modulus)"}
      - {formula: young_modulus}
    source: {document: road-partial-factors, at: 表-3}
  section_EI:
    label: {ja: 断面から求めた曲げ剛性, en: Bending stiffness of the section}
    symbol: EI
    unit: kN*m^2
    cases:
      - {when: pile_material == steel_pipe, formula: E * pi * (outer_diameter**4 - inner_diameter**4) / 64}
      - {when: pile_material == reinforced_concrete, formula: E * pi * diameter**4 / 64}
      - {formula: bending_stiffness}
    source: {basis: assumed, reason: {ja: 腐食後の鋼管、またはコンクリートの全断面による。, en: "Of the corroded pipe alone, or of the gross concrete."}}
  EI:
    label: {ja: 曲げ剛性, en: Bending stiffness}
    symbol: EI
    unit: kN*m^2
    cases:
      - {when: given(bending_stiffness), formula: bending_stiffness}
      - {formula: section_EI}
    source: {basis: assumed, reason: {ja: 入力値があればそれを使う。, en: A given value comes first.}}
  section_EA:
    label: {ja: 断面から求めた軸剛性, en: Axial stiffness of the section}
    symbol: EA
    unit: kN
    cases:
      - {when: pile_material == steel_pipe, formula: E * pi * (outer_diameter**2 - inner_diameter**2) / 4}
      - {when: pile_material == reinforced_concrete, formula: E * pi * diameter**2 / 4}
      - {formula: axial_stiffness}
    source: {basis: assumed, reason: {ja: 腐食後の鋼管、またはコンクリートの全断面による。, en: "Of the corroded pipe alone, or of the gross concrete."}}
  EA:
    label: {ja: 軸剛性, en: Axial stiffness}
    symbol: EA
    unit: kN
    cases:
      - {when: given(axial_stiffness), formula: axial_stiffness}
      - {formula: section_EA}
    source: {basis: assumed, reason: {ja: 入力値があればそれを使う。, en: A given value comes first.}}
  a:
    label: {ja: 軸方向ばね定数の補正係数, en: Factor of the axial spring}
    symbol: a
    formula: axial_spring.p * length / D + axial_spring.q
    source: {basis: secondary, reason: {ja: 独立した 2 つのプログラムの扱いによる。, en: As two independent programs do.}}
  Kv:
    label: {ja: 杭の軸方向ばね定数, en: Axial spring}
    symbol: Kv
    unit: kN/m
    cases:
      - {when: given(given_Kv), formula: given_Kv}
      - {when: a > 0, formula: a * EA / length}
      - note:
          level: missing_input
          code: Kv_needed
          message: {ja: "杭が短く Kv の式が正になりません（a = {a}）。`foundation.Kv` を指定してください。", en: "The pile is too short for the formula for Kv (a = {a}). Give `foundation.Kv`."}
    source: {basis: secondary, reason: {ja: 独立した 2 つのプログラムの扱いによる。, en: As two independent programs do.}}
  # `kijun reliability` draws these two at random.
  kH_error:
    label: {ja: kH の実際の値／推定値, en: True / estimated kH}
    sheet: false
    formula: 1
    source: {basis: definition, reason: {ja: 照査には推定値をそのまま使う。, en: The check uses the estimate as it is.}}
  Kv_error:
    label: {ja: Kv の実際の値／推定値, en: True / estimated Kv}
    sheet: false
    formula: 1
    source: {basis: definition, reason: {ja: 照査には推定値をそのまま使う。, en: The check uses the estimate as it is.}}
  spring:
    label: {ja: 単位長さあたりの地盤ばね, en: Spring per unit length}
    symbol: ks
    per: layer
    unit: kPa
    cases:
      - when: given(springs.modulus)
        formula: kH_error * springs.kH_layers * D
      - formula: 0 kPa
        note:
          level: caution
          code: layer_without_spring
          message: {ja: "{layers}には変形係数がなく、地盤ばねを 0 としました。", en: "There is no modulus, and so no spring, in {layers}."}
    source: {basis: assumed, reason: {ja: 各層のばねを kH·D とする。, en: Each layer's spring is kH·D.}}
  support:
    label: {ja: 杭先端の支持条件, en: Support at the tip}
    choices: [hinged, free, fixed]
    formula: first(tip_support, hinged)
    source: {basis: assumed, reason: {ja: 指定がなければヒンジとする。, en: "With none given, the tip is hinged."}}
  K1:
    label: {ja: 軸直角方向ばね定数 K1, en: Head spring K1}
    symbol: K1
    unit: kN/m
    formula: footing.K1
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}
  K2:
    label: {ja: 軸直角方向ばね定数 K2（= K3）, en: Head spring K2 (= K3)}
    symbol: K2
    unit: kN
    formula: footing.K2
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}
  K4:
    label: {ja: 軸直角方向ばね定数 K4, en: Head spring K4}
    symbol: K4
    unit: kN*m
    formula: footing.K4
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}
  sway:
    label: {ja: フーチングの水平変位, en: Sway of the footing}
    symbol: δx
    unit: mm
    formula: footing.sway
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}
  settlement:
    label: {ja: フーチングの鉛直変位, en: Settlement of the footing}
    symbol: δy
    unit: mm
    formula: footing.settlement
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}
  rotation:
    label: {ja: フーチングの回転角, en: Rotation of the footing}
    symbol: α
    unit: rad
    formula: footing.rotation
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}
  axial_max:
    label: {ja: 杭の最大軸力, en: Greatest axial force}
    symbol: PNmax
    unit: kN
    formula: footing.axial_max
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}
  axial_min:
    label: {ja: 杭の最小軸力, en: Least axial force}
    symbol: PNmin
    unit: kN
    formula: footing.axial_min
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}
  head_shear:
    label: {ja: 杭頭の水平力, en: Shear at each head}
    symbol: PH
    unit: kN
    formula: footing.head_shear
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}
  head_moment:
    label: {ja: 杭頭モーメント, en: Moment at each head}
    symbol: Mt
    unit: kN*m
    formula: footing.head_moment
    source: {basis: computed, reason: {ja: 変位法の解析結果。, en: A result of the displacement method.}}

  survey:
    label: {ja: 地盤調査法, en: Kind of survey}
    choices: [pile_load_test, modulus_test, spt_sand, spt_clay, spt_soft]
    formula: given_survey
    fallback:
      formula: springs.survey
      note:
        level: info
        code: derived_survey
        message:
          ja: "地盤調査法は 1/β の範囲の地盤から「{survey}」と判定しました。`foundation.survey` で指定できます。"
          en: "The kind of survey is derived from the ground within 1/β: {survey}. `foundation.survey` sets it."
    source: {basis: assumed, reason: {ja: 1/β の範囲で最も厚い推定方法による。, en: It goes by the route that covers most thickness within 1/β.}}
  MQ_positive:
    label: {ja: 発生曲げモーメント（正曲げ）, en: "Moment in the pile, positive"}
    symbol: MQ+
    unit: kN*m
    formula: first(given_MQ_positive, footing.moment_positive)
    source: {document: road-partial-factors, at: 式(8)}
  MD_positive:
    label: {ja: 設計曲げモーメント（正曲げ）, en: "Design moment, positive"}
    symbol: MD+
    unit: kN*m
    formula: psi1.positive * psi2.positive * MQ_positive
    source: {document: road-partial-factors, at: 式(8)}
  MQ_negative:
    label: {ja: 発生曲げモーメント（負曲げ）, en: "Moment in the pile, negative"}
    symbol: MQ−
    unit: kN*m
    formula: first(abs(given_MQ_negative), footing.moment_negative)
    source: {document: road-partial-factors, at: 式(8)}
  MD_negative:
    label: {ja: 設計曲げモーメント（負曲げ）, en: "Design moment, negative"}
    symbol: MD−
    unit: kN*m
    formula: psi1.negative * psi2.negative * MQ_negative
    source: {document: road-partial-factors, at: 式(8)}
  MY:
    label: {ja: 降伏曲げモーメント, en: Yield moment}
    symbol: MY
    unit: kN*m
    cases:
      - {when: given(given_MY), formula: given_MY}
      - {when: pile_material == steel_pipe, formula: pipe.MY}
      - {when: pile_material == reinforced_concrete, formula: concrete.MY}
      - {formula: given_MY}
    source:
      basis: computed
      reason: {ja: 最大軸力と最小軸力に対する値の小さい方。, en: The lesser of the values under the greatest and the least axial force.}
  MU:
    label: {ja: 終局曲げモーメント, en: Ultimate moment}
    symbol: MU
    unit: kN*m
    cases:
      - {when: given(given_MU), formula: given_MU}
      - {when: pile_material == steel_pipe, formula: pipe.MU}
      - {when: pile_material == reinforced_concrete, formula: concrete.MU}
      - {formula: given_MU}
    source:
      basis: computed
      reason: {ja: 最大軸力と最小軸力に対する値の小さい方。, en: The lesser of the values under the greatest and the least axial force.}
  utilisation_positive:
    label: {ja: MD/MY（正曲げ）, en: "MD / MY, positive"}
    formula: MD_positive / MY
    source: {document: road-partial-factors, at: 2章}
  utilisation_negative:
    label: {ja: MD/MY（負曲げ）, en: "MD / MY, negative"}
    formula: MD_negative / MY
    source: {document: road-partial-factors, at: 2章}
  utilisation:
    label: {ja: MD/MY の最大値, en: "MD / MY, the greater"}
    sheet: false
    formula: max(utilisation_positive, utilisation_negative)
    source: {document: road-partial-factors, at: 2章}
  # Through Ψ2 alone: a better survey may also change kH itself.
  saving_with_modulus_tests:
    label: {ja: 孔内・室内試験による正の MD の低減, en: Positive MD saved by borehole or laboratory tests}
    sheet: false
    unit: "%"
    formula: max(1 - psi2[modulus_test].positive / psi2.positive, 0)
    source: {document: road-partial-factors, at: 表-6}
  saving_with_load_test:
    label: {ja: 水平載荷試験による正の MD の低減, en: Positive MD saved by a lateral load test}
    sheet: false
    unit: "%"
    formula: max(1 - psi2[pile_load_test].positive / psi2.positive, 0)
    source: {document: road-partial-factors, at: 表-6}

limits:
  short_pile:
    when: not given(given_Kv) and length / D < 10 and given(footing.sway)
    level: caution
    message:
      ja: L/D が 10 未満で、Kv の式の信頼性が低い範囲です。`foundation.Kv` の指定を検討してください。
      en: L/D is under 10, where the formula for Kv is unreliable. Consider giving `foundation.Kv`.
    source: {basis: assumed, reason: {ja: 短い杭では a が 0 に近づく。, en: For short piles a falls toward zero.}}
  EI_unlike_section:
    when: given(bending_stiffness) and given(section_EI) and max(EI / section_EI, section_EI / EI) > 1.5
    level: caution
    message: {ja: "入力された曲げ剛性 {EI} が断面から求めた値 {section_EI} と大きく異なります。", en: "The given EI, {EI}, is far from that of the section, {section_EI}."}
    source: {basis: assumed, reason: {ja: 誤記や、杭径だけを変えた入力を知らせる。, en: "It catches a slip, or a diameter changed alone."}}
  EA_unlike_section:
    when: given(axial_stiffness) and given(section_EA) and max(EA / section_EA, section_EA / EA) > 1.5
    level: caution
    message: {ja: "入力された軸剛性 {EA} が断面から求めた値 {section_EA} と大きく異なります。", en: "The given EA, {EA}, is far from that of the section, {section_EA}."}
    source: {basis: assumed, reason: {ja: 誤記や、杭径だけを変えた入力を知らせる。, en: "It catches a slip, or a diameter changed alone."}}
  check_fails:
    when: given(utilisation) and utilisation > 1
    level: caution
    message: {ja: "照査を満足しません（MD/MY = {utilisation}）。", en: "The check is not met: MD / MY = {utilisation}."}
    source: {document: road-partial-factors, at: 2章}

examples:
  - title: {ja: FORUM8 UC-1 の計算例 Kui_1（公開された転記による）, en: "FORUM8 UC-1 sample Kui_1, from a public transcription"}
    design:
      pile: {method: cast_in_place, diameter: 1.2 m, tip_depth: 25 m}
      ground:
        layers:
          - {bottom: 5 m, soil: clay, N: 2}
          - {bottom: 17 m, soil: clay, N: 3.8}
          - {bottom: 23 m, soil: sand, N: 20}
          - {bottom: 25 m, soil: sand, N: 50}
      foundation:
        rows: [{x: -4.5 m, piles: 3}, {x: -1.5 m, piles: 3}, {x: 1.5 m, piles: 3}, {x: 4.5 m, piles: 3}]
        loads: {V: 16627.4 kN, H: 2410.5 kN, M: 19623.1 kN*m}
        section: {young_modulus: 2.5e7 kPa}
    expect: {Kv: 560774 kN/m, K1: 54140 kN/m, K2: 164549 kN, K4: 943120 kN*m, axial_max: 2224.99 kN, head_moment: -463.17 kN*m}
    within: 0.01 %
