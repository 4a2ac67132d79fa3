# A made-up test pile.
pile: {method: cast_in_place, diameter: 1.5 m, tip_depth: 22.5 m}
ground:
  layers:
    - {bottom: 21 m, soil: sand, N: 15}
    - {bottom: 31 m, soil: gravel, N: 50}
