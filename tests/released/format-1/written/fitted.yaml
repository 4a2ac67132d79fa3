format: 1
id: road-revised-calibrated
version: 0.1.0
extends: road-revised@1.0.0
title: {ja: 道路橋 改定案（データによる試案）, en: 'Road, revised, calibrated'}
documents: {data-1: 'friction.csv sha256:922f3e471924fc731c877f1ca066ebdb3645e9326b799a5672b69c1576790f63'}
tables:
  friction:
    set:
      - method: cast_in_place
        shaft_soil: sand
        per_blow: 4.509
        source:
          document: data-1
          at: friction.csv
          basis: fitted
          reason: {ja: 推定値 4.5087、n = 16、95% 区間 4.38 … 4.64、seed 0, en: estimate 4.5087; n = 16; 95 % interval 4.38 …
              4.64; seed 0}
      - method: cast_in_place
        shaft_soil: sand
        cap: 109.2
        source:
          document: data-1
          at: friction.csv
          basis: fitted
          reason: {ja: 推定値 109.23、n = 16、95% 区間 105 … 112、seed 0, en: estimate 109.23; n = 16; 95 % interval 105 … 112;
              seed 0}
