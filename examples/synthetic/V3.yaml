# A made-up test pile.
pile: {method: cast_in_place, diameter: 1.0 m, tip_depth: 31.0 m}
ground:
  layers:
    - {bottom: 30 m, soil: sand, N: 8}
    - {bottom: 40 m, soil: gravel, N: 50}
