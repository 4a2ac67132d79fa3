format: 1
id: city
version: 1.10.0
extends: city@1.0.0
constants:
  alpha: {value: 250 kPa, source: {document: notice, at: Art. 1 as amended}}
