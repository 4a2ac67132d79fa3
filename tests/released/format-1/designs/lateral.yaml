pile: {method: rotary, diameter: 0.6 m, wing_diameter: 0.9 m, wing_opening: 0.3 m, tip_depth: 20 m, bending_stiffness: 1.9e5 kN*m2}
ground: {layers: [{bottom: 18 m, soil: sand, N: 12, E_plate: 30 MPa}, {bottom: 30 m, soil: gravel, N: 50}]}
lateral: {condition: normal, displacement: 10 mm}
