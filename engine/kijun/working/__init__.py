"""A result as plain arithmetic, with every case, row and range settled: for the sheet, the workbook and `why`."""
