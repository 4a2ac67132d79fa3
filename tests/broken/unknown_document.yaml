# expect: unknown_document.yaml:8:
# expect: Did you mean `road-axial`?
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  tip:
    source: {document: road-axal, at: p}
