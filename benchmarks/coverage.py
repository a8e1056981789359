"""How often a species' 95 % interval holds the speed of the kernel that made its distances."""

import math

import numpy as np

from seedwave.config.plants import Life
from seedwave.species.families import Distribution
from seedwave.species.forecast import interval, seeds_of
from seedwave.species.population import Population
from seedwave.species.sample import Sample

TRIALS = 100
# A family, its shape and the predation. A fat tail needs some, to have a speed.
CASES = (
    ("gaussian", math.nan, 0),
    ("exponential", math.nan, 0),
    ("exponential_power", 1.5, 0),
    ("weibull", 1.4, 0),
    ("2dt", 1.5, 0.2),
    ("lognormal", 0.8, 0.2),
)


def main() -> None:
    for family, shape, predation in CASES:
        truth, life = Distribution(family, 1, shape), Life(growth=5, predation=predation)
        speed, random = (
            Population(life).outcome(seeds_of(truth)).speed.value,
            np.random.default_rng(1),
        )
        for size in 30, 300:
            covered = 0
            for trial in range(TRIALS):
                sample = Sample.of(truth.distances_exceeded_by(random.random(size)))
                low, high, *_ = interval(family, sample, Population(life), 200, trial)
                covered += low <= speed <= high
            print(f"  {family}, {size} distances: {covered} of {TRIALS}", flush=True)
