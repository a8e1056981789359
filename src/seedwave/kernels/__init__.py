"""Dispersal kernels: one type, its families, and the step from the plane to a line."""
