"""Shear along either axis."""
