"""Section families, their geometry and their names; steels."""
