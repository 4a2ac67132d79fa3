# Twelve cast-in-place piles under a pier, in made-up ground: capacity, kH, and the checks for one seismic case.
title: Pier P2
pile:
  method: cast_in_place
  diameter: 1200 mm
  head_depth: 2 m
  tip_depth: 26 m
  bending_stiffness: 2.5447e6 kN*m2
ground:
  layers:
    - {bottom: 6 m, soil: sand, N: 7}
    - {bottom: 16 m, soil: clay, N: 5, qu: 80 kPa, E_borehole: 3500 kPa}
    - {bottom: 24 m, soil: sand, N: 24}
    - {bottom: 34 m, soil: gravel, N: 50}
lateral: {condition: seismic}
foundation:
  rows:
    - {x: -4.5 m, piles: 3}
    - {x: -1.5 m, piles: 3}
    - {x: 1.5 m, piles: 3}
    - {x: 4.5 m, piles: 3}
  loads: {V: 18000 kN, H: 5400 kN, M: 16000 kN*m}
  section:
    young_modulus: 2.5e4 N/mm2
    concrete_strength: 24 N/mm2
    yield_strength: 345 N/mm2
    bars:
      - {count: 22, area: 640 mm2, cover: 150 mm}
