"""The whole protocol of Velazquez-Castro and Eichhorn's Fig. 4, against a compiled plain loop.

The peer simulates every event of every run to t = 1000. Both sides sample the same distribution,
so their error is the protocol's noise, and they are compared with each other.
"""

import time
from typing import Any

import numba
import numpy as np

from seedwave.models.velazquez2017 import SYNDROMES, thresholds
from seedwave.models.velazquez2017.parameters import Parameters
from seedwave.models.velazquez2017.syndromes import lattice
from seedwave.solvers.lattice import Population
from seedwave.solvers.persistence import Trials

P = Parameters()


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


class PlainTrials(Trials):
    def require_viable(self, least_share: float) -> None:
        pass

    def survivors(self, count: int, runs: int, skip: int = 0) -> int:
        random = np.random.default_rng([*self.stream, count, skip])
        mates, targets, adjacent, _, births, deaths = Population(self.lattice, random).rules
        rules = mates, targets, adjacent, births, deaths
        return sum(plain_run(*rules, count, random) for _ in range(runs))


def protocol(kind: type[Trials], mus: tuple[float, ...]) -> tuple[float, np.ndarray]:
    start = time.perf_counter()
    bounds = [
        thresholds.search(
            kind(lattice(syndrome, mu, P), P.run_length(mu), [row, column]), P.protocol
        )[:2]
        for row, syndrome in enumerate(SYNDROMES)
        for column, mu in enumerate(mus)
    ]
    return time.perf_counter() - start, np.mean(bounds, axis=1)


def main() -> None:
    for kind in Trials, PlainTrials:
        protocol(kind, (0.05,))  # compiles
    (mine, found), (theirs, expected) = (protocol(kind, P.mus) for kind in (Trials, PlainTrials))
    gaps = found - expected
    print(
        f"  Velazquez Fig. 4: ours {mine:.3g} s | plain loop {theirs:.3g} s | "
        f"{theirs / mine:.3g}× faster | thresholds differ by {gaps.mean():.4f} "
        f"± {2 * gaps.std() / np.sqrt(gaps.size):.4f}"
    )
