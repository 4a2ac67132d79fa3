# Push, pull and sway of a pile group, for each load case. The papers give only the safety factors 3 and 2.
# It takes the section, the springs and the footing from the bending check, and leaves out that check itself.
format: 2
id: road-stability
version: 1.0.0
extends: [road-bending@1.1.0, overburden@1.0.0]
title: {ja: 道路橋 杭基礎の安定照査（二次資料による）, en: "Road, stability of a pile foundation (secondary evidence)"}
short_title: {ja: 道路橋 安定照査, en: Road stability}
question:
  id: stability
  label: {ja: 杭基礎の安定照査, en: Stability of the foundation}
  main: utilisation
  columns: [Ra, Pa, sway]
section: foundation
meaning: {ja: 押込み・引抜き・水平変位のうち、応答値／制限値の最大値, en: "The greatest ratio of demand to limit, among push, pull and sway"}
outputs: [utilisation, Ra, Pa, sway, Ru, Pu, axial_max, axial_min]
optional_outputs: [W, Ws, Kv, K1, K2, K4, settlement, rotation, head_shear, head_moment]
not_checked:
  - {ja: せん断, en: shear}
  - {ja: 杭頭結合部, en: the head joint}
  - {ja: フーチング, en: the footing}
  - {ja: 杭頭ヒンジとした場合, en: a hinged head}
  - {ja: レベル2地震時, en: the level 2 earthquake}
  - {ja: 負の周面摩擦力, en: negative friction}

inputs:
  effective_weight:
    path: pile.effective_weight
    unit: kN/m
    usual: [0.1, 500]
    sign: not_negative
    holds_for: [method, diameter, column_diameter, material, wall_thickness]
    symbol: w
    label: {ja: 杭の単位長さあたりの有効重量, en: Effective weight of the pile}

uses:
  pile:
    label: {ja: 杭の極限支持力, en: Axial capacity of one pile}
    standard: road-current@1.1.0
    source:
      basis: assumed
      reason:
        ja: 先端と周面の式は平成14年道示のものとする。平成24年道示の表は異なるかもしれない。
        en: Tip and friction are those of the 2002 code. The tables of the 2012 code may differ.
  springs:
    with: {condition: case_condition, bending_stiffness: EI, displacement: 1 % * D}
    source: &program
      basis: secondary
      document: uc-1
      reason: {ja: FORUM8 UC-1 の計算例を再現する。, en: It reproduces the sample reports of FORUM8 UC-1.}

constants:
  concrete_weight:
    label: {ja: 鉄筋コンクリートの単位体積重量, en: Unit weight of reinforced concrete}
    symbol: γc
    value: 24.5 kN/m3
    source: *program
  least_sway_limit:
    label: {ja: 許容水平変位の下限, en: Least limit on sway}
    value: 15 mm
    source: *program
  sway_per_diameter:
    label: {ja: 許容水平変位／杭径, en: Limit on sway over D}
    value: 1 %
    source: &only_there
      basis: secondary
      document: uc-1
      doubtful: true
      reason: {ja: FORUM8 UC-1 だけが根拠で、計算例の数値では確かめられない。, en: "FORUM8 UC-1 is the only witness, and no figure of its samples bears it out."}
  beta_T_MY: null
  beta_T_MU: null
  concrete_modulus_exponent: null
  listed_concrete_modulus: null
  listed_PHC_modulus: null

tables:
  factor_of_safety:
    label: {ja: 安全率, en: Safety factor}
    labels:
      push: {ja: 押込み, en: Push}
      pull: {ja: 引抜き, en: Pull}
    symbols: {push: n, pull: n′}
    source: *program
    keys: [pile_kind, case_condition]
    columns: {push: "-", pull: "-"}
    rows:
      - [bearing_pile,  normal,  3, 6]
      - [bearing_pile,  seismic, 2, 3]
      - [friction_pile, normal,  4, 6]
      - [friction_pile, seismic, 3, 3]
    cell_sources:
      - {where: {pile_kind: bearing_pile}, columns: [push], source: {document: road-axial, at: 1章}}
      - {where: {pile_kind: friction_pile}, columns: [push], source: *only_there}
  kH_statistics: null
  Kv_statistics: null
  material_statistics: null

rules:
  sway:
    symbol: δx
  pile_kind:
    label: {ja: 支持形式, en: Kind of support}
    labels:
      bearing_pile: {ja: 支持杭, en: bearing pile}
      friction_pile: {ja: 摩擦杭, en: friction pile}
    choices: [bearing_pile, friction_pile]
    cases:
      - {when: is_friction_pile, formula: friction_pile}
      - {formula: bearing_pile}
    source: {basis: assumed, reason: {ja: 先端が支持層にあるかどうかで決める。, en: It goes by whether the tip is in a bearing stratum.}}
  f_reduced:
    label: {ja: 低減後の周面抵抗力度, en: "Unit shaft resistance, reduced"}
    symbol: DE·fi
    per: layer
    unit: kPa
    formula: DE_taken * pile.f_counted
    source: *program
  Pu:
    label: {ja: 極限引抜き抵抗力, en: Ultimate pull-out resistance}
    symbol: Pu
    unit: kN
    cases:
      - {when: is_liquefied_case, formula: "U * integral(f_reduced, head_depth, pile.shaft_end)"}
      - {formula: pile.shaft}
    source: *program
  Ru:
    label: {ja: 極限支持力, en: Ultimate capacity}
    symbol: Ru
    unit: kN
    cases:
      - {when: is_liquefied_case, formula: pile.tip + Pu}
      - {formula: pile.capacity}
    source: *program
  submerged_length:
    label: {ja: 地下水位以深の杭長, en: Length of pile below the water}
    symbol: Lw
    unit: m
    formula: max(tip_depth - max(water_depth, head_depth), 0 m)
    source: *program
  Ws:
    label: {ja: 杭で置き換えられる土の有効重量, en: Effective weight of the soil displaced}
    symbol: Ws
    unit: kN
    formula: A * (integral(unit_weight, head_depth, tip_depth) - water_weight * submerged_length)
    source: *program
  W:
    label: {ja: 杭の有効重量, en: Effective weight of the pile}
    symbol: W
    unit: kN
    cases:
      - {when: method == cast_in_place and not given(effective_weight), formula: A * (concrete_weight * length - water_weight * submerged_length)}
      - {formula: effective_weight * length}
    source: *program
  has_weights:
    label: {ja: 杭と土の重量がわかる, en: The weights of pile and soil are known}
    sheet: false
    condition: given(W) and given(Ws)
    source: &unweighed
      basis: assumed
      reason: {ja: 重量がわからなければ、論文と同じく自重を無視する。, en: "Without the weights they are ignored, as in the paper."}
  Ra:
    label: {ja: 許容押込み支持力, en: Allowable push}
    symbol: Ra
    unit: kN
    cases:
      - {when: has_weights, formula: (Ru - Ws) / factor_of_safety.push + Ws - W}
      - {formula: Ru / factor_of_safety.push, source: *unweighed}
    source: *program
  Pa:
    label: {ja: 許容引抜き抵抗力, en: Allowable pull}
    symbol: Pa
    unit: kN
    cases:
      - {when: has_weights, formula: Pu / factor_of_safety.pull + W}
      - {formula: Pu / factor_of_safety.pull, source: *unweighed}
    source: *program
  tension:
    label: {ja: 杭の最大引抜き力, en: Greatest tension}
    symbol: PT
    unit: kN
    formula: max(-axial_min, 0 kN)
    source: *program
  sway_limit:
    label: {ja: 許容水平変位, en: Limit on sway}
    symbol: δa
    unit: mm
    formula: max(least_sway_limit, sway_per_diameter * D)
    source: *program
  utilisation:
    label: {ja: 応答値／制限値の最大値, en: Greatest demand over its limit}
    symbol: Sd/Rd
    sheet: false
    cases:
      - when: Ra > 0 kN and Pa > 0 kN
        formula: max(axial_max / Ra, tension / Pa, abs(sway) / sway_limit)
      - when: Ra > 0 kN and tension == 0 kN
        formula: max(axial_max / Ra, abs(sway) / sway_limit)
      - note:
          level: not_applicable
          code: no_allowable_load
          message:
            ja: "許容値が正でないため比は求められません（Ra = {Ra}、Pa = {Pa}）。"
            en: "There is no ratio, since an allowable load is not positive: Ra = {Ra}, Pa = {Pa}."
    source: {basis: assumed, reason: {ja: 3 つの照査の要約である。, en: It sums up the three checks.}}

checks:
  bending_positive: null
  bending_negative: null
  push:
    label: {ja: 押込み, en: Push}
    demand: axial_max
    limit: Ra
    unit: kN
    conclusive: has_weights and axial_max + offset_axial <= Ra
    source: *program
  pull:
    label: {ja: 引抜き, en: Pull}
    demand: tension
    limit: Pa
    unit: kN
    conclusive: offset_axial - axial_min <= Pa
    source: *program
  sway:
    label: {ja: 水平変位, en: Sway}
    demand: abs(sway)
    limit: sway_limit
    unit: mm
    source: *program

limits:
  check_fails: null
  ground_peak_is_negative: null
  factors_not_for_liquefaction: null
  not_the_2012_code:
    when: "true"
    level: info
    message:
      ja: 安定照査の手順は他のプログラムの計算例（二次資料）によるもので、平成24年以降の道示による照査ではありません。
      en: The procedure is that of another program's sample reports (secondary evidence). This is no check to the 2012 code or a later one.
    source: *program
  weights_not_counted:
    when: not has_weights
    level: caution
    message:
      ja: 杭と土の重量を考慮せず、Ra = Ru/n、Pa = Pu/n としました。Ra は過大になることがあるため、押込みは満たしても未照査とします。
      en: The weights of pile and soil are not counted, so Ra = Ru/n and Pa = Pu/n. That can overstate Ra, so a push that passes stays unchecked.
    source: *unweighed
  no_water_depth:
    when: not given(water_depth)
    level: info
    message: {ja: 重量の計算には地下水位（`ground.water_depth`）が必要です。, en: The weights need `ground.water_depth`.}
    source: *unweighed
  no_unit_weight:
    when: anywhere(not given(unit_weight), head_depth, tip_depth)
    level: info
    message: {ja: "重量の計算には{layers}の単位体積重量（`unit_weight`）が必要です。", en: "The weights need a `unit_weight` in {layers}."}
    source: *unweighed
  no_pile_weight:
    when: method != cast_in_place and not given(effective_weight)
    level: info
    message:
      ja: 重量の計算には、浮力を差し引いた杭の単位長さあたりの重量（`pile.effective_weight`）が必要です。
      en: The weights need `pile.effective_weight`, the pile's weight per metre less buoyancy.
    source: *unweighed
  heavier_than_concrete:
    when: given(effective_weight) and effective_weight > concrete_weight * A
    level: caution
    message:
      ja: "杭の有効重量 {effective_weight} が、同じ径の鉄筋コンクリートの気中重量を超えています。浮力を差し引いた 1 m あたりの重量を入力してください。"
      en: "The pile's effective weight, {effective_weight}, is more than that of solid concrete in air. Give the weight of one metre, less buoyancy."
    source: {basis: assumed, reason: {ja: 入力の誤りを知らせるためだけに使う。, en: It serves only to catch a slip in the input.}}
  tip_in_reduced_layer:
    when: is_liquefied_case and anywhere(is_reduced_layer, tip_depth, min(tip_depth + 3 * D, log_bottom)) or is_liquefied_case and at(is_reduced_layer, tip_depth)
    level: caution
    message:
      ja: 杭先端またはその下 3D 以内に DE が 1 未満の層がありますが、先端抵抗力は低減していません。
      en: A layer with a DE under 1 is at the tip or within 3 D below it, but the tip resistance is not reduced.
    source: {basis: assumed, reason: {ja: DE を乗じるのは周面抵抗と kH だけである。, en: DE applies only to friction and kH.}}
  # For drafts. As shipped, capacity is the tip and the sum of the friction.
  capacity_rebuilt:
    when: >-
      is_liquefied_case and given(pile.capacity)
      and abs(pile.capacity - pile.tip - U * integral(pile.f_counted, head_depth, pile.shaft_end)) > 0.001 kN
    level: caution
    message:
      ja: 支持力の基準が「先端抵抗力＋周面抵抗力度の合計」の形ではありません。液状化を考慮するケースではその形で計算しており、それ以外の変更は反映されません。
      en: The standard for capacity is not the tip plus the sum of the friction. The liquefied case uses that form, and so leaves out whatever else it has.
    source: {basis: assumed, reason: {ja: DE は層ごとの周面抵抗力度に乗じる。, en: DE is applied to each layer's friction.}}

examples:
  - title: {ja: FORUM8 UC-1 の計算例 Kui_1（単位体積重量は逆算）, en: "FORUM8 UC-1 sample Kui_1, with back-figured unit weights"}
    design:
      pile: {method: cast_in_place, diameter: 1.2 m, tip_depth: 25 m}
      ground:
        water_depth: 0 m
        layers:
          - {bottom: 5 m, soil: clay, N: 2, c: 0 kPa, unit_weight: 16.8 kN/m3}
          - {bottom: 17 m, soil: clay, N: 3.8, unit_weight: 16.8 kN/m3}
          - {bottom: 23 m, soil: sand, N: 20, unit_weight: 18.8 kN/m3}
          - {bottom: 25 m, soil: sand, N: 50, unit_weight: 20.8 kN/m3}
      foundation:
        grid: {x: [-4.5 m, -1.5 m, 1.5 m, 4.5 m], y: [-3 m, 0 m, 3 m]}
        cases: [{name: 常時, condition: normal, V: 17019.8 kN, H: 0 kN, M: 0 kN*m}]
        section: {young_modulus: 2.5e7 kPa}
    expect: {W: 415.4 kN, Ru: 8882 kN, Pu: 5489 kN, axial_max: 1418.32 kN}
    within: 0.2 kN
    verdict: OK
