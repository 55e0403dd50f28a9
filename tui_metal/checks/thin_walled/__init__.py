"""Thin-walled sections: properties only, with no verdict."""
