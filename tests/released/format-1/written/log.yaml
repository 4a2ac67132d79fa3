pile: {method: cast_in_place, diameter: 1 m, tip_depth: 21 m}
ground:
  layers:
    - {bottom: 8 m, soil: sand, name: 中砂, N: 10}
    - {bottom: 17 m, soil: sand, name: 礫混り砂, N: 20}
    - {bottom: 30 m, soil: sand, name: 粗砂, N: 46}
  spt:
    - {depth: 2.15 m, N: 8}
    - {depth: 6.15 m, N: 12}
    - {depth: 10.15 m, N: 17}
    - {depth: 14.15 m, N: 23}
    - {depth: 18.15 m, N: 41}
    - {depth: 22.15 m, N: 47}
    - {depth: 26.15 m, N: 50}
