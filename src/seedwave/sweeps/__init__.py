"""Computes a paper's quantities at many parameter values, and reuses the earlier ones."""
