"""Gussets, splice plates and other connecting plates."""
