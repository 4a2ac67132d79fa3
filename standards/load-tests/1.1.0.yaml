# The numbers by which `kijun loadtest`, `validate` and `calibrate` read load tests. It is not run on designs.
format: 1
id: load-tests
version: 1.1.0
extends: pile-and-ground@1.0.0
title: {ja: 載荷試験の整理方法, en: Reading load tests}

constants:
  limit_settlement:
    label: {ja: 支持力を定義する変位／杭径, en: Settlement / D that defines capacity}
    value: 10 %
    source: {document: road-axial, at: "2.1"}
  yield_ratio:
    label: {ja: 降伏支持力／Ru, en: Yield load / Ru}
    value: 0.632
    source:
      document: road-axial
      at: 式(1)
      basis: reconstructed
      reason: {ja: "式は失われている。R = Ru(1 − exp(−(S/Sy)^m)) は本文の Ry ≒ 0.63 Ru と一致する。", en: "The equation is lost. R = Ru(1 − exp(−(S/Sy)^m)) gives the text's Ry ≈ 0.63 Ru."}
  least_load:
    label: {ja: 必要な最大荷重／降伏荷重, en: Least greatest load / yield load}
    value: 1.2
    source:
      document: road-kh
      at: 3.1.1 条件3
      basis: assumed
      reason:
        ja: 式(3.1) は Rw を極限荷重とするが弾性限界と読み、鉛直載荷試験にも適用した。
        en: Rw is read as the elastic limit, though 式(3.1) calls it the ultimate load, and the rule is applied to vertical tests too.
  safety_normal:
    label: {ja: 安全率（常時）, en: "Safety factor, normal"}
    value: 3
    source: {document: road-axial, at: 1章}
  safety_seismic:
    label: {ja: 安全率（暴風時・レベル1地震時）, en: "Safety factor, storm or level 1 earthquake"}
    value: 2
    source: {document: road-axial, at: 1章}
  level_reference:
    label: {ja: 基準変位量／杭径, en: Reference displacement / D}
    value: 1 %
    source: {document: road-kh, at: 3.1.1}
  level_normal:
    label: {ja: 常時の水平変位の制限値／杭径, en: "Displacement limit / D, normal"}
    value: 2 %
    source: {document: road-kh, at: 3.1.1}
  level_seismic:
    label: {ja: 地震時の水平変位の制限値／杭径, en: "Displacement limit / D, seismic"}
    value: 3.5 %
    source: {document: road-kh, at: 3.1.1}
  least_displacement:
    label: {ja: 必要な最大変位／杭径, en: Least greatest displacement / D}
    value: 2 %
    source: {document: road-kh, at: 3.1.1 条件2}
  greatest_height:
    label: {ja: 載荷点の高さの上限／杭径, en: Greatest height of the load / D}
    value: 1
    source: {document: road-kh, at: 3.1.1 条件1}
  chang_term:
    label: {ja: 林-Chang の式の定数項, en: Constant in Chang's formula}
    value: 0.5
    source:
      document: road-kh
      at: 式(3.2)
      basis: corrected
      printed: K = 3EIβ³ / (1 + βh)³ + 0.5
      reason: {ja: "括弧が落ちている。杭頭自由の解は K = 3EIβ³ / ((1 + βh)³ + 0.5)。", en: "Brackets are lost. Chang's free head has K = 3EIβ³ / ((1 + βh)³ + 0.5)."}
  window:
    label: {ja: 平均N値を求める範囲／杭径, en: Depth / D over which N is averaged}
    value: 4
    source:
      document: road-kh
      at: 3.1.2
      basis: assumed
      reason: {ja: 論文は 2、4、6 を併記する。中央の値を既定とした。, en: "The paper reports 2, 4 and 6. The middle one is the default."}
  soft_N:
    label: {ja: 区分の境界となるN値, en: N that divides the groups}
    value: 5
    source: {document: road-kh, at: 表-3.1}
  refusal_N:
    label: {ja: 異常値とする換算N値（50 回で 10 mm）, en: "Converted N taken as hitting a stone: 50 blows in 10 mm"}
    value: 1500
    source: {document: road-kh, at: 4.2.2}
  gauge_zero:
    label: {ja: 0 とみなす負の変位の大きさ, en: Reading below zero that is taken as zero}
    value: 0.05 mm
    source: {basis: assumed, reason: {ja: 変位計の零点のずれ。, en: A gauge's zero drifts by this much.}}

  # The next four tell failure from unloading. The papers give no test for it.
  held_load:
    label: {ja: 荷重保持とみなす低下量／最大荷重, en: Fall in load / peak load that still counts as held}
    value: 2 %
    source: {basis: assumed, reason: {ja: 保持中にジャッキの荷重はわずかに抜ける。, en: A jack loses a little load while it is held.}}
  unloading_lag:
    label: {ja: 除荷中に進んでよい変位／杭径, en: Movement / D that may follow as the load comes off}
    value: 0.1 %
    source: {basis: assumed, reason: {ja: 除荷の最初の読みは直前のクリープを含む。, en: The first reading of an unloading includes the creep before it.}}
  unloading_creep:
    label: {ja: 除荷中に進んでよい変位／最大荷重時の変位, en: Movement / that at the peak that may follow as the load comes off}
    value: 5 %
    source: {basis: assumed, reason: {ja: クリープは変位とともに大きくなる。大きい方の許容量を使う。, en: Creep grows with the movement. The greater allowance holds.}}
  final_drift:
    label: {ja: 最大荷重に戻らないまま進んでよい変位／最大荷重時の変位, en: Movement / that at the peak that may follow without regaining the peak}
    value: 25 %
    source: {basis: assumed, reason: {ja: 健全な杭も再載荷や保持で変位が少し進む。, en: A sound pile also moves on a little when it is reloaded or held.}}

rules:
  mean_N:
    label: {ja: 平均N値, en: Mean N}
    formula: mean(N_spt, head_depth, head_depth + window * D)
    source: {document: road-kh, at: 3.1.2}
  main_soil:
    label: {ja: 最も厚い土質, en: Thickest soil}
    choices: [clay, sand, gravel, rock, other]
    formula: dominant(soil, head_depth, head_depth + window * D)
    source: {document: road-kh, at: "3.2"}
  sets_bH:
    label: {ja: bH の決定に用いる試験, en: Test from which bH is taken}
    condition: main_soil == sand and mean_N >= soft_N
    source: {document: road-kh, at: 4.4.2}
