"""A member: axial force, bending and shear, and the ways to load and size it."""
