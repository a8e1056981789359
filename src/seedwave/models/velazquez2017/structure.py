"""The stationary density and the pair correlation on the lattice (Fig. A1)."""

from collections.abc import Iterator
from functools import lru_cache, partial

import numpy as np
import xarray as xr
from scipy.special import stdtrit

from seedwave.arrays import Array, axes, with_uncertainty
from seedwave.models.velazquez2017 import SYNDROMES
from seedwave.models.velazquez2017.parameters import Parameters
from seedwave.models.velazquez2017.syndromes import UNSELECTIVE, lattice, stream
from seedwave.progress import progress
from seedwave.quantity import Measure, NoAnswer, Quantity, attempt
from seedwave.solvers.lattice import simulate_lattice, torus_distances

FRAMES = 20  # patterns sampled after the transient


def distances(side: int) -> range:
    return range(1, min(10, side // 2) + 1)


def pair_correlation(patterns: np.ndarray) -> Array:
    """g(r): pairs whose distance rounds to r, over those expected of as many random individuals."""
    side = patterns.shape[-1]
    pairs = np.rint(np.fft.irfft2(np.abs(np.fft.rfft2(patterns)) ** 2, (side, side))).sum(axis=0)
    counts = patterns.sum(axis=(1, 2))
    expected = (counts * (counts - 1)).sum() / (side**2 - 1)
    rings = np.rint(torus_distances(side))
    return np.array([pairs[rings == r].mean() / expected for r in distances(side)])


@lru_cache(maxsize=64)
def _replicates(p: Parameters, seed: int, syndrome: str, mu: float) -> Array:
    """A row for each run that persists: its mean density, then its g(r)."""
    rows = []
    for replicate in progress(range(p.pattern.replicates), f"patterns of {syndrome}"):
        run = simulate_lattice(
            lattice(syndrome, mu, p),
            density=p.pattern.initial_density,
            duration=2 * p.pattern.transient / mu,
            frames=2 * FRAMES,
            seed=[*stream(seed, "pattern", syndrome, mu), replicate],
        )
        patterns = run.occupied.values[-FRAMES:]
        if patterns[-1].sum() > 1:
            rows.append([patterns.mean(), *pair_correlation(patterns)])
    return np.array(rows)


def stationary(p: Parameters, seed: int, syndrome: str, mu: float, column: int) -> Quantity:
    """The mean of a column over the runs that persist, with Student's 95 % interval."""
    rows, runs = _replicates(p, seed, syndrome, mu), p.pattern.replicates
    if len(rows) < 2:
        raise NoAnswer(f"the population died out in {runs - len(rows)} of {runs} runs")
    error = rows[:, column].std(ddof=1) / np.sqrt(len(rows))
    reason = f"from the {len(rows)} of {runs} runs that persist" if len(rows) < runs else ""
    return Quantity(rows[:, column].mean(), stdtrit(len(rows) - 1, 0.975) * error, reason)


def dataset(p: Parameters, seed: int) -> xr.Dataset:
    radii, mu = distances(p.grid_side), p.pattern.correlation_mu
    table = [
        [attempt(partial(stationary, p, seed, each, mu, r)) for r in radii] for each in SYNDROMES
    ]
    return xr.Dataset(
        with_uncertainty("g", "syndrome r", table, "pair correlation; NaN after extinction"),
        axes(
            syndrome=(SYNDROMES, "ranges of mating and dispersal"), r=(radii, "distance in sites")
        ),
    )


def measures(p: Parameters, seed: int) -> Iterator[Measure]:
    rates = {f".mu{p.pattern.stationary_mu:g}": p.pattern.stationary_mu, "": p.mu}
    for syndrome in SYNDROMES:
        for suffix, mu in rates.items():
            compute = partial(stationary, p, seed, syndrome, mu, 0)
            meaning = "Mean density after the transient"
            yield Measure(f"stationary_density.{syndrome}{suffix}", meaning, compute)
    for syndrome in (*SYNDROMES, UNSELECTIVE):
        compute = partial(stationary, p, seed, syndrome, p.pattern.correlation_mu, 1)
        yield Measure(f"pair_correlation_at_1.{syndrome}", "g(1) in Fig. A1", compute)
        early = p.changed(
            {"pattern.initial_density": p.pattern.sparse_density, "pattern.transient": 1}
        )
        compute = partial(stationary, early, seed, syndrome, p.mu, 1)
        meaning = "g(1) in the second lifetime after a sparse start"
        yield Measure(f"early_pair_correlation_at_1.{syndrome}", meaning, compute)
