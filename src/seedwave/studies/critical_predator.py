"""The predator mobility above which the core's descendants keep a share of the front."""

import math
from collections.abc import Iterator
from functools import lru_cache, partial

import numpy as np
import xarray as xr

from seedwave.arrays import axes, labelled, with_uncertainty
from seedwave.config.model import Config
from seedwave.config.studies import CriticalPredator
from seedwave.models.doublet2023 import predators
from seedwave.models.doublet2023.parameters import Parameters
from seedwave.progress import progress
from seedwave.quantity import Measure, NoAnswer, Quantity, Unreliable, attempt, exact, refined
from seedwave.studies.search import switch_point

DEEPEST_TAIL = 520
EXAMPLES = (0.8, 0.9, 1.1, 1.2)  # mobilities drawn over time, relative to the critical one


def free_speed(p: Parameters) -> float:
    """The speed of plants that no predator reaches: D λ + r/λ, or 2√(Dr) for a steep tail."""
    a2 = p.invasion
    if a2.birth <= a2.death:
        raise NoAnswer("the plants die out even without predators")
    decay = min(a2.tail_decay, math.sqrt((a2.birth - a2.death) / a2.plant_diffusion))
    return a2.plant_diffusion * decay + (a2.birth - a2.death) / decay


def tail_bound(p: Parameters) -> float:
    """The least D_p at which sparse predators outgrow the plants somewhere ahead of the front.

    Along x = vt the plants go as exp(λ(c − v)t), and the predators as exp((g − v²/4D_p)t), with
    g = αθ − β₁. The ratio peaks at v = 2D_pλ, or at the front if that ray lies behind it.
    """
    a2, speed = p.invasion, free_speed(p)
    if a2.tail_decay**2 * a2.plant_diffusion >= a2.birth - a2.death:
        raise NoAnswer("the tail is too steep to pull the front")
    gain = a2.conversion * p.theta - a2.predator_death
    in_tail = (a2.tail_decay * speed - gain) / a2.tail_decay**2
    return in_tail if 2 * in_tail * a2.tail_decay >= speed else speed**2 / (4 * gain)


def _exact_bound(p: Parameters) -> Quantity:
    return exact(tail_bound(p))


def _run(
    p: Parameters, mobility: float, times: list[float], spacing: float, room: float = 1
) -> list[xr.Dataset]:
    a2 = p.invasion
    # The front descends from plants that start this many decay lengths down the tail.
    depth = a2.tail_decay * (free_speed(p) - 2 * a2.plant_diffusion * a2.tail_decay) * times[-1]
    if depth > DEEPEST_TAIL:
        raise Unreliable(
            "a run so long draws on a part of the tail that floating point cannot hold"
        )
    width = room * (p.plants.core + free_speed(p) * times[-1] + 30 / min(p.invasion.tail_decay, 1))
    wide = p.changed({"invasion.half_width": width})
    run = predators.simulate(wide, mobility, times, spacing / p.spacing(mobility))
    return [run.isel(time=index) for index in range(len(times))]


@lru_cache(maxsize=256)
def critical_mobility(
    p: Parameters, study: CriticalPredator, duration: float, coarsening: float = 1, room: float = 1
) -> Quantity:
    """A share counts as kept if the second half of the run takes less than half of it."""

    def is_kept(log_mobility: float) -> bool:
        times, spacing = [duration / 2, duration], coarsening * study.spacing
        run = _run(p, math.exp(log_mobility), times, spacing, room)
        early, late = (predators.share_at_front(state, p) for state in run)
        return 0 < early < 2 * late

    # Fast predators are the costly ones to simulate, so the bracket grows from below.
    low = math.log(study.lowest)
    if is_kept(low):
        raise NoAnswer(f"the core keeps a share even at D_p = {study.lowest:g}")
    while not is_kept(low + 0.5):
        low += 0.5
        if low > math.log(study.highest):
            raise NoAnswer(f"the core's share is lost up to D_p = {study.highest:g}")
    logarithm = switch_point(is_kept, low, low + 0.5, study.precision)
    mobility = math.exp(logarithm.value)
    return Quantity(mobility, mobility * math.expm1(logarithm.uncertainty))


def converged(p: Parameters, study: CriticalPredator, duration: float) -> Quantity:
    """Its uncertainty takes in twice the change since half the time, and a coarser grid."""
    best, earlier = (critical_mobility(p, study, time) for time in (duration, duration / 2))
    coarse = critical_mobility(p, study, duration / 2, 1.5)
    change = 2 * abs(best.value - earlier.value) + abs(coarse.value - earlier.value)
    return Quantity(best.value, best.uncertainty + change)


def _variants(config: Config) -> dict[str, dict[float, Parameters]]:
    p, study = config.doublet2023, config.studies.critical_predator
    return {
        "theta": {each: p.changed({"theta": each}) for each in sorted(study.thetas)},
        "tail": {each: p.changed({"invasion.tail_decay": each}) for each in sorted(study.tails)},
    }


def dataset(config: Config) -> xr.Dataset:
    p, study = config.doublet2023, config.studies.critical_predator
    durations = sorted(study.durations)
    by_time = [
        attempt(partial(critical_mobility, p, study, t)) for t in progress(durations, "durations")
    ]
    times = list(np.linspace(0, study.map_duration, 41)[1:])
    centre = by_time[-1].value if by_time[-1].value > 0 else math.sqrt(study.lowest * study.highest)
    mobilities = [float(f"{factor * centre:.2g}") for factor in EXAMPLES]

    def shares(mobility: float) -> list[float]:
        try:
            return [predators.share_at_front(s, p) for s in _run(p, mobility, times, study.spacing)]
        except NoAnswer:
            return [math.nan] * len(times)

    meaning = "critical D_p; NaN if there is none"
    result = xr.Dataset(
        with_uncertainty("by_duration", "duration", by_time, meaning)
        | {
            "share": labelled(
                "mobility time", list(map(shares, mobilities)), "core's share at the front"
            ),
            "bound": labelled("", attempt(partial(_exact_bound, p)).value, "bound from the tail"),
        },
        axes(
            duration=(durations, "run length"), mobility=(mobilities, "D_p"), time=(times, "time")
        ),
    )
    for key, variants in _variants(config).items():
        cases = progress(list(variants.values()), f"values of {key}")
        found = [attempt(partial(converged, each, study, study.map_duration)) for each in cases]
        bounds = [attempt(partial(_exact_bound, each)).value for each in variants.values()]
        result.coords[key] = labelled(key, list(variants), f"value of {key}")
        result.update(with_uncertainty(f"by_{key}", key, found, meaning))
        result[f"bound_by_{key}"] = labelled(
            key, bounds, "bound from the tail; NaN for a steep one"
        )
    return result


def measures(config: Config) -> Iterator[Measure]:
    p, study = config.doublet2023, config.studies.critical_predator
    meaning, time = "Critical D_p", study.map_duration

    def speed(mobility: float, coarsening: float) -> float:
        run = _run(p, mobility, [time / 2, time], coarsening * study.spacing)
        early, late = (predators.front(state, p) for state in run)
        return (late - early) / (time / 2)

    def below_bound(coarsening: float) -> float:
        return speed(tail_bound(p) / 2, coarsening) / free_speed(p)

    def above_threshold(coarsening: float) -> float:
        steep = p.changed({"invasion.tail_decay": math.inf})
        return speed(1.05 * critical_mobility(p, study, time).value, coarsening) / free_speed(steep)

    yield Measure("critical_mobility", meaning, partial(converged, p, study, max(study.durations)))
    yield Measure("tail_bound", "Least D_p that can overtake the tail", partial(_exact_bound, p))
    check = "Speed at half that D_p, over the exact speed without predators"
    yield Measure("free_speed_ratio", check, partial(refined, below_bound))
    check = "Speed 5 % above the critical D_p, over 2√(Dr)"
    yield Measure("minimal_speed_ratio", check, partial(refined, above_threshold))
    for duration in study.durations:
        compute = partial(critical_mobility, p, study, duration)
        yield Measure(
            f"critical_mobility.t{duration:g}", f"{meaning} as judged at one time", compute
        )
    compute = partial(critical_mobility, p, study, time, 1, 2)
    yield Measure(
        f"critical_mobility.t{time:g}.wide", "The same, on a domain twice as wide", compute
    )
    for key, variants in _variants(config).items():
        for value, each in variants.items():
            compute = partial(converged, each, study, time)
            yield Measure(f"critical_mobility.{key}{value:g}", meaning, compute)
