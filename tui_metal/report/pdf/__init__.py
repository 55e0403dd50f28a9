"""A record as a PDF. Only this package imports fpdf2."""
