"""Structural mechanics on arrays, with no coefficient of any standard."""
