"""How often a species' 95 % interval holds the speed of the kernel that made its distances."""

import math
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat

import numpy as np

from seedwave.species.dispersal import fitted_dispersal, seeds_of
from seedwave.species.families import Distribution
from seedwave.species.intervals import interval
from seedwave.species.population import Population
from seedwave.species.sample import Sample
from seedwave.species.settings import Life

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


def covered(case: int, size: int) -> int:
    family, shape, predation = CASES[case]
    truth, life = Distribution(family, 1, shape), Life(growth=5, predation=predation)
    speed = Population(life).outcome(seeds_of(truth)).speed.value
    random, count = np.random.default_rng([case, size]), 0  # so that the cases are independent
    for trial in range(TRIALS):
        sample = Sample.of(truth.distances_exceeded_by(random.random(size)))
        low, high, *_ = interval(fitted_dispersal(family, sample), Population(life), 200, trial)
        count += low <= speed <= high
    return count


def main() -> None:
    with ProcessPoolExecutor(2) as pool:
        runs = {size: pool.map(covered, range(len(CASES)), repeat(size)) for size in (30, 300)}
        for size, counts in runs.items():
            for (family, *_), count in zip(CASES, counts, strict=True):
                print(f"  {family}, {size} distances: {count} of {TRIALS}", flush=True)
