"""The limit states, and the kinds of item that use them."""
