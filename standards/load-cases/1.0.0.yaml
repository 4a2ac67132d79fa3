# What a load case says beyond V, H and M, and the reduction of liquefied layers. A part, for other standards to extend.
format: 2
id: load-cases
version: 1.0.0
extends: pile-and-ground@1.0.0
title: {ja: 荷重ケースと液状化による低減, en: Load cases and liquefied layers}

# The names are unlike the keys, so that a draft written for an earlier version of an heir keeps its own `DE`.
inputs:
  case_condition:
    per: case
    path: condition
    choices: [normal, seismic]
    label: {ja: 荷重状態, en: Condition}
  case_liquefied:
    per: case
    path: liquefied
    kind: condition
    label: {ja: 液状化の考慮, en: Liquefied}
  layer_DE:
    per: layer
    path: DE
    within: [0, 1]
    symbol: DE
    label: {ja: 土質定数の低減係数, en: Reduction factor}
    also: [低減係数]

rules:
  is_liquefied_case:
    label: {ja: 液状化を考慮するケース, en: Liquefied case}
    sheet: false
    condition: given(case_liquefied) and case_liquefied
    source: {basis: assumed, reason: {ja: 指定のないケースは液状化を考慮しない。, en: A case that does not say so is not liquefied.}}
  is_reduced_layer:
    label: {ja: 土質定数を低減する層, en: Layer to be reduced}
    sheet: false
    per: layer
    condition: given(layer_DE) and layer_DE < 1
    source: &unreduced {basis: assumed, reason: {ja: DE の入力がない層は低減しない。, en: A layer with no DE is not reduced.}}
  DE_taken:
    label: {ja: 土質定数の低減係数, en: Reduction factor}
    symbol: DE
    per: layer
    formula: first(layer_DE, 1)
    source: *unreduced

limits:
  case_without_loads:
    when: given(V) and V == 0 kN and H == 0 kN and M == 0 kN*m
    level: caution
    message: {ja: 荷重 V、H、M がすべて 0 です。, en: "There are no loads: V, H and M are all zero."}
    source: &slip {basis: assumed, reason: {ja: 入力の誤りを知らせるためだけに使う。, en: It serves only to catch a slip in the input.}}
  upward_load:
    when: given(V) and V < 0 kN
    level: caution
    message: {ja: "鉛直力 {V} は上向きです。V は下向きを正とします。", en: "The vertical load, {V}, is upward. V is positive downward."}
    source: *slip
  liquefied_but_normal:
    when: is_liquefied_case and case_condition == normal
    level: caution
    message:
      ja: 常時のケースで液状化を考慮しています。地震時のケースなら荷重状態（`condition`）を改めてください。
      en: A normal case is marked as liquefied. If it is an earthquake, correct its `condition`.
    source: *slip
  nothing_reduced:
    when: is_liquefied_case and not anywhere(is_reduced_layer, head_depth, tip_depth)
    level: caution
    message:
      ja: 液状化を考慮するケースですが、杭の範囲に DE が 1 未満の層がないため、何も低減していません。
      en: The case is liquefied, but no layer along the pile has a DE under 1, so nothing is reduced.
    source: *slip
  DE_not_used:
    when: not is_liquefied_case and anywhere(is_reduced_layer, head_depth, tip_depth)
    in_every_case: true
    level: caution
    message:
      ja: "{layers}の DE は使っていません。液状化を考慮するケース（`liquefied: true`）がありません。"
      en: "The DE of {layers} is not used, since no case has `liquefied: true`."
    source: *slip
