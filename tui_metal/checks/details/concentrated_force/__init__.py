"""A concentrated force on the flange of an I section."""
