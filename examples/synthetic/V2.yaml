# A made-up test pile.
pile: {method: cast_in_place, diameter: 1.2 m, tip_depth: 25.2 m}
ground:
  layers:
    - {bottom: 24 m, soil: sand, N: 20}
    - {bottom: 34 m, soil: gravel, N: 50}
