"""What runs the checks, often many times: the kinds of item, earning an OK, envelopes, sizing."""
