# The 改定案 columns of 表-4 and 表-5.
# Its values are those of 1.0.0. It adds the checks and the cautions on the tip, and weighs the note on uncounted shaft.
format: 2
id: road-revised
version: 1.1.0
extends: [road-revised@1.0.0, pile-cautions@1.0.0]
short_title: {ja: 道路橋 改定案, en: Road revised}
rules:
  f_counted:
    fallback: {formula: 0 kPa}

limits:
  overloaded: {restates_checks: true}

checks:
  push:
    label: {ja: 押込み（常時）, en: "Push, normal"}
    when: given(load_normal)
    demand: load_normal
    limit: allowable
    unit: kN
    source: {document: road-axial, at: 1章}
  push_seismic:
    label: {ja: 押込み（地震時）, en: "Push, seismic"}
    when: given(load_seismic)
    demand: load_seismic
    limit: allowable_seismic
    unit: kN
    source: {document: road-axial, at: 1章}

examples:
  - title: {ja: "厚さ 0.3 m の砂層に載る先端: 150 × 9.5 × π/4 と π × 20 × 50", en: "A tip on a 0.3 m lens: 150 × 9.5 × π/4, and π × 20 × 50"}
    design:
      pile: {method: inner_excavation, diameter: 1 m, tip_depth: 20 m}
      ground:
        layers:
          - {bottom: 20 m, soil: clay, N: 5, qu: 100 kPa}
          - {bottom: 20.3 m, soil: sand, N: 50}
          - {bottom: 35 m, soil: clay, N: 5, qu: 100 kPa}
    expect: {tip: 1119.19 kN, shaft: 3141.59 kN}
    status: caution
