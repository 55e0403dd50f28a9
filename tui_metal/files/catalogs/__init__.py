"""The catalog to and from tables."""
