# A made-up test pile.
pile: {method: driven_open, diameter: 0.8 m, tip_depth: 25 m, bending_stiffness: 470000 kN*m2}
ground:
  layers:
    - {bottom: 30 m, soil: sand, N: 12}
