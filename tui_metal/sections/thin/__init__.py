"""The geometry of thin-walled sections of any shape."""
