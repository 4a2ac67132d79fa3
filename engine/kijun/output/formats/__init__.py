"""A document in each form that it can be written in."""
