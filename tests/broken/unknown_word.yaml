# expect: unknown_word.yaml:10:
# expect: `method` is never `sand`
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
rules:
  shaft_end:
    cases:
      - {when: method == sand, formula: D}
      - {formula: D}
