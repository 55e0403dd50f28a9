"""A record as lines of text, with drawings in characters."""
