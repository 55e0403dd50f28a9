"""The Catalog tab, and what it opens."""
