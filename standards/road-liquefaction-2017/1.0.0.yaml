# FL of 道路橋示方書 V (2017), which changes the correction for fines, and RL at low Na. It has one witness.
format: 2
id: road-liquefaction-2017
version: 1.0.0
extends: road-liquefaction-2012@1.0.0
title: {ja: 道路橋 液状化の判定 平成29年（二次資料による）, en: "Road, liquefaction, 2017 (secondary evidence)"}
short_title: {ja: 液状化 H29, en: Liquefaction 2017}

rules:
  cFC:
    label: {ja: 細粒分による補正係数, en: Factor for fines}
    symbol: cFC
    per: test
    cases:
      - {when: FC < 10, formula: 1}
      - {when: FC < 40, formula: (FC + 20) / 30}
      - {formula: (FC - 16) / 12}
    source: &only_w_geo
      basis: secondary
      document: w-geo
      doubtful: true
      reason: {ja: 2017 年版の根拠は w-geo だけである。, en: w-geo is the only witness of the 2017 edition.}
  Na:
    cases:
      - {when: soil == gravel, formula: (1 - gravel_slope * log10(D50 / 2 mm)) * N1}
      - {formula: cFC * (N1 + 2.47) - 2.47}
    source: *only_w_geo
  RL:
    cases:
      - {when: Na < 14, formula: 0.0882 * sqrt((0.85 * Na + 2.1) / 1.7)}
      - {formula: 0.0882 * sqrt(Na / 1.7) + 1.6e-6 * (Na - 14)**4.5}
    source: *only_w_geo

examples:
  - title: {ja: w-geo の出力（z = 7.275 m）, en: "The output of w-geo, at 7.275 m"}
    design:
      liquefaction: {khg: 0.32, motion: type_1}
      ground:
        water_depth: 0 m
        layers: [{bottom: 20 m, soil: sand, unit_weight: 19.000412 kN/m3, fines: 15 %}]
        spt: [{depth: 7.275 m, N: 16}]
    expect: {FL_min: 0.62894}
    within: 0.00001
