# The 現行 columns of 表-4 and 表-5: the road bridge code as it stood when the paper was written.
format: 1
id: road-current
version: 1.0.0
extends: pile-and-ground@1.0.0
title: {ja: 道路橋 現行式（平成14年道示）, en: "Road, current in the paper (2002 code)"}
short_title: {ja: 道路橋 H14, en: Road 2002}
field: {ja: 道路橋, en: Road bridges}
question: axial
meaning: {ja: 杭頭変位が杭径の10%に達する時の杭頭反力, en: Head load at a head settlement of 0.1 D}
outputs: [capacity, tip, shaft, allowable, allowable_seismic]
optional_outputs: [utilisation, utilisation_seismic]
measured_as: R10
fitted: {f_per_N: friction.per_blow, f_per_c: friction.per_c, f_plateau: friction.cap, qd_per_N: end_bearing.per_blow, qd_N_limit: end_bearing.N_max}

constants:
  cast_clay_factor:
    label: {ja: 場所打ち杭・粘性土の qd/qu, en: "qd / qu, cast-in-place in clay"}
    value: 3
    source: {document: road-axial, at: 表-4}
  cast_qd:
    label: {ja: 場所打ち杭・砂および砂礫の qd, en: "qd, cast-in-place in sand or gravel"}
    value: 3000 kPa
    source: {document: road-axial, at: 表-4 *3}
  cast_qd_good_gravel:
    label: {ja: 場所打ち杭・良質な砂礫の qd, en: "qd, cast-in-place in good gravel"}
    value: 5000 kPa
    source: {document: road-axial, at: 表-4 *4}

tables:
  # qd = (per_r × r + per_blow) × N, with N at most N_max.
  end_bearing:
    label: {ja: 先端抵抗力度, en: Unit tip resistance}
    labels:
      per_r: {ja: 根入れ比の係数, en: Factor on r N}
      per_blow: {ja: N 値の係数, en: Factor on N}
      N_max: {ja: N 値の上限, en: Cap on N}
    source: {document: road-axial, at: 表-4}
    keys: [method, tip_soil]
    columns: {per_r: kPa, per_blow: kPa, N_max: "-"}
    rows:
      - [driven_open,      [clay, sand, gravel, rock], 60,   0,    40]
      - [driven_closed,    [clay, sand, gravel, rock], 60,   0,    40]
      - [vibro,            [clay, sand, gravel],       60,   0,    40]
      - [vibro,            rock,                       none, none, none]
      - [inner_excavation, [clay, rock],               none, none, none]
      - [inner_excavation, sand,                       0,    150,  50]
      - [inner_excavation, gravel,                     0,    200,  50]
      - [soil_cement,      [clay, rock],               none, none, none]
      - [soil_cement,      sand,                       0,    150,  50]
      - [soil_cement,      gravel,                     0,    200,  50]
    unlisted: [cast_in_place, rotary, prebored, other]
  # f = per_c × c, or else per_blow × N, and at most cap.
  friction:
    label: {ja: 周面抵抗力度, en: Unit shaft resistance}
    labels:
      per_c: {ja: 粘着力の係数, en: Factor on c}
      per_blow: {ja: N 値の係数, en: Factor on N}
      cap: {ja: 上限値, en: Cap}
    source: {document: road-axial, at: 表-5}
    keys: [method, shaft_soil]
    columns: {per_c: "-", per_blow: kPa, cap: kPa}
    rows:
      - [[driven_open, driven_closed], clay, 1,    10, 150]
      - [[driven_open, driven_closed], sand, none, 2,  100]
      - [vibro,                        clay, 1,    10, 150]
      - [vibro,                        sand, none, 2,  100]
      - [cast_in_place,                clay, 1,    10, 150]
      - [cast_in_place,                sand, none, 5,  200]
      - [inner_excavation,             clay, 0.8,  8,  100]
      - [inner_excavation,             sand, none, 2,  100]
      - [soil_cement,                  clay, 1,    10, 200]
      - [soil_cement,                  sand, none, 10, 200]
    unlisted: [rotary, prebored, gravel, rock, other]
  safety:
    label: {ja: 安全率, en: Safety factor}
    labels:
      in_normal: {ja: 常時, en: Normal}
      in_seismic: {ja: 地震時, en: Seismic}
    symbols: {in_normal: n, in_seismic: n′}
    source: {document: road-axial, at: 1章}
    keys: [pile_kind]
    columns: {in_normal: "-", in_seismic: "-"}
    rows:
      - [bearing_pile,  3, 2]
      - [friction_pile, 4, 3]
    cell_sources:
      - where: {pile_kind: friction_pile}
        source:
          basis: secondary
          reason: {ja: 論文になく、他のプログラムが公表する扱いによる。, en: "Not in the paper: from other programs' published behaviour."}

rules:
  tip_soil:
    label: {ja: 先端地盤, en: Soil at the tip}
    choices: [clay, sand, gravel, rock, other]
    formula: at(soil, tip_depth)
    source: {basis: assumed, reason: {ja: 論文には現行式の判別方法がない。, en: The paper does not say how the current code finds it.}}
  N_tip:
    label: {ja: 先端のN値, en: N at the tip}
    symbol: Np
    cases:
      - when: method in [driven_open, driven_closed, vibro]
        formula: (at(N_spt, tip_depth) + mean(N_spt, tip_depth - 4 * D, tip_depth)) / 2
      - formula: at(N_spt, tip_depth)
    source: {basis: assumed, reason: {ja: 論文には現行式の平均 N 値の範囲がない。, en: The paper does not give the current code's range for N.}}
  N_design:
    label: {ja: qd の算定に用いるN値, en: N that goes into qd}
    symbol: Nd
    formula: N_tip
    cap: end_bearing.N_max
    source: {basis: assumed, reason: {ja: 表-4 の上限は平均した後に適用する。, en: The limit of 表-4 is applied after averaging.}}
  r:
    label: {ja: 根入れ比, en: Embedment ratio}
    symbol: r
    formula: Lb / D
    cap: 5
    source: {document: road-axial, at: 表-4}
  is_dense_gravel:
    label: {ja: N値50以上の砂礫層, en: Gravel with N of 50 or more}
    sheet: false
    per: layer
    condition: soil == gravel and given(N) and N >= 50
    source: {document: road-axial, at: 表-4 *4}
  is_good_gravel:
    label: {ja: 良質な砂礫層, en: Good gravel}
    condition: >-
      at(is_dense_gravel, tip_depth)
      and run_bottom(is_dense_gravel, tip_depth) - run_top(is_dense_gravel, tip_depth) >= 5 m
    source: {document: road-axial, at: 表-4 *4}
  qd:
    label: {ja: 先端抵抗力度, en: Unit tip resistance}
    symbol: qd
    unit: kPa
    cases:
      - when: method != cast_in_place
        formula: (end_bearing.per_r * r + end_bearing.per_blow) * N_design
      - when: tip_soil == clay
        formula: cast_clay_factor * at(strength, tip_depth)
      - when: is_good_gravel
        formula: cast_qd_good_gravel
      - when: tip_soil in [sand, gravel] and N_tip >= 30
        formula: cast_qd
      - note:
          level: not_applicable
          code: no_qd_cast_in_place
          message:
            ja: "場所打ち杭の先端抵抗力度は、粘性土と N ≧ 30 の砂・砂礫にしかありません（先端は{tip_soil}、N = {N_tip}）。"
            en: "A cast-in-place tip has a qd only in clay, or in sand or gravel with N ≥ 30. This one is in {tip_soil}, N = {N_tip}."
    source: {document: road-axial, at: 表-4}
  tip:
    label: {ja: 先端抵抗力, en: Tip resistance}
    symbol: Rp
    unit: kN
    formula: qd * A
    source: {document: road-axial, at: 式(2)}

  shaft_soil:
    label: {ja: 周面地盤, en: Soil on the shaft}
    sheet: false
    per: layer
    choices: [clay, sand, gravel, rock, other]
    cases:
      - {when: soil == gravel, formula: sand}
      - {formula: soil}
    source: {basis: assumed, reason: {ja: 表-5 に砂礫の行がないため砂質土の行を使う。, en: 表-5 has no row for gravel; it takes that of sand.}}
  f:
    label: {ja: 周面抵抗力度, en: Unit shaft resistance}
    symbol: fi
    per: layer
    unit: kPa
    cases:
      - when: shaft_soil == clay and given(cohesion)
        formula: friction.per_c * cohesion
      - when: shaft_soil == clay and N <= 4
        formula: friction.per_blow * N
        note:
          level: caution
          code: soft_clay_from_N
          message:
            ja: "{layers}は N ≦ 4 の粘性土ですが、周面抵抗力度を N 値から求めました。道示は室内試験の粘着力によることとしています。"
            en: "Friction comes from N in clay with N ≤ 4: {layers}. The code wants c from a laboratory test there."
        source: {document: road-axial, at: 3.3.3}
      - formula: friction.per_blow * N
    cap: friction.cap
    source: {document: road-axial, at: 表-5}
  f_counted:
    label: {ja: 算入する周面抵抗力度, en: Unit shaft resistance counted}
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
  shaft_end:
    label: {ja: 周面抵抗を考慮する範囲の下端, en: Depth at which friction stops}
    symbol: zf
    unit: m
    formula: tip_depth
    source: {basis: assumed, reason: {ja: 現行式では杭先端まで考慮する。, en: The current code counts friction down to the tip.}}
  shaft:
    label: {ja: 周面抵抗力, en: Shaft resistance}
    symbol: Rf
    unit: kN
    formula: U * integral(f_counted, head_depth, shaft_end)
    source: {document: road-axial, at: 式(2)}

  capacity:
    label: {ja: 極限支持力, en: Ultimate capacity}
    symbol: Ru
    unit: kN
    formula: tip + shaft
    source: {document: road-axial, at: 式(2)}
  pile_kind:
    label: {ja: 支持形式, en: Kind of support}
    labels:
      bearing_pile: {ja: 支持杭, en: bearing pile}
      friction_pile: {ja: 摩擦杭, en: friction pile}
    choices: [bearing_pile, friction_pile]
    cases:
      - when: is_friction_pile
        formula: friction_pile
        note:
          level: info
          code: friction_pile
          message: {ja: 先端が支持層に達しないため摩擦杭として扱います。, en: "The tip reaches no bearing stratum, so this is a friction pile."}
      - formula: bearing_pile
    source: {basis: assumed, reason: {ja: 先端が支持層にあるかどうかで決める。, en: It goes by whether the tip is in a bearing stratum.}}
  # The pile's own weight is ignored, as in the paper's first section.
  allowable:
    label: {ja: 許容支持力（常時）, en: "Allowable load, normal"}
    symbol: Ra
    unit: kN
    formula: capacity / safety.in_normal
    source: {document: road-axial, at: 1章}
  allowable_seismic:
    label: {ja: 許容支持力（暴風時・レベル1地震時）, en: "Allowable load, storm or level 1 earthquake"}
    symbol: Ra′
    unit: kN
    formula: capacity / safety.in_seismic
    source: {document: road-axial, at: 1章}
  utilisation:
    label: {ja: 荷重／許容支持力（常時）, en: "Load / allowable, normal"}
    sheet: false
    formula: load_normal / allowable
    source: {document: road-axial, at: 1章}
  utilisation_seismic:
    label: {ja: 荷重／許容支持力（地震時）, en: "Load / allowable, seismic"}
    sheet: false
    formula: load_seismic / allowable_seismic
    source: {document: road-axial, at: 1章}

limits:
  method_not_listed:
    when: method not in [driven_open, driven_closed, vibro, cast_in_place, inner_excavation, soil_cement]
    level: not_applicable
    message: {ja: "この基準には{method}の規定がありません。", en: "This standard has no formula for the method: {method}."}
    source: {document: road-axial, at: 表-1}
  straight_shaft_only:
    when: method == cast_in_place
    level: info
    message: {ja: 場所打ち杭の式はストレート杭に限ります。, en: The cast-in-place formulas are for straight shafts only.}
    source: {document: road-axial, at: 表-1 *}
  jet_mixing_only:
    when: method == inner_excavation
    level: info
    message: {ja: 中掘り杭の式はセメントミルク噴出撹拌方式に限ります。, en: The inner excavation formulas are for cement-milk jet mixing only.}
    source: {document: road-axial, at: 表-1 **}
  no_embedment:
    when: method in [driven_open, driven_closed, vibro] and r == 0 and given(qd)
    level: caution
    message:
      ja: 支持層への根入れがない（r = 0）ため、先端抵抗力は 0 になります。
      en: The tip resistance is zero, because it is proportional to the embedment in a bearing stratum and there is none.
    source: {document: road-axial, at: 表-4}
  overloaded:
    when: given(utilisation) and utilisation > 1 or given(utilisation_seismic) and utilisation_seismic > 1
    level: caution
    message: {ja: 荷重が許容支持力を超えています。, en: The load is more than the allowable load.}
    source: {document: road-axial, at: 1章}

examples:
  - title: {ja: FORUM8 UC-1 の計算例 Kui_1（公開された転記による）, en: "FORUM8 UC-1 sample Kui_1, from a public transcription"}
    design:
      pile: {method: cast_in_place, diameter: 1.2 m, tip_depth: 25 m}
      ground:
        layers:
          - {bottom: 5 m, soil: clay, N: 2, c: 0 kPa}
          - {bottom: 17 m, soil: clay, N: 3.8}
          - {bottom: 23 m, soil: sand, N: 20}
          - {bottom: 25 m, soil: sand, N: 50}
    expect: {tip: 3392.92 kN, shaft: 5488.99 kN, capacity: 8882 kN}
    within: 0.01 %
