"""The screens of a frame."""
