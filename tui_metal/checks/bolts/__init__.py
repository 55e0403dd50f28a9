"""Bolt groups."""
