"""Column base plates."""
