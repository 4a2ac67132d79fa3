# A pile on a boring log in exchange XML. The log is made up.
title: 橋台 A1
pile:
  method: 場所打ち杭
  diameter: φ1200mm
  head_depth: GL-2.5m
  tip_depth: GL-23m
ground:
  boring: borings/BED0001.XML
  overrides:
    - {layer: 3, qu: 55 kN/m2}
loads: {normal: 2400 kN, seismic: 3900 kN}
