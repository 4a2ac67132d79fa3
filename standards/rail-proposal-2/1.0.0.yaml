# The 提案式② columns of 表2 to 表4, which allow for scatter and lie on the safe side.
format: 1
id: rail-proposal-2
version: 1.0.0
extends: rail-current@1.0.0
title: {ja: 鉄道 提案式②（安全側評価）, en: "Railway proposal ② (safe side)"}
short_title: {ja: 鉄道 提案式②, en: Rail proposal ②}
level: safe_side
meaning: {ja: 杭先端変位が杭径の10%に至るまでの最大荷重（安全側評価）, en: "Greatest load until the tip has settled 0.1 D; safe side"}

constants:
  driven_per_blow:
    value: 35 kPa
  driven_per_blow_wide:
    value: 28 kPa*m

tables:
  end_bearing:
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
  # f = per_blow × N, and at most cap.
  friction:
    columns: {per_blow: kPa, cap: kPa}
    rows:
      - [cast_in_place,    [sand, gravel], 3,   150]
      - [cast_in_place,    clay,           6,   150]
      - [driven_open,      [sand, gravel], 3,   120]
      - [driven_open,      clay,           6,   100]
      - [inner_excavation, [sand, gravel], 1,   40]
      - [inner_excavation, clay,           2,   40]
      - [soil_cement,      [sand, gravel], 7,   200]
      - [soil_cement,      clay,           10,  200]
      - [rotary,           [sand, gravel], 2.5, 120]
      - [rotary,           clay,           5,   100]
  accuracy:
    rows:
      - [cast_in_place,    0.73]
      - [driven_open,      0.71]
      - [inner_excavation, 0.67]
      - [soil_cement,      0.70]
      - [rotary,           0.73]

rules:
  # The proposals have no route from qu.
  f:
    formula: friction.per_blow * N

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
