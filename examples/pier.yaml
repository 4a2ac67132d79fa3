# A pile to which all seven axial standards apply, in made-up ground.
title: Pier P1
pile:
  method: inner_excavation
  diameter: 800 mm
  head_depth: 2 m
  tip_depth: 24 m
ground:
  bearing_top: 22 m
  layers:
    - {bottom: 4 m, soil: sand, N: 8}
    - {bottom: 15 m, soil: clay, N: 3, qu: 60 kPa}
    - {bottom: 18 m, soil: sand, N: 22}
    - {bottom: 22 m, soil: clay, N: 9, qu: 140 kPa}
    - {bottom: 32 m, soil: sand, N: 50}
