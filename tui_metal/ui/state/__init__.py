"""What the app knows and remembers, as plain objects with no widget."""
