# To test the current code against all its load tests, the road paper extends it to inner excavation and soil-cement
# piles that end in clay (3.4.2): qd = 3 qu, with qu = 25 N.
format: 1
id: clay-tips
version: 0.1.0
extends: road-current@1.1.0
title: {ja: 現行式を粘性土の先端に拡張, en: The current code extended to clay tips}

tables:
  end_bearing:
    set:
      - method: [inner_excavation, soil_cement]
        tip_soil: clay
        per_r: 0
        per_blow: 75  # 3 × 25
        N_max: unlimited
        source: {document: road-axial, at: 3.4.2}

examples:
  - title: 3 × 25 × 20 × π × 0.4²
    design:
      pile: {method: inner_excavation, diameter: 0.8 m, tip_depth: 20 m}
      ground: {layers: [{bottom: 30 m, soil: clay, N: 20}]}
    expect: {tip: 753.98 kN}
