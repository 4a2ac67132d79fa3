# The characteristic capacity from borings, updated by load tests. The equations are in the paper's first part, which
# we lack. They are rebuilt here, and give all four values of 表1.
format: 1
id: aij-bayes
version: 1.0.0
title: {ja: 建築 ベイズの方法による限界支持力, en: "AIJ, limit capacity by Bayes' method"}
short_title: {ja: 建築 ベイズ法, en: AIJ Bayes}
field: {ja: 建築, en: Buildings}
question: limit_capacity
meaning: {ja: ボーリングと載荷試験から求めた特性値に耐力係数を乗じた値, en: Resistance factor times the characteristic capacity from borings and load tests}
outputs: [eta, characteristic, phi, limit_capacity, overall_factor, mean_capacity]

uses:
  # A design's `site.standard` may name another mean-level standard.
  prior:
    label: {ja: 平均値式, en: Mean-level standard}
    standard: aij-mean@1.0.0
    over_site: true
    source: {document: aij-bayes, at: 4章}

constants:
  V2:
    label: {ja: モデル不確定性の変動係数, en: Model COV}
    symbol: V2
    value: 0.3
    source: {document: aij-bayes, at: 3章④}
  confidence:
    label: {ja: 特性値の信頼水準, en: Confidence of the characteristic value}
    value: 0.9
    source: {document: aij-bayes, at: 3章⑦}
  beta_T:
    label: {ja: 目標信頼性指標, en: Target reliability index}
    symbol: βT
    value: 2
    source: {document: aij-bayes, at: 3章②}
  alpha_R:
    label: {ja: 耐力の分離係数, en: Sensitivity factor of the resistance}
    symbol: αR
    value: 0.75
    source: {basis: assumed, reason: {ja: 論文（その2）には値がない。, en: The paper's second part does not give it.}}

rules:
  mean_capacity:
    label: {ja: ボーリングから求めた支持力の平均値, en: Mean capacity from the borings}
    symbol: R̄
    unit: kN
    formula: prior.capacity
    source: {document: aij-bayes, at: 4章}
  prior_variance:
    label: {ja: 事前分布の分散, en: Prior variance}
    symbol: v0
    formula: spatial_cov**2 / borings + V2**2
    source:
      document: aij-bayes
      at: 式(4)
      basis: reconstructed
      reason: {ja: 表1 のボーリングのみの値と一致する。, en: It gives the value of 表1 for borings alone.}
  variance:
    label: {ja: 事後分布の分散, en: Posterior variance}
    symbol: v
    cases:
      - {when: load_test_count == 0, formula: prior_variance}
      - {formula: prior_variance * spatial_cov**2 / (spatial_cov**2 + load_test_count * prior_variance)}
    source:
      document: aij-bayes
      at: 式(4)
      basis: reconstructed
      reason: {ja: "1/s² = 1/s0² + m/V1²。表1 の 4 つの値と一致する。", en: "1/s² = 1/s0² + m/V1². It gives the four values of 表1."}
  mu:
    label: {ja: 事後分布の平均, en: Posterior mean}
    symbol: μ
    cases:
      - {when: load_test_count == 0, formula: 1}
      - formula: >-
          (spatial_cov**2 + prior_variance * load_test_sum / mean_capacity)
          / (spatial_cov**2 + load_test_count * prior_variance)
    source:
      document: aij-bayes
      at: 式(4)
      basis: reconstructed
      reason: {ja: "μ = s²(1/s0² + Σa/V1²)。表1 の 4 つの値と一致する。", en: "μ = s²(1/s0² + Σa/V1²). It gives the four values of 表1."}
  test_ratio:
    label: {ja: 載荷試験値／平均値, en: Load tests / mean}
    formula: load_test_sum / max(load_test_count, 1) / mean_capacity
    source: {basis: assumed, reason: {ja: 試験値の誤記を知らせるためだけに使う。, en: It serves only to catch a slip in the load tests.}}
  eta:
    label: {ja: 特性値／平均値, en: Characteristic / mean}
    symbol: η
    formula: mu - normal_quantile(confidence) * sqrt(variance)
    source:
      document: aij-bayes
      at: 式(4)
      basis: reconstructed
      reason: {ja: 表1 の 4 つの値と一致する。, en: It gives the four values of 表1.}
  characteristic:
    label: {ja: 支持力の特性値, en: Characteristic capacity}
    symbol: Rk
    unit: kN
    formula: eta * mean_capacity
    source: {document: aij-bayes, at: 式(4)}
  phi:
    label: {ja: 耐力係数, en: Resistance factor}
    symbol: φ
    formula: exp(-alpha_R * beta_T * sqrt(ln(1 + variance))) / sqrt(1 + variance)
    source:
      document: aij-bayes
      at: 図2
      basis: reconstructed
      reason: {ja: 対数正規分布の通常の式。本文の 0.5～0.6、約 0.7、約 0.9 とおおむね一致する。, en: "The usual lognormal form. It is near the text's 0.5–0.6, 0.7 and 0.9."}
  limit_capacity:
    label: {ja: 限界支持力, en: Limit capacity}
    symbol: Rd
    unit: kN
    formula: phi * characteristic
    source: {document: aij-bayes, at: 4章}
  gamma:
    label: {ja: 荷重係数, en: Load factor}
    symbol: γ
    formula: load_factor
    fallback:
      formula: 1
      note:
        level: info
        code: default_load_factor
        message:
          ja: 荷重係数（`site.load_factor`）は 1 としました。論文の荷重係数は失われており、全体安全率は論文より小さく出ます。
          en: "`site.load_factor` is taken as 1. The paper's own is lost, so the overall factor comes out lower than it reads there."
    source: {basis: assumed, reason: {ja: 論文の荷重係数は失われている。, en: The paper's load factor is lost.}}
  overall_factor:
    label: {ja: 全体安全率, en: Overall safety factor}
    symbol: Fs
    formula: gamma * mean_capacity / limit_capacity
    source:
      document: aij-bayes
      at: 図3
      basis: reconstructed
      reason: {ja: 荷重係数 1 では本文の 3～4、1.5～3 より小さくなる。, en: "With a load factor of 1 it falls short of the text's 3–4 and 1.5–3."}

limits:
  no_characteristic_value:
    when: given(eta) and eta <= 0
    level: not_applicable
    message: {ja: "ばらつきが大きすぎて特性値が正になりません（η = {eta}）。", en: "The scatter is so large that the characteristic value is not positive (η = {eta})."}
    source: {basis: assumed, reason: {ja: 正規分布の仮定が成り立たない。, en: A normal distribution no longer describes it.}}
  tests_of_this_pile:
    when: load_test_count > 0
    level: info
    message:
      ja: 載荷試験は、この杭と同じ工法・杭径・深度の杭で行ったものとして扱います。
      en: The load tests are taken as tests of this very pile, in method, diameter and depth.
    source: {basis: assumed, reason: {ja: 試験値はこの杭の平均値で除して使う。, en: Each test is divided by this pile's mean capacity.}}
  tests_far_from_mean:
    when: load_test_count > 0 and (test_ratio < 0.4 or test_ratio > 2)
    level: caution
    message:
      ja: "載荷試験値が平均値の {test_ratio} 倍です。単位と、同じ諸元の杭の試験であることを確認してください。"
      en: "The load tests give {test_ratio} times the mean capacity. Check their unit, and that they are of such a pile."
    source: {basis: assumed, reason: {ja: モデルのばらつきでは説明しにくい差である。, en: The model's scatter hardly explains such a gap.}}

examples:
  - title: {ja: 論文の表1（a = 0.8）, en: "表1 of the paper, a = 0.8"}
    design:
      pile: {method: prebored, diameter: 0.6 m, tip_depth: 15.6 m}
      ground:
        layers:
          - {bottom: 15 m, soil: clay, qu: 80 kPa}
          - {bottom: 20 m, soil: sand, N: 50}
      site: {borings: 3, spatial_cov: 0.3, load_tests: [4260 kN]}
    expect: {eta: 0.60, characteristic: 3200 kN}
    within: 1 %
