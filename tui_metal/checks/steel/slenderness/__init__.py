"""The slenderness limits and the spacers, which tension and compression share."""
