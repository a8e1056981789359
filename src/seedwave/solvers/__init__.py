"""Numerical methods that know no paper."""
