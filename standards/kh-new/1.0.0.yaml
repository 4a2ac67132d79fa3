# 式(4.2) to 式(4.5): the paper's proposal.
format: 1
id: kh-new
version: 1.0.0
extends: kh-old@1.0.0
title: {ja: 道路橋 kH 提案式, en: "Road kH, proposed"}
short_title: {ja: kH 提案式, en: kH proposed}
meaning: {ja: 杭頭から 1/β の範囲の kH。換算載荷幅は 0.8D, en: "kH over the 1/β below the head, with a loaded width of 0.8 D"}
# BH needs no β here, so it and the layers' kH are given even without EI.
outputs: [BH, kH_layers]
optional_outputs: [kH, beta, cov]
fitted: {bH: bH, width_exponent: width_exponent, displacement_exponent: displacement_exponent, modulus_per_N: from_N.per_blow}

constants:
  plate_width:
    source: {document: road-kh, at: 式(4.4)}
  width_exponent:
    source: {document: road-kh, at: 式(4.2)}
  displacement_exponent:
    source: {document: road-kh, at: 式(4.5)}
  bH:
    label: {ja: 載荷試験への換算係数, en: Factor from survey to pile test}
    symbol: bH
    value: 0.3
    source: {document: road-kh, at: 4.4.2}
  width_ratio:
    label: {ja: 換算載荷幅／杭径, en: BH / D}
    value: 0.8
    source: {document: road-kh, at: 4.4.2}
  to_plate:
    label: {ja: 孔内水平載荷試験から E00 への換算, en: From a borehole modulus to E00}
    value: 6
    source: {document: road-kh, at: 表-4.8}

tables:
  from_N:
    label: {ja: N値あたりの変形係数, en: Modulus per blow}
    source:
      document: road-kh
      at: 表-4.8
      basis: corrected
      printed: 孔内水平載荷試験から求められる変形係数EN
      reason: {ja: 行の見出しは孔内水平載荷試験だが、式は N 値による。, en: "The row is labelled as the borehole test, but its formulas are in N."}
    keys: [soil]
    columns: {per_blow: kPa}
    rows:
      - [sand,   650]
      - [clay,   700]
      - [gravel, 450]
      - [rock,   2300]
    unlisted: [other]
    cell_sources:
      - where: {soil: clay}
        source:
          document: road-kh
          at: "4.4"
          basis: corrected
          printed: 500N
          reason: {ja: 表-4.4、表-4.8、4.2.2 は 700N。, en: "表-4.4, 表-4.8 and 4.2.2 have 700 N."}
  from_laboratory:
    label: {ja: 室内試験から E00 への換算, en: From a laboratory modulus to E00}
    source: {document: road-kh, at: 表-4.8}
    keys: [soil]
    columns: {factor: "-"}
    rows:
      - [[sand, clay],    6]
      - [[gravel, other], 6]
      - [rock,            4]
    cell_sources:
      - where: {soil: [sand, clay]}
        source:
          document: road-kh
          at: 表-4.8
          basis: corrected
          printed: E00 = 6 EN
          reason: {ja: 表-4.6 は 6 Eb。, en: 表-4.6 has 6 Eb.}
      - where: {soil: [gravel, other]}
        source: {basis: assumed, reason: {ja: 表にない土質は砂質土と同じとする。, en: Soils that the table omits are taken as sand.}}
  loading:
    source: {document: road-kh, at: 式(4.2)}

rules:
  modulus:
    label: {ja: 変形係数 E00, en: Modulus E00}
    symbol: E00
    cases:
      - {when: route == plate, formula: E_plate}
      - {when: route == borehole, formula: to_plate * E_borehole}
      - {when: route == laboratory, formula: from_laboratory.factor * E_lab}
      - {when: route == spt, formula: to_plate * from_N.per_blow * N}
    source: {document: road-kh, at: 表-4.8}
  modulus_counted:
    symbol: E00
  BH:
    formula: width_ratio * D
    source: {document: road-kh, at: 4.4.2}
  conversion:
    formula: bH * (BH / plate_width)**width_exponent / plate_width
    source: {document: road-kh, at: 式(4.2)～(4.4)}
  softening:
    source: {document: road-kh, at: 式(4.5)}
  kH:
    source: {document: road-kh, at: 式(4.2)}
  kH_layers:
    source: {document: road-kh, at: 式(4.2)}

limits:
  missing_bending_stiffness:
    when: not given(bending_stiffness)
    level: caution
    message:
      ja: 曲げ剛性（`pile.bending_stiffness`）がないため、BH と各層の kH だけを示します。β、平均の kH、1/β の範囲の注意事項は求めていません。
      en: "`pile.bending_stiffness` (EI) is not given, so there are only BH and each layer's kH: no β, no mean kH, and no check of the ground within 1/β."
    source: {basis: assumed, reason: {ja: β には曲げ剛性が必要である。, en: β needs EI.}}

examples:
  - title: {ja: "式から求めた値: 0.3 × 6 × 650 × 10 / 0.3 × (0.8 / 0.3)^(−3/4)", en: "From the formulas: 0.3 × 6 × 650 × 10 / 0.3 × (0.8 / 0.3)^(−3/4)"}
    design:
      pile: {method: driven_open, diameter: 1 m, tip_depth: 30 m, bending_stiffness: 975928 kN*m^2}
      ground: {layers: [{bottom: 40 m, soil: sand, N: 10}]}
    expect: {BH: 0.8 m, kH: 18689.1 kN/m^3}
