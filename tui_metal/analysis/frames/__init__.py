"""Plane frames and trusses, in first and second order. Only `model` is free of numpy."""
