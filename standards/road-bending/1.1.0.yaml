# The bending check of a pile for the level 1 earthquake: MD = Ψ1 × Ψ2 × MQ ≤ MY, in each sense.
# Unlike 1.0.0, it takes its springs at the reference displacement whatever `lateral.displacement` says,
# and checks each seismic load case.
format: 2
id: road-bending
version: 1.1.0
extends: [road-bending@1.0.0, load-cases@1.0.0]
short_title: {ja: 道路橋 曲げ, en: Road bending}
not_checked:
  - {ja: 常時の応力度, en: stresses under the normal condition}
  - {ja: せん断, en: shear}
  - {ja: 杭頭結合部, en: the head joint}
  - {ja: 杭頭ヒンジとした場合, en: a hinged head}
  - {ja: レベル2地震時, en: the level 2 earthquake}

uses:
  springs:
    with: {condition: seismic, bending_stiffness: EI, displacement: 1 % * D}
    source:
      basis: assumed
      reason:
        ja: レベル1地震時の照査なので地震時の kH を使う。部分係数の前提である基準変位量（杭径の 1%）での値とする。
        en: The check is for the level 1 earthquake, so kH is the seismic one. It is that at the reference displacement, 1 % of D, where Ψ was calibrated.

rules:
  spring:
    cases:
      - when: given(springs.modulus) and is_liquefied_case
        formula: DE_taken * kH_error * springs.kH_layers * D
        source:
          basis: assumed
          reason:
            ja: 液状化を考慮するケースでは kH に DE を乗じる。換算載荷幅は低減前の常時の値のままとする。
            en: In a liquefied case kH is multiplied by DE. The loaded width stays that of the unreduced normal condition.
      - when: given(springs.modulus)
        formula: kH_error * springs.kH_layers * D
      - formula: 0 kPa
        note:
          level: caution
          code: layer_without_spring
          message: {ja: "{layers}には変形係数がなく、地盤ばねを 0 としました。", en: "There is no modulus, and so no spring, in {layers}."}
  pile_spacing:
    label: {ja: 杭の最小中心間隔, en: Least distance between centres}
    unit: m
    formula: footing.spacing
    source: {basis: computed, reason: {ja: 列で与えた配置では列の間隔とする。, en: "With rows, it is the distance between rows."}}
  group_offset:
    label: {ja: 荷重方向と直角な偏心量, en: Offset across the loads}
    unit: m
    formula: footing.offset
    source: &plane {basis: computed, reason: {ja: 解析は荷重方向の平面内で行う。, en: The analysis is in the plane of the loads.}}
  offset_axial:
    label: {ja: 直角方向の偏心による軸力の増減, en: Axial force from that offset}
    unit: kN
    formula: footing.offset_axial
    source: *plane

checks:
  bending_positive:
    label: {ja: 曲げ（正）, en: Bending +}
    when: case_condition == seismic
    demand: MD_positive
    limit: MY
    unit: kN*m
    source: {document: road-partial-factors, at: 2章}
  bending_negative:
    label: {ja: 曲げ（負）, en: Bending -}
    when: case_condition == seismic
    demand: MD_negative
    limit: MY
    unit: kN*m
    source: {document: road-partial-factors, at: 2章}

limits:
  check_fails: {restates_checks: true}
  close_spacing:
    when: given(pile_spacing) and pile_spacing < 2.5 * D
    level: caution
    message:
      ja: "杭の中心間隔 {pile_spacing} が 2.5D 未満ですが、群杭の影響は考慮していません。"
      en: "Centres are {pile_spacing} apart, under 2.5 D, and no group effect is counted."
    source: {basis: assumed, reason: {ja: 群杭の影響を計算しないため。, en: No group effect is calculated.}}
  off_centre_across:
    when: given(group_offset) and group_offset > 1 mm
    level: caution
    message:
      ja: "杭群の図心が、荷重の方向と直角に {group_offset} ずれています。この偏心は計算に含めておらず、軸力は最大 {offset_axial} 増減します。"
      en: "The group's centre is {group_offset} off the loads, across their direction. That is not analysed, and may add up to {offset_axial} to a pile's push or pull."
    source: *plane
  factors_not_for_liquefaction:
    when: is_liquefied_case and given(utilisation)
    level: info
    message:
      ja: 地盤ばねは DE で低減しましたが、部分係数は低減しない地盤と同じ値です。
      en: The springs are reduced by DE, but the partial factors are those of unreduced ground.
    source: {basis: assumed, reason: {ja: 論文は液状化時の係数を示していない。, en: The paper gives no factors for liquefied ground.}}
  displacement_not_used:
    when: given(displacement) and given(footing.sway)
    level: info
    message:
      ja: "地盤ばねは基準変位量（杭径の 1%）での値です。着目変位量 {displacement}（`lateral.displacement`）はこの照査には使いません。"
      en: "The springs are those at the reference displacement, 1 % of D. `lateral.displacement`, {displacement}, plays no part in this check."
    source: {basis: assumed, reason: {ja: 部分係数は基準変位量での kH を前提とする。, en: The partial factors were calibrated at the reference displacement.}}
  ground_peak_is_negative:
    when: >-
      not given(given_MQ_negative) and given(utilisation) and MQ_negative > 1.1 * abs(footing.head_moment)
      and psi1.positive * psi2.positive > psi1.negative * psi2.negative
    level: caution
    message:
      ja: "地中部の最大モーメント {MQ_negative} が杭頭モーメントと同じ向きのため、負曲げの係数を使いました。通常の地中部のように正曲げの係数を使うと MD は大きくなります。"
      en: "The peak in the ground, {MQ_negative}, has the sense of the head's moment, and so takes the negative factors. The positive ones, which such a peak usually takes, would give a greater MD."
    source: {basis: assumed, reason: {ja: 論文は杭頭モーメントが逆向きになる基礎を扱っていない。, en: The paper does not treat a foundation whose head moment is reversed.}}

examples:
  - title: {ja: FORUM8 UC-1 の計算例 Kui_1。着目変位量はばねを変えない, en: "FORUM8 UC-1 sample Kui_1: a displacement leaves its springs as they are"}
    design:
      pile: {method: cast_in_place, diameter: 1.2 m, tip_depth: 25 m}
      ground:
        layers:
          - {bottom: 5 m, soil: clay, N: 2}
          - {bottom: 17 m, soil: clay, N: 3.8}
          - {bottom: 23 m, soil: sand, N: 20}
          - {bottom: 25 m, soil: sand, N: 50}
      lateral: {displacement: 6 mm}
      foundation:
        rows: [{x: -4.5 m, piles: 3}, {x: -1.5 m, piles: 3}, {x: 1.5 m, piles: 3}, {x: 4.5 m, piles: 3}]
        loads: {V: 16627.4 kN, H: 2410.5 kN, M: 19623.1 kN*m}
        section: {young_modulus: 2.5e7 kPa}
    expect: {K1: 54140 kN/m, K2: 164549 kN, K4: 943120 kN*m, head_moment: -463.17 kN*m}
    within: 0.01 %
