# What a ground survey gives beyond the layers and N, and the vertical stresses. A part, for other standards to extend.
format: 2
id: overburden
version: 1.0.0
title: {ja: 地下水位・室内試験と上載圧, en: "Groundwater, laboratory results and overburden"}

inputs:
  water_depth:
    symbol: zw
    path: ground.water_depth
    unit: m
    usual: [-5, 200]
    label: {ja: 地下水位, en: Water level}
  unit_weight:
    per: layer
    unit: kN/m3
    usual: [5, 30]
    sign: positive
    symbol: γt
    label: {ja: 単位体積重量, en: Unit weight}
    also: [湿潤単位体積重量, γ]
  fines:
    per: test
    unit: "%"
    usual: [0, 100]
    sign: not_negative
    symbol: FC
    label: {ja: 細粒分含有率, en: Fines content}
  D50:
    symbol: D50
    per: test
    unit: mm
    usual: [0.0005, 100]
    sign: positive
    label: {ja: 平均粒径, en: Mean grain size}
    also: [50%粒径]
  Ip:
    symbol: Ip
    per: test
    usual: [0, 500]
    sign: not_negative
    label: {ja: 塑性指数, en: Plasticity index}

constants:
  water_weight:
    label: {ja: 水の単位体積重量, en: Unit weight of water}
    symbol: γw
    value: 9.81 kN/m3
    source: {basis: assumed, reason: {ja: 淡水の値とする。, en: That of fresh water.}}

rules:
  sigma_v:
    label: {ja: 全上載圧, en: Total overburden}
    symbol: σv
    per: depth
    unit: kPa
    formula: integral(unit_weight, 0 m, z)
    source: {basis: assumed, reason: {ja: 地表面の載荷重と地表水の重さは含めない。, en: Neither a surcharge nor standing water is counted.}}
  sigma_v_eff:
    label: {ja: 有効上載圧, en: Effective overburden}
    symbol: σ′v
    per: depth
    unit: kPa
    cases:
      - {when: water_depth >= 0 m, formula: "sigma_v - water_weight * max(z - water_depth, 0 m)"}
      - formula: sigma_v - water_weight * z
        note:
          level: caution
          code: water_above_ground
          message:
            ja: 地下水位が地表面より上です。地表水とみなしました。被圧地下水であれば有効上載圧はこれより小さくなります。
            en: The water level is above the ground, and is taken for standing water. If it is artesian, the effective overburden is less.
    source: {basis: assumed, reason: {ja: 間隙水圧は静水圧とする。, en: Pore pressure is hydrostatic.}}

limits:
  lighter_than_water:
    when: anywhere(given(unit_weight) and unit_weight < water_weight, 0 m, log_bottom)
    level: caution
    message:
      ja: "{layers}の単位体積重量が水（{water_weight}）より小さくなっています。水中重量ではなく湿潤単位体積重量を入力してください。"
      en: "The unit weight in {layers} is under water's, {water_weight}. Give the total unit weight, not the submerged one."
    source: &slip {basis: assumed, reason: {ja: 水中重量の誤入力を知らせるためだけに使う。, en: It serves only to catch a submerged unit weight given for the total.}}
  light_for_sand:
    when: anywhere(soil in [sand, gravel] and given(unit_weight) and water_weight <= unit_weight <= 12 kN/m3, 0 m, log_bottom)
    level: caution
    message:
      ja: "{layers}の単位体積重量は砂・砂礫としては小さすぎます。水中重量ではなく湿潤単位体積重量を入力してください。"
      en: "The unit weight in {layers} is too low for sand or gravel. Give the total unit weight, not the submerged one."
    source: *slip
