# expect: overlapping_rows.yaml:11:
# expect: two rows of `safety` cover [bearing_pile]
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
tables:
  safety:
    rows:
      - [bearing_pile, 3, 2]
      - [[friction_pile, bearing_pile], 4, 3]
