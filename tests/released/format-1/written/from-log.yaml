# yaml-language-server: $schema=kijun-design.schema.json
title: サンプルの値を書き換えてください
pile:  # 数量には必ず単位を付けます。深度は地表面からの深さです。
  method: cast_in_place  # 打込み杭（先端開放）, 打込み杭（先端閉鎖）, バイブロハンマ工法, 場所打ち杭, 中掘り杭, 鋼管ソイルセメント杭, 回転杭, プレボーリング杭
  diameter: 1000 mm
  head_depth: 0 m  # 杭頭深度
  tip_depth: 21 m  # 杭先端深度
  # column_diameter: 1200 mm  # ソイルセメント柱径
  # wing_diameter: 1500 mm  # 回転杭の羽根径（開口径は wing_opening）
  # root_length: 1 m  # 根固め部の長さ（省略時 1D。最低根入れは min_embedment）
  # bending_stiffness: 1.2e6 kN*m2  # 曲げ剛性 EI（kH に必要）
ground:
  layers: from-log.xlsx  # ボーリング XML を直接使う場合は `boring: BED0001.XML`
  spt: from-log.xlsx  # 深度ごとの N 値（先端の N 値に使います）
  # bearing_top: 16 m  # 支持層上端（省略時は N 値から判定）
# loads: {normal: 1500 kN, seismic: 2400 kN}  # 許容支持力との比を求める場合
# lateral: {condition: normal}  # kH を求める場合（normal＝常時、seismic＝地震時）
# site: {borings: 3, spatial_cov: 0.3, load_tests: [4260 kN]}  # 限界支持力を求める場合
