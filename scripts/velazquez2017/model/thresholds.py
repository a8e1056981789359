"""Allee thresholds on the lattice, by the paper's protocol and by half-survival (Fig. 4).

    threshold = (ρ_lower + ρ_upper)/2     Section 2.3
    P(persist | ρ) = ½                    half-survival

From the starting density ρ_lower no run persists, and from ρ_upper enough of them do. The lattice
is that of Section 2.3; see syndromes.py.
"""

import math
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import xarray as xr

from scripts.velazquez2017.model import SYNDROMES
from scripts.velazquez2017.model.parameters import Parameters, Protocol
from scripts.velazquez2017.model.syndromes import UNSELECTIVE, lattice, stream
from seedwave.arrays import with_uncertainty
from seedwave.paper import Family, Key, axes, exact, quantity
from seedwave.paper.family import Measure
from seedwave.progress import progress
from seedwave.quantity import NoAnswer, Quantity, attempt, difference, ratio
from seedwave.solvers import persistence
from seedwave.solvers.persistence import Trials

BY_SYNDROME_AND_MU = (
    Family(".{syndrome}.mu{mu:g}", syndrome=SYNDROMES, mu=Key("mus")),
    Family(".{syndrome}", syndrome=SYNDROMES),
)
# From the highest threshold to the lowest, as Section 3.1 derives them.
PREDICTED_ORDER = ("abies", "null", "shorea", "barnacle")
RUNS = 100  # behind a chance to persist, which they give to ±0.1
# Both estimates draw on the same runs.
_trials = lru_cache(maxsize=64)(Trials)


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


def trials_of(p: Parameters, seed: int, syndrome: str) -> Trials:
    rules = lattice(syndrome, p.mu, p)
    return _trials(rules, p.run_length(p.mu), tuple(stream(seed, "survival", syndrome, rules)))


def dataset(p: Parameters, seed: int, syndrome: str, block: int = 0, blocks: int = 1) -> xr.Dataset:
    """One syndrome at every `blocks`-th death rate, so that the work can be shared among jobs."""
    mus = sorted(p.mus)[block::blocks]
    table = [
        [
            attempt(each, p.changed({"mu": mu}), seed, syndrome)
            for each in (threshold, half_survival)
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


def goes_with(measure: Measure, p: Parameters, syndrome: str, block: int, blocks: int) -> bool:
    """Whether the job that makes this piece of the dataset also computes the quantity."""
    usual = "abies" if measure.function is abies_effect else "barnacle"
    own, mu = measure.values.get("syndrome", usual), measure.values.get("mu")
    in_block = mu in sorted(p.mus)[block::blocks] if mu in p.mus else block == 0
    return in_block and syndrome == ("barnacle" if own == UNSELECTIVE else own)


@quantity(*BY_SYNDROME_AND_MU)
def threshold(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """Allee threshold by the paper's protocol.

    (ρ_lower + ρ_upper)/2, give or take half of their distance. Section 2.3. ρ_lower is the last
    starting density without a survivor, and ρ_upper the first with `protocol.survivors` of them.
    """
    lower, upper, _ = search(trials_of(p, seed, syndrome), p.protocol)
    return Quantity((lower + upper) / 2, (upper - lower) / 2)


@quantity(*BY_SYNDROME_AND_MU, Family(".{syndrome}", syndrome=UNSELECTIVE))
def half_survival(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """Starting density from which half of the runs persist.

    The ρ with P(persist | ρ) = ½, on the lattice of Section 2.3: death at rate μ, and a birth
    at rate β if a site drawn within the mating range is occupied and one drawn within the dispersal
    range is vacant. syndromes.py gives the ranges.
    """
    return persistence.half_survival(trials_of(p, seed, syndrome), p.precision)


@quantity(Family(".{syndrome}", syndrome="null"))
def protocol_runs(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """Runs that the protocol takes for one curve.

    Σ over μ of the runs from every starting density up to ρ_upper. Section 2.3.
    """
    runs = [
        search(trials_of(p.changed({"mu": mu}), seed, syndrome), p.protocol).runs for mu in p.mus
    ]
    # At each μ the first survivor may turn up two densities earlier or later.
    spread = 2 * (p.protocol.runs + p.protocol.further_runs)
    return Quantity(sum(runs), spread * len(runs) ** 0.5)


@quantity(Family(".{syndrome}", syndrome=("shorea", "barnacle")))
def late_advantage(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """Least gain over the null model in the chance to persist, at high death rates.

    min over μ of P(persist | ρ) less the same for the null model, on the lattice of Section 2.3.
    ρ is the threshold of eq. 1, from which the null model has about even chances. Up to five μ lie
    evenly from the last of `mus` to `late_mu` β.
    """
    highest = p.late_mu * p.beta
    mus = np.unique(np.linspace(min(p.highest_mu, highest), highest, 5).round(12))
    return min(_advantage(p.changed({"mu": mu}), seed, syndrome) for mu in mus)


@quantity(Family(".{syndrome}", syndrome=("shorea", "barnacle"), mu=Key("highest_mu")))
def last_advantage(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """Gain over the null model in the chance to persist, at the last death rate of Fig. 4.

    P(persist | ρ) less the same for the null model, on the lattice of Section 2.3. ρ is the
    threshold of eq. 1, from which the null model has about even chances.
    """
    return _advantage(p, seed, syndrome)


def _advantage(p: Parameters, seed: int, syndrome: str) -> Quantity:
    if 4 * p.mu >= p.beta:
        raise NoAnswer("the null model has no threshold at this death rate")
    count = round((1 - math.sqrt(1 - 4 * p.mu / p.beta)) / 2 * p.grid_side**2)
    own, null = (
        trials_of(p, seed, each).survivors(count, RUNS) / RUNS for each in (syndrome, "null")
    )
    variance = sum(max(share * (1 - share), 1 / RUNS) for share in (own, null)) / RUNS
    return Quantity(own - null, persistence.Z95 * math.sqrt(variance))


@quantity(Family(".{syndrome}", syndrome="barnacle"))
def excess_over_shorea(p: Parameters, seed: int, syndrome: str) -> Quantity:
    """Threshold less Shorea's, over the death rates of Fig. 4 at which both species persist.

    By default each is (ρ_lower + ρ_upper)/2 of Section 2.3, and the result is the mean gap, with a
    95 % interval from the scatter. `ranked_by` may choose the ρ with P(persist | ρ) = ½ instead,
    and then the mean gap, the greatest or the last.
    """
    estimate, gaps = threshold if p.ranked_by == "search" else half_survival, []
    for mu in sorted(p.mus):
        with suppress(NoAnswer):
            own, shorea = (estimate(p.changed({"mu": mu}), seed, s) for s in (syndrome, "shorea"))
            gaps.append(difference(own, shorea))
    if len(gaps) < 2:
        raise NoAnswer("there are under two death rates at which both species have a threshold")
    if p.ranked_by in ("search", "mean"):
        return persistence.sample_mean([gap.value for gap in gaps])
    return max(gaps) if p.ranked_by == "every_mu" else gaps[-1]


@quantity(Family(".mu{mu:g}", mu=(0.05, 0.1, 0.16, 0.18)))
def predicted_gap(p: Parameters, seed: int) -> Quantity:
    """Least gap between two thresholds on the lattice, in the direction that Section 3.1 predicts.

    Each is the ρ with P(persist | ρ) = ½. Section 3.1 has Abies > null > Shorea > barnacle.
    `concurring_in` chooses whether all of it counts, or only each place beside the null model.
    """
    pairs = list(pairwise(PREDICTED_ORDER))
    if p.concurring_in == "shifts":
        pairs[-1] = "null", "barnacle"
    found = {syndrome: half_survival(p, seed, syndrome) for syndrome in PREDICTED_ORDER}
    return min(difference(found[higher], found[lower]) for higher, lower in pairs)


@quantity(Family(".mu{mu:g}", mu=Key("mus")))
def abies_effect(p: Parameters, seed: int) -> Quantity:
    """Threshold of Abies less the null model's, as a share of the `negligible_beside`.

    Each is the ρ with P(persist | ρ) = ½, on the lattice of Section 2.3. The yardstick is the null
    model's threshold, what Shorea's lies below that, or the carrying capacity of eq. 1.
    """
    null = yardstick = half_survival(p, seed, "null")
    if p.negligible_beside == "shorea_effect":
        yardstick = difference(null, half_survival(p, seed, "shorea"))
    elif p.negligible_beside == "capacity":
        yardstick = exact((1 + math.sqrt(max(1 - 4 * p.mu / p.beta, 0))) / 2)
    return ratio(difference(half_survival(p, seed, "abies"), null), yardstick)


@quantity()
def unaggregated_excess(p: Parameters, seed: int) -> Quantity:
    """Threshold of barnacles that do not choose, less the highest of `other_species` species.

    Each is the ρ with P(persist | ρ) = ½, on the lattice of Section 2.3.
    """
    others = SYNDROMES if p.other_species == "all" else ("shorea", "barnacle")
    highest = max(half_survival(p, seed, each) for each in others)
    return difference(half_survival(p, seed, UNSELECTIVE), highest)
