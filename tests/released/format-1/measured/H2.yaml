pile: {method: driven_open, diameter: 0.6 m, tip_depth: 25 m, bending_stiffness: 1.9e5 kN*m2}
ground: {layers: [{bottom: 30 m, soil: sand, N: 12}]}
