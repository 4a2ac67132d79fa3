# A made-up test pile.
pile: {method: driven_open, diameter: 1.0 m, tip_depth: 25 m, bending_stiffness: 980000 kN*m2}
ground:
  layers:
    - {bottom: 30 m, soil: sand, N: 15}
