"""Bending about either axis, and its interaction with the axial force."""
