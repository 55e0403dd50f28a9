"""Overall and local buckling in compression."""
