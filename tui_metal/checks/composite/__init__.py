"""Composite beams: shored, compact, with full interaction."""
