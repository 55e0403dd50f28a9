"""Yield, rupture and block shear in tension."""
