pile: {method: soil_cement, diameter: 0.8 m, column_diameter: 1 m, head_depth: 1.5 m, tip_depth: 21 m}
ground:
  boring: ../logs/A.XML
  spt_cap: 60
  overrides: [{layer: 2, qu: 70 kPa}]
