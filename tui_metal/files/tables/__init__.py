"""CSV files and workbooks: cells, headers and rows, whatever they describe."""
