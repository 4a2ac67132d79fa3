title: Every section
pile: {method: inner_excavation, diameter: 800 mm, head_depth: 2 m, tip_depth: 24 m, bending_stiffness: 4.4e5 kN*m2}
ground:
  bearing_top: 22 m
  layers:
    - {bottom: 5 m, soil: sand, N: 9}
    - {bottom: 14 m, soil: clay, N: 6, qu: 90 kPa, E_borehole: 4200 kPa}
    - {thickness: 4 m, soil: シルト質砂, N: 20, E_lab: 12 MPa}
    - {bottom: 22 m, soil: clay, name: 硬質粘土, N: 12, c: 75 kN/m2}
    - {bottom: 36 m, soil: sand, N: 50/25}
loads: {normal: 1500 kN, seismic: 2200 kN}
factors: {f_rf: 0.6, f_rp: 0.5}
lateral: {condition: seismic}
site: {borings: 3, spatial_cov: 0.25, load_tests: [8000 kN], load_factor: 1.2}
foundation:
  rows: [{x: -2 m, piles: 3}, {x: 0 m, piles: 3}, {x: 2 m, piles: 3}]
  loads: {V: 9000 kN, H: 1800 kN, M: 5000 kN*m}
  section: {material: steel_pipe, thickness: 12 mm, corrosion: 1 mm, yield_strength: 235 N/mm2}
  tip_support: hinged
