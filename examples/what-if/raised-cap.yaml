# What if the revised cap on cast-in-place friction in sand were 120, not 80?
format: 1
id: raised-cap
version: 0.1.0
extends: road-revised@1.1.0
title: {ja: 砂質土の上限を 120 とした試案, en: Cap for sand raised to 120}

tables:
  friction:
    set:
      - {method: cast_in_place, shaft_soil: sand, cap: 120}
