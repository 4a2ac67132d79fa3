"""A standard as data: its file format, formulas, dimension check, `extends` and the library."""
