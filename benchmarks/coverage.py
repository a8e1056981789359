"""How often a species' 95 % interval holds the speed of the kernel that made its distances."""

import math
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat

import numpy as np

import seedwave as sw
from seedwave.kernels.family_kernel import checked_kernel

TRIALS = 100
# A family, its shape and the predation. A fat tail needs some, to have a speed.
CASES = (
    ("gaussian", math.nan, 0),
    ("exponential", math.nan, 0),
    ("exponential_power", 1.5, 0),
    ("weibull", 1.4, 0),
    ("2dt", 1.5, 0.2),
    ("lognormal", 0.8, 0.2),
    ("wald", 1.5, 0),
)


def covered(case: int, size: int) -> int:
    family, shape, predation = CASES[case]
    truth = checked_kernel(family, 1, shape, "plane")
    speed = sw.forecast_spread(kernel=truth, growth=5, predation=predation).speed.item()
    random, count = np.random.default_rng([case, size]), 0  # so that the cases are independent
    for trial in range(TRIALS):
        sample = truth.distances_exceeded_by(random.random(size))
        row = sw.forecast_spread(sample, families=family, growth=5, predation=predation, seed=trial)
        count += row.speed_low.item() <= speed <= row.speed_high.item()
    return count


def main() -> None:
    with ProcessPoolExecutor(2) as pool:
        runs = {size: pool.map(covered, range(len(CASES)), repeat(size)) for size in (30, 300)}
        for size, counts in runs.items():
            for (family, *_), count in zip(CASES, counts, strict=True):
                print(f"  {family}, {size} distances: {count} of {TRIALS}", flush=True)
