"""The limit states, each with the fields that it reads."""
