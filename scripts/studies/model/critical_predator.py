"""The predator mobility above which the core's descendants keep a share of the front.

    ∂a/∂t = D_a ∂²a/∂x² + a (b₀ a/(a + θp) − d − γa)         Doublet et al.'s eq. A1
    ∂p/∂t = D_p ∂²p/∂x² + p (αθ a/(a + θp) − β₁ − β₂p)

The core's descendants a_c grow at the same rate per plant as a (eq. A2). Sparse plants grow at
r = b₀ − d, and their initial tail falls as exp(−λx).
"""

import math
from functools import lru_cache

import numpy as np
import xarray as xr

from scripts.doublet2023.model import parameters, predators
from scripts.studies.model.parameters import CriticalPredator
from scripts.studies.model.search import switch_point
from seedwave.arrays import reasons, with_uncertainty
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.progress import progress
from seedwave.quantity import NoAnswer, Quantity, Unreliable, attempt
from seedwave.solvers.limits import STAGES, long_time_limit

DEEPEST_TAIL = 520
MAP_DURATION = Key("study.map_duration")


class Parameters(parameters.Parameters):
    study: CriticalPredator = CriticalPredator()


def free_speed(p: Parameters) -> float:
    """The speed of plants that no predator reaches: D λ + r/λ, or 2√(Dr) for a steep tail."""
    a2 = p.invasion
    if a2.birth <= a2.death:
        raise NoAnswer("the plants die out even without predators")
    decay = min(a2.tail_decay, math.sqrt((a2.birth - a2.death) / a2.plant_diffusion))
    return a2.plant_diffusion * decay + (a2.birth - a2.death) / decay


@quantity()
def tail_bound(p: Parameters) -> Quantity:
    """Least D_p at which sparse predators outgrow the plants somewhere ahead of the front.

    Along x = vt the plants of eq. A1 go as exp(λ(c − v)t), and the predators as
    exp((g − v²/4D_p)t), with g = αθ − β₁. The ratio peaks at v = 2D_pλ, so that D_p = (λc − g)/λ².
    If that ray lies behind the front, it peaks at the front, and D_p = c²/4g.
    """
    a2, speed = p.invasion, free_speed(p)
    if a2.tail_decay**2 * a2.plant_diffusion >= a2.birth - a2.death:
        raise NoAnswer("the tail is too steep to pull the front")
    gain = a2.conversion * p.theta - a2.predator_death
    in_tail = (a2.tail_decay * speed - gain) / a2.tail_decay**2
    return exact(in_tail if 2 * in_tail * a2.tail_decay >= speed else speed**2 / (4 * gain))


def _run(
    p: Parameters, mobility: float, times: list[float], coarsening: float = 1, room: float = 1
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
    run = predators.simulate(
        wide, mobility, times, coarsening * p.study.spacing / p.spacing(mobility)
    )
    return [run.isel(time=index) for index in range(len(times))]


@lru_cache(maxsize=256)
def _search(p: Parameters, duration: float, coarsening: float, room: float) -> Quantity:
    study = p.study

    def is_kept(log_mobility: float) -> bool:
        times = [study.transient * duration, duration]
        run = _run(p, math.exp(log_mobility), times, coarsening, room)
        early, late = (predators.share_at_front(state, p) for state in run)
        return 0 < study.kept * early < late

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


@quantity(
    Family(),
    Family(".t{duration:g}", "as judged at one time", duration=Key("study.durations"), once=True),
    Family(
        ".t{duration:g}.wide",
        "as judged at one time on a wider domain",
        duration=MAP_DURATION,
        once=True,
        room=Key("study.widening"),
    ),
    Family(".theta{theta:g}", theta=Key("study.thetas"), duration=MAP_DURATION),
    Family(".tail{tail:g}", tail=Key("study.tails"), duration=MAP_DURATION),
)
def critical_mobility(
    p: Parameters, duration: float = 0, once: bool = False, room: float = 1, tail: float = 0
) -> Quantity:
    """Critical D_p.

    The least D_p with π(T) > `kept` π(`transient` T), where π = a_c/a at the front. Eq. A2.
    T is `duration`, or else the longest of `durations`. Unless it is judged only `once`, the
    uncertainty takes in twice the change since half the time, and a coarser grid.
    """
    p = p.changed({"invasion.tail_decay": tail}) if tail else p
    duration = duration or max(p.study.durations)
    best = _search(p, duration, 1, room)
    if once:
        return best
    earlier, coarse = (_search(p, duration / 2, coarsening, room) for coarsening in (1, 1.5))
    change = 2 * abs(best.value - earlier.value) + abs(coarse.value - earlier.value)
    return Quantity(best.value, best.uncertainty + change)


@quantity()
def free_speed_ratio(p: Parameters, coarsening: float) -> float:
    """Speed with predators too slow to overtake the tail, over the exact speed without them.

    Δx/Δt of the front of eq. A1 at D_p = `below_bound` × `tail_bound`, over D_a λ + r/λ.
    """
    return _speed(p, p.study.below_bound * tail_bound(p).value, coarsening) / free_speed(p)


@quantity()
def minimal_speed_ratio(p: Parameters, coarsening: float) -> float:
    """Speed just above the critical D_p, over the least speed without predators.

    Δx/Δt of the front of eq. A1 at `above_threshold` times the critical D_p, over 2√(D_a r).
    """
    mobility = p.study.above_threshold * critical_mobility(p, p.study.map_duration, once=True).value
    return _speed(p, mobility, coarsening) / free_speed(
        p.changed({"invasion.tail_decay": math.inf})
    )


@quantity()
def predator_growth(p: Parameters) -> Quantity:
    """Growth rate of sparse predators among dense plants.

    αθ − β₁, by eq. A1. Unless it is positive, the predators die out.
    """
    return exact(p.invasion.conversion * p.theta - p.invasion.predator_death, 1)


@quantity(Family(".t{time:g}", time=Key("study.probe_times")))
def predator_peak(p: Parameters, time: float, coarsening: float) -> float:
    """Greatest density of the predators, at D_p = `probe`.

    max p at that time, by eq. A1.
    """
    return float(_run(p, p.study.probe, [time], coarsening)[0].predators.max())


@quantity()
def core_share_kept(p: Parameters, coarsening: float) -> Quantity:
    """Long-time share of the core at the front, at D_p = `probe`.

    lim a_c/a at the front, by eq. A2.
    """
    run = _run(p, p.study.probe, (p.study.map_duration * STAGES[-3:]).tolist(), coarsening)
    return long_time_limit([predators.share_at_front(state, p) for state in run])


@quantity()
def visible_mobility(p: Parameters, coarsening: float) -> Quantity:
    """Least D_p at which the core keeps a share that matters.

    The least D_p with a_c/a > `visible` at the front, by eq. A2, at the last of `probe_times`.
    """

    def is_visible(mobility: float) -> bool:
        (state,) = _run(p, mobility, [max(p.study.probe_times)], coarsening)
        return predators.share_at_front(state, p) > p.study.visible

    if is_visible(p.study.lowest) or not is_visible(p.study.highest):
        raise NoAnswer("the share does not cross `visible` between the lowest and the highest D_p")
    return switch_point(is_visible, p.study.lowest, p.study.highest, p.study.precision)


def _speed(p: Parameters, mobility: float, coarsening: float) -> float:
    start, end = p.study.transient * p.study.map_duration, p.study.map_duration
    early, late = (
        predators.front(state, p) for state in _run(p, mobility, [start, end], coarsening)
    )
    return (late - early) / (end - start)


def dataset(p: Parameters) -> xr.Dataset:
    study, durations = p.study, sorted(p.study.durations)
    by_time = [attempt(critical_mobility, p, t, True) for t in progress(durations, "durations")]
    times = list(np.linspace(0, study.map_duration, 41)[1:])
    centre = by_time[-1].value if by_time[-1].value > 0 else math.sqrt(study.lowest * study.highest)
    mobilities = sorted({float(f"{factor * centre:.2g}") for factor in study.examples})

    def shares(mobility: float) -> tuple[list[float], str]:
        try:
            return [predators.share_at_front(state, p) for state in _run(p, mobility, times)], ""
        except NoAnswer as reason:
            return [math.nan] * len(times), str(reason)

    curves, failures = zip(*map(shares, mobilities), strict=True)
    meaning = "critical D_p; NaN for the reason given"
    result = xr.Dataset(
        with_uncertainty("by_duration", "duration", by_time, meaning)
        | {
            "by_duration_reason": reasons("duration", by_time),
            "share": labelled("mobility time", curves, "core's share at the front"),
            "share_reason": labelled("mobility", failures, "why a curve is missing"),
            "bound": labelled("", attempt(tail_bound, p).value, "bound from the tail"),
        },
        axes(
            duration=(durations, "run length"), mobility=(mobilities, "D_p"), time=(times, "time")
        ),
    )
    for name, key, values in (
        ("theta", "theta", sorted(study.thetas)),
        ("tail", "invasion.tail_decay", sorted(study.tails)),
    ):
        variants = [p.changed({key: value}) for value in values]
        cases = progress(variants, f"values of {name}")
        found = [attempt(critical_mobility, each, study.map_duration) for each in cases]
        bounds = [attempt(tail_bound, each).value for each in variants]
        result.coords[name] = labelled(name, values, f"value of {name}")
        result.update(with_uncertainty(f"by_{name}", name, found, meaning))
        result[f"by_{name}_reason"] = reasons(name, found)
        result[f"bound_by_{name}"] = labelled(
            name, bounds, "bound from the tail; NaN for a steep one"
        )
    return result
