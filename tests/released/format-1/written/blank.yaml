# yaml-language-server: $schema=kijun-design.schema.json
title: Replace these sample values
pile:  # Every quantity needs its unit. Depths are below the ground surface.
  method: cast_in_place  # driven_open, driven_closed, vibro, cast_in_place, inner_excavation, soil_cement, rotary, prebored
  diameter: 1000 mm
  head_depth: 0 m  # depth of the pile head
  tip_depth: 21 m  # depth of the tip
  # column_diameter: 1200 mm  # soil_cement only
  # wing_diameter: 1500 mm  # rotary only; also wing_opening
  # root_length: 1 m  # default 1 D; also min_embedment
  # bending_stiffness: 1.2e6 kN*m2  # EI, for kH
ground:
  layers: blank.xlsx  # or `boring: BED0001.XML`
  # spt: blank.xlsx  # N at each depth, which the tip uses
  # bearing_top: 16 m  # derived from N if left out
# loads: {normal: 1500 kN, seismic: 2400 kN}  # for the utilisation
# lateral: {condition: normal}  # for kH: normal or seismic
# site: {borings: 3, spatial_cov: 0.3, load_tests: [4260 kN]}  # for the limit capacity
