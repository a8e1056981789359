"""The stationary density and the pair correlation on the lattice (Fig. A1).

    g(r) = pairs at distance r / pairs expected of as many individuals placed at random

The lattice is that of Section 2.3; see syndromes.py. Clustering shows as g > 1.
"""

from functools import lru_cache

import numpy as np
import xarray as xr

from scripts.velazquez2017.model import SYNDROMES
from scripts.velazquez2017.model.parameters import Parameters
from scripts.velazquez2017.model.syndromes import UNSELECTIVE, lattice, stream
from seedwave.arrays import Array, with_uncertainty
from seedwave.paper import Family, Key, axes, quantity
from seedwave.progress import progress
from seedwave.quantity import NoAnswer, Quantity, attempt, difference
from seedwave.solvers.lattice import LatticeState, simulate_lattice, torus_distances
from seedwave.solvers.persistence import sample_mean

SHORT_RUNS = 10  # for each replicate, since a short run gives only one pattern
BY_SYNDROME = Family(".{syndrome}", syndrome=(*SYNDROMES, UNSELECTIVE))


def distances(p: Parameters) -> range:
    return range(1, min(p.pattern.largest_distance, p.grid_side // 2) + 1)


def correlations(patterns: np.ndarray, radii: range, rings: str = "nearest") -> Array:
    """Return g(r). A distance counts as the nearest whole number, or as the `outer` one."""
    side = patterns.shape[-1]
    pairs = np.rint(np.fft.irfft2(np.abs(np.fft.rfft2(patterns)) ** 2, (side, side))).sum(axis=0)
    counts = patterns.sum(axis=(1, 2))
    expected = (counts * (counts - 1)).sum() / (side**2 - 1)
    rounded = {"nearest": np.rint, "outer": np.ceil}[rings](torus_distances(side))
    return np.array([pairs[rounded == r].mean() / expected for r in radii])


@lru_cache(maxsize=64)
def _replicates(p: Parameters, seed: int, syndrome: str, mu: float) -> Array:
    """A row for each run that persists: its mean density, then its g(r)."""
    rows, rules = [], lattice(syndrome, mu, p)
    for replicate in progress(range(p.pattern.replicates), f"patterns of {syndrome}"):
        run = simulate_lattice(
            rules,
            density=p.pattern.initial_density,
            duration=2 * p.pattern.transient / rules.death_rate,
            frames=2 * p.pattern.frames,
            seed=[*stream(seed, "pattern", syndrome, rules), replicate],
        )
        patterns = run.occupied.values[-p.pattern.frames :]
        if patterns[-1].sum() > 1:
            rows.append([patterns.mean(), *correlations(patterns, distances(p), p.pattern.rings)])
    return np.array(rows)


def stationary(p: Parameters, seed: int, syndrome: str, mu: float, column: int) -> Quantity:
    _require_within_reach(column, p)
    rows = _replicates(p, seed, syndrome, mu)
    return _mean([row[column] for row in rows], p.pattern.replicates)


def _require_within_reach(distance: int, p: Parameters) -> None:
    if distance > distances(p)[-1]:
        raise NoAnswer("pattern.distance exceeds pattern.largest_distance, or half of grid_side")


def clustering_index(g: float, density: float, p: Parameters) -> float:
    """Return the correlation between the states of two sites, or else g − 1."""
    return (g - 1) * (density / (1 - density) if p.pattern.index == "correlation" else 1)


def _mean(values: list[float], runs: int) -> Quantity:
    """Over the runs that persist, with Student's 95 % interval."""
    if len(values) < 2:
        raise NoAnswer(f"the population died out in {runs - len(values)} of {runs} runs")
    reason = f"from the {len(values)} of {runs} runs that persist" if len(values) < runs else ""
    return sample_mean(values)._replace(reason=reason)


def dataset(p: Parameters, seed: int) -> xr.Dataset:
    radii, mu = distances(p), p.pattern.correlation_mu
    table = [[attempt(stationary, p, seed, each, mu, r) for r in radii] for each in SYNDROMES]
    return xr.Dataset(
        with_uncertainty("g", "syndrome r", table, "pair correlation; NaN after extinction"),
        axes(
            syndrome=(SYNDROMES, "ranges of mating and dispersal"), r=(radii, "distance in sites")
        ),
    )


@quantity(
    Family(".{syndrome}.mu{mu:g}", syndrome=SYNDROMES, mu=Key("pattern.stationary_mu")),
    Family(".{syndrome}", syndrome=SYNDROMES),
)
def stationary_density(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """Mean density after the transient.

    ρ = occupied sites / all sites, on the lattice of Section 2.3.
    """
    return stationary(p, seed, syndrome, p.mu, 0)


@quantity(BY_SYNDROME)
def pair_correlation(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """g(r) in Fig. A1, at r = `pattern.distance`.

    g = pairs at distance r / pairs expected at random, on the lattice of Section 2.3.
    """
    return stationary(p, seed, syndrome, p.pattern.correlation_mu, p.pattern.distance)


@quantity(BY_SYNDROME)
def pair_correlation_at_1(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """g(1) in Fig. A1.

    g = pairs at distance 1 / pairs expected at random, on the lattice of Section 2.3.
    """
    return pair_correlation(p.changed({"pattern.distance": 1}), seed, syndrome)


@quantity(BY_SYNDROME)
def early_pair_correlation(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """g(r) soon after a sparse start, at r = `pattern.distance`.

    g = pairs at distance r / pairs expected at random, on the lattice of Section 2.3.
    """
    early = {
        "pattern.initial_density": p.pattern.sparse_density,
        "pattern.transient": p.pattern.early_transient,
    }
    return stationary(p.changed(early), seed, syndrome, p.mu, p.pattern.distance)


@quantity(BY_SYNDROME)
def early_pair_correlation_at_1(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """g(1) soon after a sparse start.

    g = pairs at distance 1 / pairs expected at random, on the lattice of Section 2.3.
    """
    return early_pair_correlation(p.changed({"pattern.distance": 1}), seed, syndrome)


@quantity(
    Family(".{syndrome}", "in Fig. A1", syndrome=SYNDROMES, mu=Key("pattern.correlation_mu")),
    Family(
        ".{syndrome}.harshest", "at the last death rate", syndrome="abies", mu=Key("highest_mu")
    ),
)
def clustering(p: Parameters, seed: int, syndrome: str, mu: float) -> Quantity:
    """Clustering of nearby sites in a stationary population.

    The correlation (g(r) − 1) ρ/(1 − ρ) at r = `pattern.distance`, on the lattice of Section 2.3.
    Unlike g, which cannot exceed 1/ρ, it is not squeezed as the lattice fills. `pattern.index` may
    choose g(r) − 1 instead. Both are 0 for a random pattern.
    """
    _require_within_reach(r := p.pattern.distance, p)
    rows = _replicates(p, seed, syndrome, mu)
    values = [clustering_index(row[r], row[0], p) for row in rows if row[0] < 1]
    return _mean(values, p.pattern.replicates)


@quantity(BY_SYNDROME)
def sparse_clustering(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """Clustering of nearby sites in a sparse population.

    (g(r) − 1) ρ/(1 − ρ) or g(r) − 1, as for `clustering`, on the lattice of Section 2.3. A run
    starts from `pattern.sparse_density`, and ends when that has doubled, or else after
    `pattern.early_transient` lifetimes.
    """
    _require_within_reach(r := p.pattern.distance, p)
    rules, runs, values = lattice(syndrome, p.mu, p), SHORT_RUNS * p.pattern.replicates, []
    population = LatticeState(rules, stream(seed, "sparse", syndrome, rules))
    start = round(p.pattern.sparse_density * rules.sites)
    for _ in range(runs):
        population.run(p.pattern.early_transient / rules.death_rate, start=start, goal=2 * start)
        if 1 < population.count < rules.sites:
            (g,) = correlations(population.occupied()[None], range(r, r + 1), p.pattern.rings)
            values.append(clustering_index(g, population.count / rules.sites, p))
    return _mean(values, runs)


@quantity(Family(".{syndrome}", syndrome=("shorea", "barnacle")))
def clusters(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """Clustering of nearby sites, in the `pattern.state` state.

    (g(r) − 1) ρ/(1 − ρ) or g(r) − 1, as for `clustering`, on the lattice of Section 2.3.
    """
    if p.pattern.state == "sparse":
        return sparse_clustering(p, seed, syndrome)
    return clustering(p, seed, syndrome, p.mu)


@quantity()
def cluster_change(p: Parameters, seed: int) -> Quantity:
    """Shorea's clustering at the last death rate of Fig. 4, less that at half of it.

    Of (g(r) − 1) ρ/(1 − ρ) or g(r) − 1, on the lattice of Section 2.3, as for `clusters`.
    """
    mus = p.highest_mu, p.highest_mu / 2
    return difference(*(clusters(p.changed({"mu": mu}), seed, "shorea") for mu in mus))
