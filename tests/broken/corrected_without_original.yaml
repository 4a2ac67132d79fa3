# expect: corrected_without_original.yaml:9:
# expect: needs `printed`
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    source: {document: road-axial, at: p, basis: corrected, reason: r}
