pile: {method: cast_in_place, diameter: 1 m, tip_depth: 20 m}
ground: {layers: [{bottom: 18 m, soil: sand, N: 16}, {bottom: 30 m, soil: gravel, N: 50}]}
