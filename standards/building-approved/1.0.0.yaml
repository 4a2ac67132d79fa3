# The form that 大臣認定 methods share. It holds no method's numbers: the design gives them all, from the certificate.
format: 2
id: building-approved
version: 1.0.0
extends: pile-cautions@1.0.0
title: {ja: 建築 大臣認定工法の算定式（二次資料による）, en: "Buildings, the form of approved methods (secondary evidence)"}
short_title: {ja: 建築 認定工法, en: Approved method}
field: {ja: 建築, en: Buildings}
question: axial
section: approval
meaning: {ja: 入力された認定値による極限支持力, en: "Ultimate capacity, from the certificate's numbers as given"}
outputs: [capacity, tip, shaft, allowable, allowable_seismic]
measured_as: Ru
not_checked:
  - {ja: 杭の自重, en: the pile's weight}
  - {ja: 引抜き, en: pull}
  - {ja: 杭体の許容耐力, en: the pile's section}
  - {ja: 認定の適用範囲, en: the certificate's own limits}
spt_cap:
  value: 100
  source: &witnessed
    basis: secondary
    document: pile-design
    doubtful: true
    reason: {ja: 2 社のカタログの式を PileDesign_0 が転記したものだけが根拠である。, en: "The one witness is PileDesign_0, which transcribes the form from two makers' catalogues."}

inputs:
  alpha:
    path: approval.alpha
    unit: kPa
    usual: [50, 1000]
    sign: not_negative
    holds_for: [method]
    symbol: α
    label: {ja: 先端支持力係数, en: Tip coefficient}
  beta:
    path: approval.beta
    unit: kPa
    usual: [0.3, 20]
    sign: not_negative
    symbol: β
    label: {ja: 砂質地盤の周面摩擦力係数, en: Friction coefficient in sand}
  gamma:
    path: approval.gamma
    usual: [0.05, 1.5]
    sign: not_negative
    symbol: γ
    label: {ja: 粘土質地盤の周面摩擦力係数, en: Friction coefficient in clay}
  above:
    path: approval.above
    usual: [0.5, 5]
    sign: not_negative
    symbol: a
    label: {ja: N 値を平均する範囲（先端の上、杭径の倍数）, en: "Range of the mean N above the tip, in D"}
  below:
    path: approval.below
    usual: [0.5, 5]
    sign: not_negative
    symbol: b
    label: {ja: N 値を平均する範囲（先端の下、杭径の倍数）, en: "Range of the mean N below the tip, in D"}
  N_max:
    path: approval.N_max
    usual: [10, 100]
    sign: positive
    symbol: Nmax
    label: {ja: 先端の平均 N 値の上限, en: Cap on the mean N at the tip}
  Ns_max:
    path: approval.Ns_max
    usual: [5, 100]
    sign: positive
    symbol: Ns,max
    label: {ja: 砂質地盤の N 値の上限, en: Cap on N in sand}
  qu_max:
    path: approval.qu_max
    unit: kPa
    usual: [20, 2000]
    sign: positive
    symbol: qu,max
    label: {ja: 粘土質地盤の一軸圧縮強度の上限, en: Cap on qu in clay}
  DE:
    per: layer
    within: [0, 1]
    symbol: DE
    label: {ja: 土質定数の低減係数, en: Reduction factor}
    also: [低減係数]

constants:
  long_term_factor:
    label: {ja: 安全率（長期）, en: "Safety factor, long term"}
    value: 3
    source: *witnessed
  short_term_ratio:
    label: {ja: 短期／長期, en: Short term over long term}
    value: 2
    source: *witnessed

rules:
  tip_soil:
    label: {ja: 先端地盤, en: Soil at the tip}
    choices: [clay, sand, gravel, rock, other]
    formula: at(soil, tip_depth)
    source: *witnessed
  N_tip:
    label: {ja: 先端の平均N値, en: Mean N at the tip}
    symbol: N̄
    formula: mean(N_spt, tip_depth - above * D, tip_depth + below * D)
    cap: N_max
    source: *witnessed
  qd:
    label: {ja: 先端支持力度, en: Unit tip resistance}
    symbol: qd
    unit: kPa
    formula: alpha * N_tip
    source: *witnessed
  tip:
    formula: qd * A
    source: *witnessed
  f:
    cases:
      - when: soil in [sand, gravel] and given(DE) and DE < 1
        formula: 0 kPa
        step: true
        note:
          level: info
          code: liquefiable_not_counted
          message: {ja: "{layers}は DE が 1 未満のため、周面摩擦を考慮しません。", en: "No friction is counted in {layers}, where DE is under 1."}
        source: {basis: assumed, reason: {ja: 液状化のおそれのある層の摩擦は見込まない。, en: A layer that may liquefy gives no friction.}}
      - when: soil in [sand, gravel]
        formula: beta * min(N, Ns_max)
      - when: soil == clay
        formula: gamma * min(strength, qu_max)
      - note:
          level: not_applicable
          code: no_friction_formula
          message: {ja: "{layers}の土質には周面摩擦の式がありません。", en: "There is no formula for friction in {layers}."}
    source: *witnessed
  f_counted:
    formula: f
    fallback: {formula: 0 kPa}
    source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
  shaft_end:
    formula: tip_depth
    source: *witnessed
  shaft:
    formula: U * integral(f_counted, head_depth, shaft_end)
    source: *witnessed
  capacity:
    label: {ja: 極限支持力, en: Ultimate capacity}
    symbol: Ru
    unit: kN
    formula: tip + shaft
    source: *witnessed
  allowable:
    label: {ja: 許容支持力（長期）, en: "Allowable load, long term"}
    symbol: Ra
    unit: kN
    formula: capacity / long_term_factor
    source: *witnessed
  allowable_seismic:
    label: {ja: 許容支持力（短期）, en: "Allowable load, short term"}
    symbol: Ra′
    unit: kN
    formula: short_term_ratio * allowable
    source: *witnessed

checks:
  push:
    label: {ja: 押込み（長期）, en: "Push, long term"}
    when: given(load_normal)
    demand: load_normal
    limit: allowable
    unit: kN
    source: *witnessed
  push_seismic:
    label: {ja: 押込み（短期）, en: "Push, short term"}
    when: given(load_seismic)
    demand: load_seismic
    limit: allowable_seismic
    unit: kN
    source: *witnessed

limits:
  secondary_evidence:
    when: "true"
    level: caution
    message:
      ja: 基準書そのものではなく、他のプログラムの出力や実装（二次資料）から復元した式です。設計に使う前に基準書と照合してください。
      en: This rests on secondary evidence, namely what other programs do, and not on the code book. Check it against the book before you design with it.
    source: *witnessed
  # Without this, a layer would count as one with no friction for want of the certificate's number.
  certificate_incomplete:
    when: >-
      not (given(alpha) and given(beta) and given(gamma) and given(above) and given(below)
      and given(N_max) and given(Ns_max) and given(qu_max))
    level: missing_input
    message:
      ja: "`approval` には認定書の 8 つの値（`alpha`、`beta`、`gamma`、`above`、`below`、`N_max`、`Ns_max`、`qu_max`）がすべて必要です。"
      en: "`approval` needs all eight of the certificate's numbers: `alpha`, `beta`, `gamma`, `above`, `below`, `N_max`, `Ns_max` and `qu_max`."
    source: *witnessed
  ask_the_certificate:
    when: given(tip_soil)
    level: info
    message:
      ja: "先端地盤は{tip_soil}です。α = {alpha} と平均 N 値の求め方は、この地盤についての認定書の値ですか。工法と先端地盤によって異なります。"
      en: "The tip is in {tip_soil}. Are α = {alpha} and this rule for the mean N the certificate's for that soil? They vary by method and soil."
    source: *witnessed
  wing_not_counted:
    when: method == rotary and given(wing_diameter)
    level: caution
    message:
      ja: "先端面積と N 値の平均範囲には、羽根径 {wing_diameter} ではなく杭径 {diameter} を使いました。認定書の定めを確認してください。"
      en: "The tip's area and the range of the mean N are on the diameter, {diameter}, not on the wing's, {wing_diameter}. See what the certificate says."
    source: *witnessed

examples:
  - title: {ja: "式から求めた値: 250 × 50 × π/4 と π × (10 × 40 + 5 × 100)", en: "From the formulas: 250 × 50 × π/4, and π × (10 × 40 + 5 × 100)"}
    design:
      pile: {method: prebored, diameter: 1 m, tip_depth: 15 m}
      ground:
        layers:
          - {bottom: 10 m, soil: clay, qu: 80 kPa}
          - {bottom: 20 m, soil: sand, N: 50}
      approval: {alpha: 250 kPa, beta: 10/3 kPa, gamma: 0.5, above: 1, below: 1, N_max: 60, Ns_max: 30, qu_max: 200 kPa}
    expect: {tip: 9817.48 kN, shaft: 2827.43 kN, allowable: 4214.97 kN}
