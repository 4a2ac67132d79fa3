"""Users' bytes to checked values: encodings, YAML with positions, tables, and the input vocabulary."""
