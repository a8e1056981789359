"""The whole protocol of Velazquez-Castro and Eichhorn's Fig. 4, against a compiled plain loop.

The peer simulates every event of every run to t = 1000. Both sides sample the same distribution,
so their error is the protocol's noise, and they are compared with each other. The figure's whole
target, with its half-survival densities and its start-up, is held against the same loop.
"""

import resource
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
import numpy as np

import seedwave as sw
from benchmarks.meter import metered_copy, snakemake

SIDE, SHORT_RANGE, DEATH_RATES = 50, 2, [k / 100 for k in range(1, 21)]
# The ranges of mating, of dispersal and of settlement beside an adult. 0 stands for anywhere.
SYNDROMES = {
    "null": (0, 0, 0),
    "abies": (0, SHORT_RANGE, 0),
    "shorea": (SHORT_RANGE, SHORT_RANGE, 0),
    "barnacle": (SHORT_RANGE, 0, 1),
}


@numba.njit
def plain_run(
    mates: Any, targets: Any, adjacent: Any, beta: float, mu: float, n: int, random: Any
) -> bool:
    def pick(table: Any, site: int) -> int:
        if table.shape[1]:
            return table[site, int(random.random() * table.shape[1])]
        other = int(random.random() * (len(table) - 1))
        return other + (other >= site)

    individuals, occupied = np.arange(len(mates)), np.zeros(len(mates), np.bool_)
    for i in range(n):
        j = i + int(random.random() * (len(mates) - i))
        individuals[i], individuals[j] = individuals[j], individuals[i]
        occupied[individuals[i]] = True
    now = 0.0
    while n and now < 1000:
        now += 1 / (n * (beta + mu))
        chosen = int(random.random() * n)
        parent = individuals[chosen]
        if random.random() * (beta + mu) < mu:
            n -= 1
            occupied[parent], individuals[chosen] = False, individuals[n]
        elif occupied[pick(mates, parent)]:
            site = pick(targets, parent)
            if not occupied[site]:
                while adjacent.shape[1]:
                    site = int(random.random() * len(mates))
                    a, b, c, d = adjacent[site]
                    if not occupied[site] and (
                        occupied[a] or occupied[b] or occupied[c] or occupied[d]
                    ):
                        break
                occupied[site], individuals[n] = True, site
                n += 1
    return n > 0


def neighbours(radius: int) -> Any:
    sites, steps = np.arange(SIDE**2).reshape(SIDE, SIDE), range(-radius, radius + 1)
    shifts = [(i, j) for i in steps for j in steps if 0 < i * i + j * j <= radius**2]
    table = np.array([np.roll(sites, shift, (0, 1)) for shift in shifts], dtype=np.int32)
    return table.reshape(len(shifts), SIDE**2).T.copy()


def plain_threshold(syndrome: str, mu: float) -> float:
    """Section 2.3: between the last density without a survivor, and the first with 5 in 20."""
    mates, targets, adjacent = map(neighbours, SYNDROMES[syndrome])
    random = np.random.default_rng([*syndrome.encode(), round(1000 * mu)])

    def survivors(percent: int, runs: int) -> int:
        count = round(percent / 100 * SIDE**2)
        return sum(plain_run(mates, targets, adjacent, 1.0, mu, count, random) for _ in range(runs))

    lower = None
    for percent in range(1, 101):
        persisting = survivors(percent, 20)
        if lower is None and (persisting or survivors(percent, 200)):
            lower = percent - 1
        if lower is not None and persisting >= 5:
            return (lower + percent) / 200
    raise SystemExit(f"{syndrome} has no threshold at μ = {mu}")


def our_threshold(syndrome: str, mu: float) -> float:
    config = sw.load_config({"velazquez2017.mu": mu})
    return sw.compute_quantity("velazquez2017", f"threshold.{syndrome}", config).value


def protocol(threshold: Callable[[str, float], float]) -> tuple[float, Any]:
    threshold("null", 0.055)  # compiles
    start = time.process_time()
    found = [threshold(syndrome, mu) for syndrome in SYNDROMES for mu in DEATH_RATES]
    return time.process_time() - start, np.array(found)


def whole_target() -> float:
    """The CPU time of Snakemake and its jobs, with no loop compiled beforehand."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    with tempfile.TemporaryDirectory() as folder:
        snakemake(metered_copy(Path(folder)), "velazquez2017_fig4")
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def main() -> None:
    (mine, found), (theirs, expected) = protocol(our_threshold), protocol(plain_threshold)
    gaps = found - expected
    print(
        f"  Velazquez Fig. 4: plain loop {theirs:.3g} s | ours {mine:.3g} s | "
        f"{theirs / mine:.3g}× faster | thresholds differ by {gaps.mean():.4f} "
        f"± {2 * gaps.std() / np.sqrt(gaps.size):.4f}"
    )
    whole = whole_target()
    print(f"  velazquez2017_fig4: {whole:.0f} s of CPU | {whole / theirs:.2f} of the loop's")
