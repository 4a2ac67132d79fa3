# The characteristic capacity from borings, updated by load tests.
# Its values are those of 1.0.0. The mean capacity brings the cautions of aij-mean 1.1.0.
format: 1
id: aij-bayes
version: 1.1.0
extends: aij-bayes@1.0.0
short_title: {ja: 建築 ベイズ法, en: AIJ Bayes}

uses:
  prior:
    standard: aij-mean@1.1.0

examples:
  - title: {ja: 論文の表1（a = 0.8）, en: "表1 of the paper, a = 0.8"}
    design:
      pile: {method: prebored, diameter: 0.6 m, tip_depth: 15.6 m}
      ground:
        layers:
          - {bottom: 15 m, soil: clay, qu: 80 kPa}
          - {bottom: 20 m, soil: sand, N: 50}
      site: {borings: 3, spatial_cov: 0.3, load_tests: [4260 kN]}
    expect: {eta: 0.60, characteristic: 3200 kN}
    within: 1 %
