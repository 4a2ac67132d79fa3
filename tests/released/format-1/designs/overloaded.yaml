pile: {method: cast_in_place, diameter: 1 m, tip_depth: 21 m}
ground: {layers: [{bottom: 19 m, soil: sand, N: 14}, {bottom: 30 m, soil: gravel, N: 50}]}
loads: {normal: 6000 kN}
