"""How often the error bar of `front_speed` holds the true speed, for each kind of scatter."""

import numpy as np

import seedwave as sw

SPEED, SERIES = 2, 2000
# The standard deviations of a year's advance, and of a measurement.
SCATTERS = {"random years": (0.7, 0), "measurement error": (0, 1), "both": (0.7, 1)}


def coverage(censuses: int, chance: float, noise: float) -> float:
    random, shape = np.random.default_rng(censuses), (SERIES, censuses)
    series = random.normal(SPEED, chance, shape).cumsum(axis=1) + random.normal(0, noise, shape)
    speeds = [sw.front_speed(range(censuses), positions) for positions in series]
    return float(np.mean([abs(each.value - SPEED) <= each.uncertainty for each in speeds]))


def main() -> None:
    for censuses in 16, 30, 200:
        shares = (f"{name} {coverage(censuses, *each):.1%}" for name, each in SCATTERS.items())
        print(f"  {censuses} censuses: {', '.join(shares)}", flush=True)
