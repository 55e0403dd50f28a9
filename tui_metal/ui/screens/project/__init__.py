"""The Project tab, and what it opens."""
