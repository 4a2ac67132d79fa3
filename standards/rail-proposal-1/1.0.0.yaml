# The 提案式① columns of 表2 to 表4, which aim at the mean of the load tests.
format: 1
id: rail-proposal-1
version: 1.0.0
extends: rail-current@1.0.0
title: {ja: 鉄道 提案式①（平均評価）, en: "Railway proposal ① (mean)"}
short_title: {ja: 鉄道 提案式①, en: Rail proposal ①}
level: mean
meaning: {ja: 杭先端変位が杭径の10%に至るまでの最大荷重（平均評価）, en: "Greatest load until the tip has settled 0.1 D; mean"}

constants:
  driven_per_blow:
    value: 40 kPa
  driven_per_blow_wide:
    value: 32 kPa*m

tables:
  end_bearing:
    rows:
      - [cast_in_place,    sand,           70,   unlimited, 3500]
      - [cast_in_place,    gravel,         70,   unlimited, 7500]
      - [driven_open,      sand,           none, 75,        8000]
      - [driven_open,      gravel,         none, 75,        12000]
      - [inner_excavation, sand,           200,  unlimited, 10000]
      - [inner_excavation, gravel,         200,  unlimited, 15000]
      - [soil_cement,      sand,           200,  unlimited, 10000]
      - [soil_cement,      gravel,         200,  unlimited, 15000]
      - [rotary,           [sand, gravel], 200,  unlimited, 10000]
  # f = per_blow × N, and at most cap.
  friction:
    columns: {per_blow: kPa, cap: kPa}
    rows:
      - [cast_in_place,    [sand, gravel], 4,  160]
      - [cast_in_place,    clay,           8,  160]
      - [driven_open,      [sand, gravel], 5,  200]
      - [driven_open,      clay,           10, 100]
      - [inner_excavation, [sand, gravel], 2,  40]
      - [inner_excavation, clay,           4,  40]
      - [soil_cement,      [sand, gravel], 10, 400]
      - [soil_cement,      clay,           15, 200]
      - [rotary,           [sand, gravel], 4,  120]
      - [rotary,           clay,           8,  100]
    cell_sources:
      - where: {method: soil_cement, soil: [sand, gravel]}
        source:
          document: railway-axial
          at: 表3
          doubtful: true
          reason: {ja: 原典では 10N≦400 に ※ が付くが、参照した写しにはその脚注がない。, en: "10N ≤ 400 carries a ※, whose footnote our copy has lost."}
  accuracy:
    rows:
      - [cast_in_place,    0.91]
      - [driven_open,      0.93]
      - [inner_excavation, 0.94]
      - [soil_cement,      0.97]
      - [rotary,           0.95]

rules:
  # The proposals have no route from qu.
  f:
    formula: friction.per_blow * N

limits:
  lost_footnote:
    when: method == soil_cement and anywhere(soil in [sand, gravel], head_depth, tip_depth - excluded_length)
    level: info
    message:
      ja: 砂・砂礫の周面支持力度には原典で脚注 ※ が付いていますが、参照した写しでは失われています。
      en: The friction in sand and gravel has a footnote (※) in the paper, which our copy has lost.
    source: {document: railway-axial, at: 表3}

examples:
  - title: {ja: "表から求めた値: 10000 × π × 0.4² と 0.8π × (7 × 12 + 14.2 × 40)", en: "From the tables: 10000 × π × 0.4², and 0.8π × (7 × 12 + 14.2 × 40)"}
    design:
      pile: {method: inner_excavation, diameter: 800 mm, head_depth: 2 m, tip_depth: 24 m}
      ground:
        layers:
          - {bottom: 9 m, soil: clay, N: 3, qu: 60 kPa}
          - {bottom: 30 m, soil: sand, N: 50}
    expect: {tip: 5026.55 kN, shaft: 1638.65 kN}
