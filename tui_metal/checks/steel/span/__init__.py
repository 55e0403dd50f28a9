"""A simple span or a cantilever: the forces from its loads, and its deflection."""
