"""Fillet welds."""
