format: 1
id: road-bending-calibrated
version: 0.1.0
extends: road-bending@1.0.0
title: {ja: 道路橋 部分係数による曲げ照査（kH 現行式）（データによる試案）, en: 'Road bending check with partial factors (current kH), calibrated'}
documents: {data-1: 'every-section.yaml sha256:7b83718efaa30ebdac8c5bf6147e8090259c5b8fba43b8e5b69a96dbf32d9e77'}
constants:
  beta_T_MY:
    value: 2
    source:
      document: data-1
      at: every-section.yaml
      basis: fitted
      reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300, seed
          0'}
tables:
  psi1:
    set:
      - method: inner_excavation
        pile_material: steel_pipe
        positive: 1.234
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - method: inner_excavation
        pile_material: steel_pipe
        negative: 4.906
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
  psi2:
    set:
      - survey: pile_load_test
        positive: 1.004
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - survey: modulus_test
        positive: 1.002
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - survey: spt_sand
        positive: 1
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - survey: spt_clay
        positive: 0.9987
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - survey: spt_soft
        positive: 0.9944
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - survey: pile_load_test
        negative: 0.7127
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - survey: modulus_test
        negative: 0.8581
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - survey: spt_sand
        negative: 1
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - survey: spt_clay
        negative: 1.104
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
      - survey: spt_soft
        negative: 1.438
        source:
          document: data-1
          at: every-section.yaml
          basis: fitted
          reason: {ja: '1 つの基礎のモンテカルロ法: βT = 2, n = 300, seed 0', en: 'Monte Carlo on one foundation: βT = 2, n = 300,
              seed 0'}
