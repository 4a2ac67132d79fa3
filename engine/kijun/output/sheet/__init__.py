"""The calculation sheet (計算書), and the workbook whose formulas are live."""
