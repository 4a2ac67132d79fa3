# The same check on the proposed kH, so that one comparison shows a foundation under both forms.
format: 2
id: road-bending-kh-new
version: 1.1.0
extends: road-bending@1.1.0
title: {ja: 道路橋 部分係数による曲げ照査（kH 提案式）, en: "Road bending check with partial factors (proposed kH)"}
short_title: {ja: 曲げ（kH 提案式）, en: Bending with proposed kH}
meaning: {ja: 設計曲げモーメント Ψ1·Ψ2·MQ と降伏曲げモーメントの比（kH 提案式）, en: "Design moment Ψ1·Ψ2·MQ over the yield moment, on the proposed kH"}

uses:
  springs:
    standard: kh-new@1.0.0
