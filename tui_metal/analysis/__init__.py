"""From loads to forces and deflections, for any material."""
