# expect: thousands_separator_in_row.yaml:10:
# expect: this row has 4 cells, not 3
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
tables:
  safety:
    rows:
      - [bearing_pile, 3,000, 2]
