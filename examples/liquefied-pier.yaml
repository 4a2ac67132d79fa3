# A pier on the ground of `liquefaction.yaml`, checked for each load case in both directions.
title: Pier P3
pile: {method: cast_in_place, diameter: 1200 mm, head_depth: 2 m, tip_depth: 26 m}
ground:
  boring: delivery/BORING/DATA/BED0001.XML
  laboratory: delivery/BORING/TEST/STB0001.XML
  # FL is under 1 in these layers. DE is the designer's to take from the code's table: these values are made up.
  overrides:
    - {layer: 2, DE: 1/3}
    - {layer: 3, DE: 2/3}
foundation:
  grid: {x: [-4.5 m, -1.5 m, 1.5 m, 4.5 m], y: [-3 m, 0 m, 3 m]}
  cases:
    - {name: 常時, condition: normal, V: 22000 kN, H: 0 kN, M: 0 kN*m}
    - {name: 地震時 橋軸, condition: seismic, V: 20000 kN, H: 4200 kN, M: 30000 kN*m}
    - {name: 液状化時 直角, condition: seismic, direction: y, liquefied: true, V: 20000 kN, H: 4200 kN, M: 34000 kN*m}
  section:
    young_modulus: 2.5e4 N/mm2
    concrete_strength: 24 N/mm2
    yield_strength: 345 N/mm2
    bars:
      - {count: 24, area: 790 mm2, cover: 150 mm}
