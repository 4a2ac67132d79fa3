# A user's own edition, under a version that a later release may ship.
format: 1
id: road-revised
version: 1.1.0
extends: road-revised@1.0.0
tables:
  friction:
    set: [{method: cast_in_place, shaft_soil: sand, cap: 50}]
