"""A member's end: the parts that are held, their holes, and the area that is left."""
