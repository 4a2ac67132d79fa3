# The cautions on the tip and on uncounted shaft, for any standard of axial capacity. They change no value.
format: 2
id: pile-cautions
version: 1.0.0
extends: pile-and-ground@1.0.0
title: {ja: 杭先端と周面についての注意事項, en: Cautions on the tip and the shaft}

not_checked:
  - {ja: 杭の自重, en: the pile's weight}
  - {ja: 引抜き, en: pull}
  - {ja: 水平変位, en: sway}
  - {ja: 杭体の応力, en: the pile's section}
  - {ja: 負の周面摩擦力, en: negative friction}

rules:
  # The standard that extends this part defines these five.
  tip: {expected: true, unit: kN, symbol: Rp, label: {ja: 先端抵抗力, en: Tip resistance}}
  shaft: {expected: true, unit: kN, symbol: Rf, label: {ja: 周面抵抗力, en: Shaft resistance}}
  shaft_end: {expected: true, unit: m, symbol: zf, label: {ja: 周面抵抗を考慮する範囲の下端, en: Depth at which friction stops}}
  f: {expected: true, per: layer, unit: kPa, symbol: fi, label: {ja: 周面抵抗力度, en: Unit shaft resistance}}
  f_counted: {expected: true, per: layer, unit: kPa, symbol: fi, label: {ja: 算入する周面抵抗力度, en: Unit shaft resistance counted}}

  is_uncounted:
    label: {ja: 周面抵抗を算入しない層, en: Layer with no friction counted}
    per: layer
    condition: not given(f) and f_counted == 0 kPa
    source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
  uncounted_shaft:
    label: {ja: 周面抵抗を算入しない長さ, en: Length of shaft not counted}
    unit: m
    formula: integral(is_uncounted, head_depth, shaft_end)
    source: {basis: assumed, reason: {ja: 注意書きにだけ使う。, en: It is only for the note.}}
  uncounted_shaft_share:
    label: {ja: 周面抵抗を算入しない長さの割合, en: Share of the shaft not counted}
    unit: "%"
    formula: uncounted_shaft / (shaft_end - head_depth)
    source: {basis: assumed, reason: {ja: 注意書きにだけ使う。, en: It is only for the note.}}
  is_much_uncounted:
    label: {ja: 算入しない長さが無視できない杭, en: Much of the shaft is not counted}
    condition: uncounted_shaft > 5 % * (shaft_end - head_depth) and uncounted_shaft > 0 m
    source: {basis: assumed, reason: {ja: 薄い層を算入しないことは、わずかに安全側となるだけである。, en: "To leave out a thin layer errs a little, and on the safe side."}}

  is_tip_in_stratum:
    label: {ja: 先端が支持層内にある杭, en: Tip in a bearing stratum}
    condition: >-
      not is_friction_pile and (not given(bearing_top) or at(is_bearing, tip_depth)
      or not at(is_weak, tip_depth) and not anywhere(is_bearing, bearing_top, tip_depth)
      and (at(given(N), tip_depth) or not anywhere(given(N), bearing_top, tip_depth)))
    source:
      basis: assumed
      reason:
        ja: 指定された支持層は、先端が軟弱な層にあるか、柱状図の支持層や N 値のある層を突き抜けている場合を除き、そのまま認める。
        en: A given stratum is believed, unless the tip is in a weak layer or has passed out of the log's bearing layers, or out of those that have an N.
  bearing_stratum_end:
    label: {ja: 支持層下端, en: Bottom of the bearing stratum}
    unit: m
    cases:
      - {when: "not given(bearing_top) or at(is_bearing, tip_depth)", formula: "run_bottom(is_bearing, tip_depth)"}
      - {when: "at(given(N), tip_depth)", formula: "run_bottom(not is_weak and (given(N) or soil == rock), tip_depth)"}
      - {formula: "run_bottom(not is_weak, tip_depth)"}
    source:
      basis: assumed
      reason:
        ja: 杭先端を含む連続した支持層の下端とする。N 値が判定基準に満たない指定の支持層は、軟弱な層か N 値のない層の上端までとする。
        en: The end of the unbroken run of bearing layers that holds the tip. A given stratum of lower N ends at a layer that is weak or has no N.

limits:
  shallow_embedment:
    when: not is_friction_pile and Lb < D
    level: caution
    message: {ja: "支持層への根入れ {Lb} が 1D（{D}）未満です。", en: "The pile is embedded {Lb} in the bearing stratum, less than 1 D ({D})."}
    source: {basis: assumed, reason: {ja: 論文には根入れの下限がない。, en: The papers set no least embedment.}}
  thin_stratum:
    when: is_tip_in_stratum and bearing_stratum_end < min(tip_depth + 3 * D, log_bottom)
    level: caution
    message:
      ja: "支持層は深度 {bearing_stratum_end} で終わり、杭先端から下の厚さが 3D 未満です。その下の層の支持力を確認してください。"
      en: "The bearing stratum ends at a depth of {bearing_stratum_end}, less than 3 D below the tip. Check the layer under it."
    source: {basis: assumed, reason: {ja: 論文には支持層の厚さの下限がない。, en: The papers set no least thickness of the stratum.}}
  stratum_end_not_logged:
    when: log_bottom < tip_depth + 3 * D and is_tip_in_stratum and bearing_stratum_end >= log_bottom
    level: info
    message:
      ja: "柱状図が杭先端から 3D 未満の深度 {log_bottom} で終わっています。支持層はその下も続くものとしました。"
      en: "The log ends at {log_bottom}, less than 3 D below the tip. The bearing stratum is taken to go on."
    source: {basis: assumed, reason: {ja: 柱状図の下端は支持層の下端ではない。, en: The end of a log is not the end of its last layer.}}
  tip_outside_stratum:
    when: not is_tip_in_stratum and given(tip) and tip > 0 kN
    level: caution
    message:
      ja: "杭先端は支持層内にありませんが、先端抵抗力 {tip} を算入しています。"
      en: "A tip resistance of {tip} is counted, although the tip is in no bearing stratum."
    source: {basis: assumed, reason: {ja: 先端の式は支持層に達した杭を想定しているとみなす。, en: The tip formulas are taken to be meant for piles that reach a bearing stratum.}}
  layer_not_counted:
    when: given(shaft) and is_much_uncounted and anywhere(is_uncounted, head_depth, shaft_end)
    level: caution
    message:
      ja: "{layers}の周面抵抗は算入していません（岩盤、その他の土質、または必要な値がない層）。周面抵抗を考慮する範囲のうち {uncounted_shaft}（{uncounted_shaft_share}）です。"
      en: "No friction is counted in {layers}: rock, `other`, or without the value that the formula needs. That is {uncounted_shaft}, or {uncounted_shaft_share} of the range in which friction counts."
    source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
  thin_layer_not_counted:
    when: given(shaft) and not is_much_uncounted and anywhere(is_uncounted, head_depth, shaft_end)
    level: info
    code: layer_not_counted
    message:
      ja: "{layers}の周面抵抗は算入していません。周面抵抗を考慮する範囲のうち {uncounted_shaft}（{uncounted_shaft_share}）で、安全側の扱いです。"
      en: "No friction is counted in {layers}: {uncounted_shaft}, or {uncounted_shaft_share} of the range in which friction counts. This errs on the safe side."
    source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
  # For drafts. As it stands, `shaft` stops at `shaft_end`.
  layer_below_not_counted:
    when: >-
      given(shaft) and shaft != U * integral(f_counted, head_depth, shaft_end)
      and anywhere(is_uncounted, shaft_end, tip_depth)
    level: caution
    message:
      ja: "{layers}の周面抵抗は算入していません（岩盤、その他の土質、または必要な値がない層）。"
      en: "No friction is counted in {layers}: rock, `other`, or without the value that the formula needs."
    source: {basis: assumed, reason: {ja: 式のない層の周面抵抗は見込まない。, en: A layer with no formula adds nothing.}}
