pile: {method: cast_in_place, diameter: 1.2 m, head_depth: 2 m, tip_depth: 24 m}
ground:
  bearing_top: 22 m
  layers:
    - {bottom: 5 m, soil: sand, N: 9}
    - {bottom: 14 m, soil: clay, N: 6, qu: 90 kPa, E_borehole: 4200 kPa}
    - {thickness: 4 m, soil: シルト質砂, N: 20, E_lab: 12 MPa}
    - {bottom: 22 m, soil: clay, name: 硬質粘土, N: 12, c: 75 kN/m2}
    - {bottom: 36 m, soil: sand, N: 50/25}
foundation:
  rows: [{x: -3 m, piles: 3}, {x: 0 m, piles: 3}, {x: 3 m, piles: 3}]
  loads: {V: 14000 kN, H: 3600 kN, M: 9000 kN*m}
  survey: spt_sand
  section:
    young_modulus: 2.5e4 N/mm2
    concrete_strength: 24 N/mm2
    yield_strength: 345 N/mm2
    bars: [{count: 24, area: 640 mm2, cover: 150 mm}]
