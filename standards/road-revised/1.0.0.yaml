# The 改定案 columns of 表-4 and 表-5.
format: 1
id: road-revised
version: 1.0.0
extends: road-current@1.0.0
title: {ja: 道路橋 改定案, en: "Road, revised"}
short_title: {ja: 道路橋 改定案, en: Road revised}
level: mean
meaning: {ja: 杭頭変位が杭径の10%に達する時の杭頭反力（載荷試験の平均）, en: "Head load at a head settlement of 0.1 D; mean of load tests"}

tables:
  # qd = (per_r × r + per_blow) × N, with N at most N_max.
  end_bearing:
    rows:
      - [driven_open,      clay,                 20,   35,   30]
      - [driven_open,      sand,                 30,   35,   50]
      - [driven_open,      [gravel, rock],       35,   35,   50]
      - [driven_closed,    clay,                 0,    200,  30]
      - [driven_closed,    [sand, gravel, rock], 0,    300,  50]
      - [vibro,            [clay, rock],         none, none, none]
      - [vibro,            sand,                 20,   35,   50]
      - [vibro,            gravel,               25,   35,   50]
      - [cast_in_place,    clay,                 0,    115,  30]
      - [cast_in_place,    sand,                 0,    125,  30]
      - [cast_in_place,    gravel,               0,    135,  50]
      - [cast_in_place,    rock,                 none, none, none]
      - [inner_excavation, clay,                 0,    150,  40]
      - [inner_excavation, sand,                 0,    200,  50]
      - [inner_excavation, gravel,               0,    250,  50]
      - [inner_excavation, rock,                 none, none, none]
      - [soil_cement,      clay,                 0,    150,  40]
      - [soil_cement,      sand,                 0,    200,  50]
      - [soil_cement,      gravel,               0,    250,  50]
      - [soil_cement,      rock,                 none, none, none]
    unlisted: [rotary, prebored, other]
  # f = per_c × c, or else per_blow × N, and at most cap.
  friction:
    rows:
      - [[driven_open, driven_closed], clay, 1,    8,  75]
      - [[driven_open, driven_closed], sand, none, 10, 100]
      - [vibro,                        clay, 1,    8,  50]
      - [vibro,                        sand, none, 2,  50]
      - [cast_in_place,                clay, 1,    8,  80]
      - [cast_in_place,                sand, none, 5,  80]
      - [inner_excavation,             clay, 1,    5,  50]
      - [inner_excavation,             sand, none, 4,  75]
      - [soil_cement,                  clay, 1,    10, 200]
      - [soil_cement,                  sand, none, 10, 350]
  safety:
    source:
      basis: assumed
      reason:
        ja: 改定案は安全性を今後定める部分係数に委ねている。現行の安全率を流用した。
        en: The revision leaves safety to partial factors still to come. The current factors are borrowed.
    cell_sources: null

rules:
  tip_soil:
    formula: dominant(soil, tip_depth, tip_depth + 3 * D)
    source: {document: road-axial, at: 3.3.2}
  N_tip:
    formula: mean(N_spt, tip_depth, tip_depth + 3 * D)
    source: {document: road-axial, at: 3.2}
  qd:
    formula: (end_bearing.per_r * r + end_bearing.per_blow) * N_design
  shaft_end:
    cases:
      - {when: is_friction_pile, formula: tip_depth - D}
      - {when: method == soil_cement, formula: tip_depth - root}
      - {formula: bearing_level}
    source: {document: road-axial, at: 表-2}

limits:
  no_embedment: null
  mixed_tip_soil:
    when: dominant_share(soil, tip_depth, tip_depth + 3 * D) < 3/4
    level: caution
    message:
      ja: "先端から 3D 下方の範囲に、層厚の 3/4 以上を占める地盤がありません。最も厚い{tip_soil}としました。"
      en: "No soil makes up 3/4 of the 3 D below the tip. The thickest, {tip_soil}, is used."
    source: {document: road-axial, at: 3.3.2}
  driven_too_wide:
    when: method == driven_open and D > 1500 mm
    level: caution
    message: {ja: "杭径 {D} は打撃工法（先端開放）の改定案の適用範囲を超えます。", en: "D = {D} is past the range of the revised formula for open driven piles."}
    source: {document: road-axial, at: 表-4 *1}
  vibro_too_wide:
    when: method == vibro and D > 800 mm
    level: caution
    message: {ja: "杭径 {D} はバイブロハンマ工法の改定案の適用範囲を超えます。", en: "D = {D} is past the range of the revised formula for vibro-hammer piles."}
    source: {document: road-axial, at: 表-4 *2}
  # Soil-cement piles are left out: their friction does not stop at the bearing stratum.
  long_embedment:
    when: method != soil_cement and not given(bearing_top) and Lb > 5 * D
    level: caution
    message:
      ja: "柱状図から判定した支持層への根入れが {Lb} と長く、その間の周面抵抗は算入されません。`ground.bearing_top` を指定してください。"
      en: "The pile runs {Lb} into the derived bearing stratum, and friction there goes uncounted. Give `ground.bearing_top`."
    source: {basis: assumed, reason: {ja: 判定した支持層上端が結果を大きく左右するため。, en: The derived level then decides much of the result.}}

examples:
  - title: {ja: "表から求めた値: 200 × 50 × π × 0.4² と 0.8π × (7 × 30 + 13 × 75)", en: "From the tables: 200 × 50 × π × 0.4², and 0.8π × (7 × 30 + 13 × 75)"}
    design:
      pile: {method: inner_excavation, diameter: 800 mm, head_depth: 2 m, tip_depth: 24 m}
      ground:
        bearing_top: 22 m
        layers:
          - {bottom: 9 m, soil: clay, N: 3, qu: 60 kPa}
          - {bottom: 30 m, soil: sand, N: 50}
    expect: {tip: 5026.55 kN, shaft: 2978.23 kN}
    status: ok
