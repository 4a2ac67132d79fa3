# The AIJ paper's example, with one load test at 0.8 of the mean capacity.
title: Building, prebored pile
pile: {method: prebored, diameter: 600 mm, tip_depth: 15.6 m}
ground:
  layers:
    - {bottom: 15 m, soil: clay, qu: 80 kPa}
    - {bottom: 20 m, soil: sand, N: 50}
site: {borings: 3, spatial_cov: 0.3, load_tests: [4260 kN]}
