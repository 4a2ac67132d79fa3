format: 1
id: city
version: 1.0.0
title: A made-up city's rule
question: axial
outputs: [capacity]
documents: {notice: A made-up notice}
constants:
  alpha: {value: 200 kPa, source: {document: notice, at: Art. 1}}
rules:
  capacity: {unit: kN, formula: "alpha * at(N, tip_depth) * pi * diameter**2 / 4", source: {document: notice, at: Art. 1}}
