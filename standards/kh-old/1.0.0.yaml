# 式(2.1): the horizontal subgrade reaction of the 2002 road bridge code, as the paper states it.
format: 1
id: kh-old
version: 1.0.0
extends: pile-and-ground@1.0.0
title: {ja: 道路橋 kH 現行式（平成14年道示）, en: "Road kH, current in the paper (2002 code)"}
short_title: {ja: kH 現行式, en: kH 2002}
field: {ja: 道路橋, en: Road bridges}
question: subgrade
meaning: {ja: 杭頭から 1/β の範囲の kH。換算載荷幅は √(D/β), en: "kH over the 1/β below the head, with a loaded width of √(D/β)"}
outputs: [kH, BH, beta, kH_layers]
optional_outputs: [cov]
fitted: {width_exponent: width_exponent, displacement_exponent: displacement_exponent}

constants:
  plate_width:
    label: {ja: 基準の載荷板の直径, en: Diameter of the reference plate}
    value: 0.3 m
    source: {document: road-kh, at: 式(2.1)}
  width_exponent:
    label: {ja: 載荷幅依存性の指数, en: Exponent of the loaded width}
    value: -3/4
    source: {document: road-kh, at: 式(2.1)}
  displacement_exponent:
    label: {ja: ひずみ依存性の指数, en: Exponent of the displacement}
    value: -1/2
    source:
      document: road-kh
      at: 式(2.2)
      basis: corrected
      printed: 1/2
      reason: {ja: 2.4.1、式(4.1)、式(4.5) は −1/2。, en: "2.4.1, 式(4.1) and 式(4.5) have −1/2."}
  reference_displacement:
    label: {ja: 基準変位量／杭径, en: Reference displacement / D}
    value: 1 %
    source: {document: road-kh, at: 2.4.1}
  modulus_per_blow:
    label: {ja: N値あたりの変形係数, en: Modulus per blow}
    value: 2800 kPa
    source:
      document: road-kh
      at: 表-2.1
      basis: corrected
      printed: {ja: 標準貫入試験の行がない, en: (no SPT row)}
      reason: {ja: 2.3.3 に 2800N とある。, en: 2.3.3 gives 2800 N.}

tables:
  alpha:
    label: {ja: 係数α（常時）, en: "Coefficient α, normal condition"}
    symbols: {factor: α}
    source: {document: road-kh, at: 表-2.1}
    keys: [route]
    columns: {factor: "-"}
    rows:
      - [plate,      1]
      - [borehole,   4]
      - [laboratory, 4]
      - [spt,        1]
    cell_sources:
      - where: {route: spt}
        source:
          document: road-kh
          at: 表-2.1
          basis: corrected
          printed: {ja: 標準貫入試験の行がない, en: (no SPT row)}
          reason: {ja: 2.3.3 の 2800N は平板載荷試験相当の値である。, en: The 2800 N of 2.3.3 is already the plate test's equivalent.}
  loading:
    label: {ja: 荷重状態による割増し, en: Factor for the load condition}
    source: {document: road-kh, at: 表-2.1}
    keys: [load_condition]
    columns: {a: "-"}
    rows:
      - [normal,  1]
      - [seismic, 2]
  scatter:
    label: {ja: kH の推定に関する統計量, en: Statistics of kH}
    source: {document: road-partial-factors, at: 表-1}
    keys: [survey]
    columns: {cov: "-"}
    rows:
      - [modulus_test, 0.45]
      - [spt_sand,     0.60]
      - [spt_clay,     0.70]
      - [spt_soft,     1.00]

rules:
  route:
    label: {ja: 変形係数の推定方法, en: Route to the modulus}
    labels:
      plate: {ja: 平板載荷試験, en: plate test}
      borehole: {ja: 孔内水平載荷試験, en: borehole test}
      laboratory: {ja: 室内試験, en: laboratory test}
      spt: {ja: 標準貫入試験, en: SPT}
    per: layer
    choices: [plate, borehole, laboratory, spt]
    cases:
      - {when: given(E_plate), formula: plate}
      - {when: given(E_borehole), formula: borehole}
      - {when: given(E_lab), formula: laboratory}
      - {when: given(N), formula: spt}
      - note:
          level: missing_input
          code: no_modulus
          message: {ja: "{layers}には変形係数も N 値もありません。", en: "There is neither a modulus nor an N in {layers}."}
    source: {basis: assumed, reason: {ja: 層にある試験のうち、この順で最初のものを使う。, en: "A layer uses the first test that it has, in this order."}}
  E0:
    label: {ja: 変形係数, en: Modulus}
    symbol: E0
    per: layer
    unit: kPa
    cases:
      - {when: route == plate, formula: E_plate / 2}
      - {when: route == borehole, formula: E_borehole}
      - {when: route == laboratory, formula: E_lab}
      - {when: route == spt, formula: modulus_per_blow * N}
    source: {document: road-kh, at: 表-2.1}
  modulus:
    label: {ja: αE0（常時）, en: "αE0, normal condition"}
    symbol: αE0
    per: layer
    unit: kPa
    formula: alpha.factor * E0
    source: {document: road-kh, at: 式(2.1)}
  modulus_counted:
    label: {ja: 平均に算入する変形係数, en: Modulus counted in the mean}
    symbol: αE0
    per: layer
    unit: kPa
    formula: modulus
    fallback:
      formula: 0 kPa
      note:
        level: caution
        code: layer_without_modulus
        message: {ja: "{layers}には変形係数がなく、平均では 0 としました。", en: "There is no modulus in {layers}. It counts as 0 in the mean."}
    source: {basis: assumed, reason: {ja: 値のない層の抵抗は見込まない。, en: A layer with no modulus adds nothing.}}
  reach:
    label: {ja: 杭頭から 1/β の深度, en: Depth 1/β below the head}
    symbol: zβ
    unit: m
    formula: head_depth + 1 / beta
    source:
      basis: secondary
      reason: {ja: 他のプログラムの扱いによる。杭先端では打ち切らない。, en: "As other programs do. It is not cut at the tip."}
  mean_modulus:
    label: {ja: 1/β の範囲の平均変形係数, en: Mean modulus over 1/β}
    symbol: Ē
    unit: kPa
    formula: mean(modulus_counted, head_depth, reach)
    source: {basis: secondary, reason: {ja: 他のプログラムの扱いによる。, en: As other programs do.}}
  BH:
    label: {ja: 換算載荷幅, en: Equivalent loaded width}
    symbol: BH
    unit: m
    formula: sqrt(D / beta)
    source: {document: road-kh, at: 式(2.1)}
  conversion:
    label: {ja: 変形係数から kH への換算, en: From a modulus to kH}
    symbol: κ
    unit: 1/m
    formula: (BH / plate_width)**width_exponent / plate_width
    source: {document: road-kh, at: 式(2.1)}
  # Solved under the normal condition and at the reference displacement, as other programs do.
  beta:
    label: {ja: 基礎の特性値, en: Characteristic value of the pile}
    symbol: β
    unit: 1/m
    solve:
      equation: beta == (conversion * mean_modulus * D / (4 * bending_stiffness))**(1/4)
      between: [0.001 /m, 100 /m]
    source: {document: road-kh, at: 式(2.1)}
  load_condition:
    label: {ja: 荷重状態, en: Load condition}
    choices: [normal, seismic]
    formula: condition
    fallback:
      formula: normal
      note:
        level: info
        code: default_condition
        message: {ja: 荷重状態（`lateral.condition`）は常時としました。, en: "`lateral.condition` is taken as normal."}
    source: {basis: assumed, reason: {ja: 指定がなければ常時とする。, en: "With none given, it is normal."}}
  softening:
    label: {ja: 変位による補正, en: Factor for the displacement}
    symbol: η
    cases:
      - when: given(displacement)
        formula: (displacement / (reference_displacement * D))**displacement_exponent
      - formula: 1
    source: {document: road-kh, at: 式(2.2)}
  kH:
    label: {ja: 水平方向地盤反力係数, en: Coefficient of horizontal subgrade reaction}
    symbol: kH
    unit: kN/m^3
    formula: loading.a * softening * conversion * mean_modulus
    source: {document: road-kh, at: 式(2.1)}
  kH_layers:
    label: {ja: 各層の kH, en: kH of each layer}
    symbol: kHi
    per: layer
    unit: kN/m^3
    formula: loading.a * softening * conversion * modulus
    source: {document: road-kh, at: 式(2.1)}

  soil_group:
    label: {ja: 砂質土か粘性土か, en: Sand or clay}
    sheet: false
    per: layer
    choices: [clay, sand]
    cases:
      - {when: "soil in [clay, other]", formula: clay}
      - {formula: sand}
    source:
      basis: assumed
      reason: {ja: 砂礫と岩盤は砂質土に、その他は安全側に粘性土に数える。, en: "Gravel and rock count as sand; `other` as clay, the safer side."}
  survey:
    label: {ja: 地盤調査法, en: Kind of survey}
    choices: [modulus_test, spt_sand, spt_clay, spt_soft]
    cases:
      - {when: "dominant(route, head_depth, reach) != spt", formula: modulus_test}
      - {when: "mean(N_spt, head_depth, reach) < 5", formula: spt_soft}
      - {when: "dominant(soil_group, head_depth, reach) == clay", formula: spt_clay}
      - {formula: spt_sand}
    source: {basis: assumed, reason: {ja: 1/β の範囲で最も厚い推定方法による。, en: It goes by the route that covers most thickness within 1/β.}}
  cov:
    label: {ja: kH の変動係数, en: COV of kH}
    symbol: V
    formula: scatter.cov
    source: {document: road-partial-factors, at: 表-1}

limits:
  clay_from_N:
    when: given(reach) and anywhere(given(route) and route == spt and soil == clay, head_depth, reach)
    level: caution
    message:
      ja: "{layers}は粘性土ですが、変形係数を N 値から求めました。論文は他の試験を勧めています。"
      en: "The modulus comes from N in clay: {layers}. The paper advises another test."
    source: {document: road-kh, at: 4.2.2}
  low_N:
    when: given(reach) and anywhere(given(route) and route == spt and N < 5, head_depth, reach)
    level: caution
    message:
      ja: "{layers}は N < 5 ですが、変形係数を N 値から求めました。論文は他の試験を勧めています。"
      en: "The modulus comes from an N under 5 in {layers}. The paper advises another test."
    source: {document: road-kh, at: 4.2.2}
  rock_from_N:
    when: given(reach) and anywhere(given(route) and route == spt and soil == rock, head_depth, reach)
    level: caution
    message:
      ja: "{layers}は岩盤です。N 値から求めた変形係数は参考値です。"
      en: "The modulus comes from N in rock, which is for reference only: {layers}."
    source: {document: road-kh, at: 表-4.4}
  displacement_out_of_range:
    when: given(displacement) and not (0.5 % <= displacement / D <= 3.5 %)
    level: caution
    message:
      ja: "着目変位量 {displacement} は、論文が検証した杭径の 0.5～3.5% の範囲外です。"
      en: "The displacement, {displacement}, is outside the 0.5–3.5 % of D that the paper tested."
    source: {document: road-kh, at: 4.3}
  layer_without_kH:
    when: anywhere(not given(modulus), 0 m, log_bottom)
    level: info
    message: {ja: "{layers}には変形係数がないため kH がありません。", en: "There is no modulus, and so no kH, in {layers}."}
    source: {basis: assumed, reason: {ja: 各層の kH の空欄の理由を示す。, en: It explains a gap in the list of layers.}}

examples:
  - title: {ja: JASPP の設計計算例（公開された転記による）, en: "JASPP design example, from a public transcription"}
    design:
      pile: {method: driven_open, diameter: 1 m, tip_depth: 30 m, bending_stiffness: 975928 kN*m^2}
      ground: {layers: [{bottom: 40 m, soil: clay, N: 2}]}
    expect: {beta: 0.17853 /m, BH: 2.367 m, kH: 3965 kN/m^3}
    within: 0.02 %
