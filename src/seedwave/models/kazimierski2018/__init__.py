"""Kazimierski et al. (2018): fronts of seeds that animals deposit after a delay."""

# Each module that yields quantities, with the rough seconds that one of them takes.
EXPERIMENTS = {"theory": 0.002, "one_component": 0.2, "two_components": 0.3, "scan": 1}
