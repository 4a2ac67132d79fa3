title: 橋脚 P1
pile: {method: 中掘り杭, diameter: φ800mm, head_depth: GL-2m, tip_depth: 24 m, root_length: 1 m, min_embedment: 0.8 m}
ground:
  bearing_top: 22 m
  layers:
    - {bottom: 5 m, soil: sand, N: 9}
    - {bottom: 14 m, soil: clay, N: 6, qu: 90 kPa, E_borehole: 4200 kPa}
    - {thickness: 4 m, soil: シルト質砂, N: 20, E_lab: 12 MPa}
    - {bottom: 22 m, soil: clay, name: 硬質粘土, N: 12, c: 75 kN/m2}
    - {bottom: 36 m, soil: sand, N: 50/25}
loads: {normal: 1500 kN, seismic: 230 tf}
factors: {f_rf: 0.6, f_rp: 0.5}
