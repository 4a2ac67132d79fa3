# expect: missing_row.yaml:8:
# expect: `friction` has no row for [cast_in_place, sand]
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
tables:
  friction:
    rows:
      - [vibro, [clay, sand], 1, 8, 50]
      - [cast_in_place, clay, 1, 8, 80]
