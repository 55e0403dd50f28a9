"""Quantities, formulas, the record of steps and verdicts."""
