format: 1
id: child
version: 0.1.0
extends: road-revised@1.0.0
title: {ja: 上限値を上げた試案, en: A raised cap}
tables:
  friction:
    set:
      - {method: [cast_in_place, inner_excavation], shaft_soil: sand, cap: 130}
rules:
  shaft_end: {formula: tip_depth}
