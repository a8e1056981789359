"""Doublet et al. (2023): seed predation, masting and the sources of seeds."""

# Each module that yields quantities, with the rough seconds that one of them takes.
EXPERIMENTS = {
    "kernels": 0.001,
    "allee": 0.001,
    "lemmas": 0.05,
    "mixing": 0.001,
    "origins": 0.05,
    "predators": 0.5,
}
