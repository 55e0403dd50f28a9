"""Shear in the web and in the flanges."""
