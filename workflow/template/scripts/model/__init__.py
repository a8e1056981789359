"""Fisher (1937): a population that grows logistically, and spreads by diffusion."""
