"""The pile, the ground and the design file, with readers for boring XML and layer tables."""
