"""Bolts, welds, base plates and a member's own end, with the rules that they share."""
