"""Velazquez-Castro and Eichhorn (2017): ranges of mating and dispersal, and Allee thresholds."""

# Each module that yields quantities, with the rough seconds that one of them takes.
EXPERIMENTS = {"mean_field": 0.001, "thresholds": 1, "structure": 0.3}
SYNDROMES = ("null", "abies", "shorea", "barnacle")
