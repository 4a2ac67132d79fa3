# FL of 道路橋示方書 V (2012, the same as 1996), as two programs have it. The table from FL to DE has one weak witness,
# so DE stays the design's own input.
format: 2
id: road-liquefaction-2012
version: 1.0.0
extends: overburden@1.0.0
title: {ja: 道路橋 液状化の判定 平成24年（二次資料による）, en: "Road, liquefaction, 2012 (secondary evidence)"}
short_title: {ja: 液状化 H24, en: Liquefaction 2012}
field: {ja: 道路橋, en: Road bridges}
question: {id: liquefaction, label: {ja: 液状化の判定, en: Liquefaction}, main: FL_min}
section: liquefaction
meaning: {ja: 液状化に対する抵抗率 FL の、判定した試験での最小値, en: "The least resistance factor FL, among the tests that are assessed"}
outputs: [FL_min]
optional_outputs: [FL]

inputs:
  khg:
    path: liquefaction.khg
    usual: [0.05, 1]
    sign: positive
    symbol: khg
    label: {ja: 地盤面の設計水平震度, en: Design seismic coefficient at the surface}
  motion:
    path: liquefaction.motion
    choices: [type_1, type_2]
    label: {ja: 地震動のタイプ, en: Type of ground motion}
  D10:
    per: test
    unit: mm
    usual: [0.0001, 50]
    sign: positive
    symbol: D10
    label: {ja: 10%粒径, en: Effective grain size}

words:
  motion:
    type_1: {ja: タイプⅠ, en: type I, also: [タイプ1, タイプI]}
    type_2: {ja: タイプⅡ, en: type II, also: [タイプ2, タイプII]}

constants:
  deepest_water:
    label: {ja: 判定する地下水位の下限深度, en: Deepest water level that is assessed}
    value: 10 m
    source: &witnessed
      basis: secondary
      document: w-geo
      reason:
        ja: w-geo（1996 年版）と qua2psy10-web/claude-work-piles（2012 年版）が一致する。
        en: w-geo (1996 edition) and qua2psy10-web/claude-work-piles (2012 edition) agree.
  deepest_test:
    label: {ja: 判定する深度の下限, en: Deepest test that is assessed}
    value: 20 m
    source: &one_witness
      basis: secondary
      document: w-geo
      doubtful: true
      reason:
        ja: w-geo と qua2psy10-web/claude-work-piles の一方だけが根拠であるか、両者が食い違う。
        en: Only one of w-geo and qua2psy10-web/claude-work-piles shows it, or the two disagree.
  most_fines:
    label: {ja: 判定する細粒分含有率の上限, en: Most fines that are assessed}
    value: 35 %
    source: *witnessed
  most_Ip:
    label: {ja: 細粒分が多くても判定する塑性指数の上限, en: Greatest Ip at which more fines are assessed}
    value: 15
    source: *one_witness
  most_D50:
    label: {ja: 判定する平均粒径の上限, en: Greatest D50 that is assessed}
    value: 10 mm
    source: *witnessed
  most_D10:
    label: {ja: 判定する10%粒径の上限, en: Greatest D10 that is assessed}
    value: 1 mm
    source: *witnessed
  gravel_slope:
    label: {ja: 礫質土の補正の係数, en: Coefficient of the correction for gravel}
    value: 0.36
    source:
      basis: secondary
      document: w-geo
      doubtful: true
      reason:
        ja: w-geo と qua2psy10-web/claude-work-piles の一方は 0.361 としている。
        en: One of w-geo and qua2psy10-web/claude-work-piles has 0.361.

rules:
  is_in_range:
    label: {ja: 判定する深度にある試験, en: Test at a depth that is assessed}
    sheet: false
    per: test
    condition: water_depth <= deepest_water and water_depth < z <= deepest_test
    source: *witnessed
  is_too_coarse:
    label: {ja: 粒径が大きく判定しない試験, en: Test too coarse to be assessed}
    sheet: false
    per: test
    condition: given(D50) and D50 > most_D50 or given(D10) and D10 > most_D10
    source: *witnessed
  is_untested_clay:
    label: {ja: 細粒分含有率のない粘性土・岩盤, en: Clay or rock with no fines content}
    sheet: false
    per: test
    condition: soil in [clay, rock] and not given(fines)
    source: {basis: assumed, reason: {ja: 粘性土と岩盤の粒度試験は通常行われない。, en: Clay and rock are seldom tested for their grading.}}
  # Where `fines` or `Ip` is wanted and missing, this has no value, and nor has FL_min.
  is_assessed:
    label: {ja: 液状化の判定を行う試験, en: Test that is assessed}
    sheet: false
    per: test
    condition: >-
      is_in_range and not is_too_coarse and not is_untested_clay
      and (fines <= most_fines or given(fines) and Ip <= most_Ip)
    source: *witnessed
  FC:
    label: {ja: 細粒分含有率（%）, en: Fines content in per cent}
    symbol: FC
    per: test
    formula: fines / 1 %
    source: *witnessed
  N1:
    label: {ja: 有効上載圧 100 kN/m² 相当に換算した N 値, en: N at an effective overburden of 100 kPa}
    symbol: N1
    per: test
    formula: 170 kPa * N_spt / (sigma_v_eff + 70 kPa)
    source: *witnessed
  c1:
    label: {ja: 細粒分による補正係数, en: Factor for fines}
    symbol: c1
    per: test
    cases:
      - {when: FC < 10, formula: 1}
      - {when: FC < 60, formula: (FC + 40) / 50}
      - {formula: FC / 20 - 1}
    source: *witnessed
  c2:
    label: {ja: 細粒分による加算値, en: Addition for fines}
    symbol: c2
    per: test
    cases:
      - {when: FC < 10, formula: 0}
      - {formula: (FC - 10) / 18}
    source: *witnessed
  Na:
    label: {ja: 粒度の影響を考慮した補正 N 値, en: N corrected for grading}
    symbol: Na
    per: test
    cases:
      - {when: soil == gravel, formula: (1 - gravel_slope * log10(D50 / 2 mm)) * N1}
      - {formula: c1 * N1 + c2}
    source: *witnessed
  RL:
    label: {ja: 繰返し三軸強度比, en: Cyclic triaxial strength ratio}
    symbol: RL
    per: test
    cases:
      - {when: Na < 14, formula: 0.0882 * sqrt(Na / 1.7)}
      - {formula: 0.0882 * sqrt(Na / 1.7) + 1.6e-6 * (Na - 14)**4.5}
    source: *witnessed
  cw:
    label: {ja: 地震動特性による補正係数, en: Factor for the type of motion}
    symbol: cw
    per: test
    cases:
      - {when: motion == type_1 or RL <= 0.1, formula: 1}
      - {when: RL <= 0.4, formula: 3.3 * RL + 0.67, step: true}
      - {formula: 2}
    source: *witnessed
  L:
    label: {ja: 地震時せん断応力比, en: Seismic shear stress ratio}
    symbol: L
    per: test
    cases:
      - when: sigma_v_eff > 0 kPa
        formula: (1 - 0.015 * z / 1 m) * khg * sigma_v / sigma_v_eff
      - note:
          level: missing_input
          code: no_effective_stress
          message:
            ja: "{layers}の有効上載圧が正になりません。単位体積重量を確認してください。"
            en: "The effective overburden is not positive in {layers}. Check the unit weights."
    source: *witnessed
  FL:
    label: {ja: 液状化に対する抵抗率, en: Resistance factor against liquefaction}
    symbol: FL
    per: test
    unit: "-"
    plot: {line: 1, up_to: 2}
    cases:
      - when: is_assessed
        formula: cw * RL / L
      - when: not is_in_range
        note:
          level: not_applicable
          code: outside_assessed_depths
          message:
            ja: "{layers}の試験のうち、地下水位以浅か深度 {deepest_test} より深いものは判定の対象外です。"
            en: "Tests above the water or deeper than {deepest_test} are not assessed: in {layers}."
      - when: is_untested_clay
        note:
          level: not_applicable
          code: not_assessed_without_fines
          message: {ja: "{layers}は細粒分含有率がないため判定していません。", en: "There is no fines content, and so no FL, in {layers}."}
      - note:
          level: not_applicable
          code: outside_assessed_grading
          message:
            ja: "{layers}の試験は、粒度または塑性指数から判定の対象外です。"
            en: "By their grading or plasticity, the tests in {layers} are not assessed."
    source: *witnessed
  FL_min:
    label: {ja: FL の最小値, en: Least FL}
    symbol: FL,min
    cases:
      - when: water_depth > deepest_water
        note:
          level: not_applicable
          code: water_too_deep
          message:
            ja: "地下水位 {water_depth} が深度 {deepest_water} より深いため、判定の対象となる試験がありません。"
            en: "The water, at {water_depth}, is deeper than {deepest_water}, so no test is assessed."
      - when: highest(assessed_count, 0 m, log_bottom) == 0
        step: true
        note:
          level: not_applicable
          code: no_test_assessed
          message:
            ja: "判定の対象となる試験がありません。どの試験も、地下水位以浅、深度 {deepest_test} より深い、粒度・塑性指数が対象外、細粒分含有率のない粘性土・岩盤のいずれかです。"
            en: "No test is assessed. Each is above the water, deeper than {deepest_test}, ruled out by its grading or plasticity, or in clay or rock with no fines content."
      - formula: lowest(FL, 0 m, log_bottom, is_assessed)
    source: *witnessed
  assessed_count:
    label: {ja: 判定を行う試験なら 1, en: 1 for a test that is assessed}
    sheet: false
    per: test
    cases:
      - {when: is_assessed, formula: 1}
      - {formula: 0}
    source: &for_notes {basis: assumed, reason: {ja: 注意書きにだけ使う。, en: It is only for the notes.}}
  is_submerged_range:
    label: {ja: 地下水位が判定の範囲にある, en: The water is shallow enough to assess}
    condition: given(water_depth) and water_depth <= deepest_water
    source: *for_notes
  may_liquefy:
    label: {ja: FL が 1 以下の試験がある層, en: Layer with a test whose FL is 1 or less}
    per: layer
    condition: >-
      given(lowest(FL, layer_top, layer_bottom - 1 mm, given(FL)))
      and lowest(FL, layer_top, layer_bottom - 1 mm, given(FL)) <= 1
    source: *for_notes
  has_no_test:
    label: {ja: 試験のない層, en: Layer with no test}
    per: layer
    condition: not given(mean_of_tests(N_spt, layer_top, layer_bottom - 1 mm))
    source: *for_notes

limits:
  secondary_evidence:
    when: "true"
    level: caution
    message:
      ja: 基準書そのものではなく、他のプログラムの出力や実装（二次資料）から復元した式です。設計に使う前に基準書と照合してください。
      en: This rests on secondary evidence, namely what other programs do, and not on the code book. Check it against the book before you design with it.
    source: *witnessed
  liquefies:
    when: anywhere(may_liquefy, 0 m, log_bottom)
    level: caution
    message:
      ja: "{layers}に FL が 1 以下の試験があり、液状化すると判定されます。低減係数 DE は基準書の表で求め、各層に入力してください。"
      en: "FL is 1 or less, so the ground liquefies, at a test in {layers}. Take DE from the code's table, and give it to each layer."
    source: *witnessed
  clay_not_assessed:
    when: is_submerged_range and anywhere(soil == clay and not has_no_test and not given(mean_of_tests(fines, layer_top, layer_bottom - 1 mm)), water_depth, min(deepest_test, log_bottom))
    level: caution
    message:
      ja: "{layers}は細粒分含有率（`fines`）のない粘性土で、判定していません。塑性の低いシルトは液状化することがあります。"
      en: "The clay in {layers} has no `fines`, so it is not assessed. A silt of low plasticity may liquefy."
    source: &unknown {basis: assumed, reason: {ja: 不明なものを液状化しないとはみなさない。, en: What is unknown does not count as safe.}}
  layer_without_test:
    when: is_submerged_range and anywhere(soil in [sand, gravel, other] and has_no_test, water_depth, min(deepest_test, log_bottom))
    level: caution
    message:
      ja: "{layers}は判定する深度にありますが、標準貫入試験がないため判定していません。"
      en: "There is no SPT result, and so no FL, in {layers}, within the depths to assess."
    source: *unknown
  log_too_short:
    when: is_submerged_range and log_bottom < deepest_test
    level: info
    message:
      ja: "柱状図が深度 {log_bottom} で終わっており、そこから {deepest_test} までは判定していません。"
      en: "The log ends at {log_bottom}. From there to {deepest_test} nothing is assessed."
    source: *unknown

examples:
  - title: {ja: w-geo の出力（z = 7.275 m）, en: "The output of w-geo, at 7.275 m"}
    design:
      liquefaction: {khg: 0.32, motion: type_1}
      ground:
        water_depth: 0 m
        layers: [{bottom: 20 m, soil: sand, unit_weight: 19.000412 kN/m3, fines: 15 %}]
        spt: [{depth: 7.275 m, N: 16}]
    expect: {FL_min: 0.57404}
    within: 0.00001
