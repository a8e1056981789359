"""Allee thresholds on the lattice, by the paper's protocol and by half-survival (Fig. 4)."""

from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
import xarray as xr

from seedwave.arrays import axes, with_uncertainty
from seedwave.models.velazquez2017 import SYNDROMES
from seedwave.models.velazquez2017.parameters import Parameters, Protocol
from seedwave.models.velazquez2017.syndromes import UNSELECTIVE, lattice, stream
from seedwave.progress import progress
from seedwave.quantity import Measure, NoAnswer, Quantity, attempt
from seedwave.solvers.persistence import Trials, half_survival


class Bounds(NamedTuple):
    lower: float
    upper: float
    runs: int


def search(trials: Trials, protocol: Protocol) -> Bounds:
    """Section 2.3: the last density without a survivor, and the first with enough of them."""
    trials.require_viable(protocol.survivors / protocol.runs)
    lower, runs = None, 0
    for level in range(1, int(1 / protocol.step + 1e-9) + 1):
        count = round(level * protocol.step * trials.lattice.sites)
        persisting = any_persisting = trials.survivors(count, protocol.runs)
        runs += protocol.runs
        if lower is None and not persisting:
            any_persisting = trials.survivors(count, protocol.further_runs, skip=protocol.runs)
            runs += protocol.further_runs
        if lower is None and any_persisting:
            lower = (level - 1) * protocol.step
        if lower is not None and persisting >= protocol.survivors:
            return Bounds(lower, level * protocol.step, runs)
    raise NoAnswer("there is no threshold: too few runs persist from any density")


@lru_cache(maxsize=64)
def trials_of(p: Parameters, seed: int, syndrome: str, mu: float) -> Trials:
    entropy = stream(seed, "survival", syndrome, mu)
    return Trials(lattice(syndrome, mu, p), p.run_length(mu), entropy)


def by_protocol(p: Parameters, seed: int, syndrome: str, mu: float) -> Quantity:
    """The mean of the two bounds, give or take half of their distance."""
    lower, upper, _ = search(trials_of(p, seed, syndrome, mu), p.protocol)
    return Quantity((lower + upper) / 2, (upper - lower) / 2)


def by_half_survival(p: Parameters, seed: int, syndrome: str, mu: float) -> Quantity:
    return half_survival(trials_of(p, seed, syndrome, mu), p.precision)


def dataset(p: Parameters, seed: int, syndrome: str, block: int = 0, blocks: int = 1) -> xr.Dataset:
    """One syndrome at every `blocks`-th death rate, so that the work can be shared among jobs."""
    mus = sorted(p.mus)[block::blocks]
    table = [
        [
            attempt(partial(estimate, p, seed, syndrome, mu))
            for estimate in (by_protocol, by_half_survival)
        ]
        for mu in progress(mus, f"death rates of {syndrome}")
    ]
    protocol, half = np.array(table, dtype=object).reshape(1, -1, 2, 3).transpose(2, 0, 1, 3)
    missing = "; NaN if there is no threshold"
    return xr.Dataset(
        with_uncertainty(
            "threshold", "syndrome mu", protocol, f"threshold by the protocol{missing}"
        )
        | with_uncertainty("half_survival", "syndrome mu", half, f"half-survival density{missing}"),
        axes(syndrome=([syndrome], "ranges of mating and dispersal"), mu=(mus, "death rate μ")),
    )


def measures(
    p: Parameters, seed: int, syndrome: str | None = None, block: int = 0, blocks: int = 1
) -> Iterator[Measure]:
    def protocol_runs(syndrome: str) -> Quantity:
        runs = [search(trials_of(p, seed, syndrome, mu), p.protocol).runs for mu in p.mus]
        # At each μ the first survivor may turn up two densities earlier or later.
        spread = 2 * (p.protocol.runs + p.protocol.further_runs)
        return Quantity(sum(runs), spread * len(runs) ** 0.5)

    rates = {f".mu{mu:g}": mu for mu in sorted(p.mus)[block::blocks]}
    half = "Starting density from which half of the runs persist"
    for each in [syndrome] if syndrome else SYNDROMES:
        for suffix, mu in (rates | ({} if block else {"": p.mu})).items():
            point = p, seed, each, mu
            yield Measure(f"half_survival.{each}{suffix}", half, partial(by_half_survival, *point))
            meaning = "Allee threshold by the paper's protocol"
            yield Measure(f"threshold.{each}{suffix}", meaning, partial(by_protocol, *point))
        if each == "null" and not block:
            runs = partial(protocol_runs, each)
            yield Measure("protocol_runs.null", "Runs that the protocol takes for one curve", runs)
        if each == "barnacle" and not block:
            compute = partial(by_half_survival, p, seed, UNSELECTIVE, p.mu)
            yield Measure(f"half_survival.{UNSELECTIVE}", f"{half}: no choice of site", compute)
