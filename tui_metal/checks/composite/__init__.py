"""Composite beams: full or partial interaction, shored or not, with a compact or semicompact web."""
