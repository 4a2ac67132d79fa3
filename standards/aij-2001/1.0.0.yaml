# 式(3): the design formula of the 2001 recommendations, a nominal value below the mean.
format: 1
id: aij-2001
version: 1.0.0
extends: aij-mean@1.0.0
title: {ja: 建築 設計式（基礎構造設計指針 2001）, en: "AIJ, 2001 foundation recommendations"}
short_title: {ja: 建築 2001, en: AIJ 2001}
level: nominal
meaning: {ja: 極限支持力（公称値）, en: "Ultimate capacity; nominal"}

constants:
  tip_per_blow:
    value: 200 kPa
    source: {document: aij-bayes, at: 式(3)}
  adhesion:
    value: 0.8
    source: {document: aij-bayes, at: 式(3)}

rules:
  qd:
    source: {document: aij-bayes, at: 式(3)}
  f:
    source: {document: aij-bayes, at: 式(3)}

examples:
  - title: {ja: 論文の設計例題, en: The paper's example}
    design:
      pile: {method: prebored, diameter: 0.6 m, tip_depth: 15.6 m}
      ground:
        layers:
          - {bottom: 15 m, soil: clay, qu: 80 kPa}
          - {bottom: 20 m, soil: sand, N: 50}
    expect: {tip: 2830 kN, shaft: 900 kN, capacity: 3730 kN}
    within: 5 kN
