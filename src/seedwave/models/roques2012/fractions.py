"""Fractions in a wave (Fig. 1), and in a population that starts as a step (Fig. 2)."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import pairwise

import numpy as np
import xarray as xr
from scipy.special import expit

from seedwave.arrays import axes, labelled
from seedwave.models.roques2012 import waves
from seedwave.models.roques2012.parameters import Parameters, margin
from seedwave.quantity import Measure, NoAnswer, exact, refined
from seedwave.solvers.grid import restricted


def origins(p: Parameters) -> list[tuple[float, float]]:
    boundaries = np.linspace(p.start.first_boundary, 0, p.start.fractions)
    return list(pairwise([p.start.left_end, *boundaries]))


def from_step(p: Parameters, case: str, times: Sequence[float], spacing: float) -> xr.Dataset:
    rho = waves.threshold(case, p)
    reach = waves.wave_speed(rho) * times[-1] + (margin(times[-1]) if rho is None else 30)
    return waves.simulate(
        rho,
        restricted(np.ones_like, (p.start.left_end, 0)),
        origins(p),
        domain=(p.start.left_end - reach, reach),
        spacing=spacing,
        times=times,
    )


def _duration(case: str, p: Parameters) -> float:
    return p.duration.kpp if case == "kpp" else p.duration.allee


@lru_cache(maxsize=64)
def final_state(p: Parameters, case: str, coarsening: float) -> xr.Dataset:
    return from_step(p, case, [_duration(case, p)], coarsening / p.resolution).isel(time=0)


def dataset(p: Parameters) -> xr.Dataset:
    states = [final_state(p, case, 1.0) for case in waves.CASES]
    x = np.linspace(min(s.x.values[0] for s in states), max(s.x.values[-1] for s in states), 2001)
    fractions = [[np.interp(x, state.x, v) for v in state.u_fractions.values] for state in states]
    profiles = []
    for case, state in zip(waves.CASES, states, strict=True):
        try:
            profiles.append(waves.wave_profile(waves.threshold(case, p))(x - waves.front(state)))
        except NoAnswer:
            profiles.append(0 * x)

    # Fig. 1 is a sketch: a wave whose shares change smoothly from one fraction to the next.
    z = np.linspace(-24, 10, 341)
    right_of = [1 + 0 * z, *(expit((z - edge) / 1.5) for edge in range(-19, 0, 4)), 0 * z]
    sketch = -np.diff(right_of, axis=0) * waves.wave_profile(0.25)(z)
    return xr.Dataset(
        {
            "fractions": labelled("case fraction x", fractions, "density of a fraction"),
            "wave": labelled("case x", profiles, "wave profile U at the front; 0 without a front"),
            "time": labelled("case", [_duration(case, p) for case in waves.CASES], "time shown"),
            "origin": labelled("fraction end", origins(p), "interval on which a fraction starts"),
            "sketch": labelled("layer z", sketch, "density of a fraction in the sketched wave"),
        },
        axes(
            case=(waves.CASES, "growth function"),
            fraction=(range(1, p.start.fractions + 1), "neutral fraction"),
            end=(["left", "right"], "end of an interval"),
            x=(x, "position"),
            layer=(range(1, 7), "neutral fraction of the sketch"),
            z=(z, "position relative to the front"),
        ),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    def read(observable: Callable[[xr.Dataset], float], case: str, coarsening: float) -> float:
        return observable(final_state(p, case, coarsening))

    def mismatch(rho: float | None, state: xr.Dataset) -> float:
        z = state.x.values - waves.front(state)
        return np.abs(state.u.values - waves.wave_profile(rho)(z))[z > -10].max()

    def lead(state: xr.Dataset) -> float:
        shares = waves.shares_at_front(state)
        return shares[-1] - shares[:-1].max()

    for case in waves.CASES:
        rho = waves.threshold(case, p)
        observables: list[tuple[str, str, Callable[[xr.Dataset], float]]] = [
            ("front_position", "Largest x with u = ½", waves.front),
            ("rightmost_share", "v^N/u at the front", lambda s: waves.shares_at_front(s)[-1]),
            ("least_share", "Least v^k/u at the front", lambda s: waves.shares_at_front(s).min()),
            ("rightmost_lead", "v^N/u less the next largest share at the front", lead),
            ("profile_mismatch", "Largest |u − U| around the front", partial(mismatch, rho)),
        ]
        for name, meaning, observable in observables:
            yield Measure(
                f"{name}.{case}", meaning, partial(refined, partial(read, observable, case))
            )
        if rho is not None:
            yield Measure(f"alpha_max.{case}", "Eq. 9", partial(exact, waves.alpha_max(rho), 1))
            share = partial(exact, waves.share_left_of(0, rho))
            yield Measure(f"share_left_of_0.{case}", "p(α) at α = 0, from eq. 8", share)
