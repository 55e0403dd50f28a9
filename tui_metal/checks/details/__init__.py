"""Webs and plates at a joint, whose rules draw on those of members and of connections."""
