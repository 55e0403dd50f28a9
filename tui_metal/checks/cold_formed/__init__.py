"""Cold-formed members, to NBR 14762:2010."""
