# A made-up test pile.
pile: {method: cast_in_place, diameter: 1.0 m, tip_depth: 19.0 m}
ground:
  layers:
    - {bottom: 18 m, soil: sand, N: 12}
    - {bottom: 28 m, soil: gravel, N: 50}
