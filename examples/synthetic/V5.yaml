# A made-up test pile.
pile: {method: cast_in_place, diameter: 1.2 m, tip_depth: 16.2 m}
ground:
  layers:
    - {bottom: 15 m, soil: sand, N: 10}
    - {bottom: 25 m, soil: gravel, N: 50}
