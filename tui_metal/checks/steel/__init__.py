"""A rolled or welded member under one set of design forces, with a room for each limit state."""
