pile: {method: cast_in_place, diameter: 1 m, tip_depth: 21 m}
ground: {layers: ../written/log.csv}
