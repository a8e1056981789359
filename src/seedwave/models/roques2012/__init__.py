"""Roques et al. (2012): neutral fractions in travelling waves."""

# Each module that yields quantities, with the rough seconds that one of them takes.
EXPERIMENTS = {"fractions": 0.3, "limits": 2}
