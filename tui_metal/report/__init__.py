"""Presenters of a record: text, JSON and PDF."""
