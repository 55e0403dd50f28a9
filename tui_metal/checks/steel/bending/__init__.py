"""Bending about either axis, by family."""
