"""Fractions in a wave (Fig. 1), and in a population that starts as a step (Fig. 2).

    ∂u/∂t = ∂²u/∂x² + u g(u),  ∂v^k/∂t = ∂²v^k/∂x² + v^k g(u)     eqs. 1 and 2

The fractions v^1 … v^N start side by side, and add up to u. The case `kpp` has g = 1 − u. The cases
`weak` and `strong` have g = (1 − u)(u − ρ). The front is the largest x with u = `front_level`.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np
import xarray as xr
from scipy.interpolate import CubicSpline
from scipy.optimize import minimize_scalar
from scipy.special import expit

from scripts.roques2012.model import waves
from scripts.roques2012.model.parameters import Parameters, margin
from seedwave.paper import Family, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity, ratio
from seedwave.solvers.grid import within
from seedwave.solvers.limits import STAGES, long_time_limit

BY_CASE = Family(".{case}", case=waves.CASES)
BY_ALLEE_CASE = Family(".{case}", case=waves.ALLEE_CASES)


def origins(p: Parameters) -> list[tuple[float, float]]:
    boundaries = np.linspace(p.start.first_boundary, 0, p.start.fractions)
    return list(pairwise([p.start.left_end, *boundaries]))


def from_step(p: Parameters, case: str, times: Sequence[float], spacing: float) -> xr.Dataset:
    rho = waves.threshold(case, p)
    reach = waves.wave_speed(rho) * times[-1] + (margin(times[-1]) if rho is None else 30)
    return waves.simulate(
        rho,
        lambda x: within(x, (p.start.left_end, 0)),
        origins(p),
        domain=(p.start.left_end - reach, reach),
        spacing=spacing,
        times=times,
    )


def _duration(case: str, p: Parameters) -> float:
    return p.duration.kpp if case == "kpp" else p.duration.allee


@lru_cache(maxsize=64)
def _stages(p: Parameters, case: str, coarsening: float) -> list[xr.Dataset]:
    run = from_step(p, case, (_duration(case, p) * STAGES).tolist(), coarsening / p.resolution)
    return [run.sel(time=time) for time in run.time]


def final_state(p: Parameters, case: str, coarsening: float) -> xr.Dataset:
    return _stages(p, case, coarsening)[-1]


def dataset(p: Parameters) -> xr.Dataset:
    states = [final_state(p, case, 1.0) for case in waves.CASES]
    x = np.linspace(min(s.x.values[0] for s in states), max(s.x.values[-1] for s in states), 2001)
    fractions = [[np.interp(x, state.x, v) for v in state.u_fractions.values] for state in states]
    profiles, shares = [], []
    for case, state in zip(waves.CASES, states, strict=True):
        try:
            shares.append(waves.shares_at_front(state, p.front_level))
        except NoAnswer:
            shares.append(np.zeros(p.start.fractions))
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
            "share": labelled("case fraction", shares, "share v/u at the front; 0 without a front"),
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


@quantity(BY_CASE)
def front_position(p: Parameters, case: str, coarsening: float) -> float:
    """Position of the front in Fig. 2.

    The largest x with u = `front_level`, where ∂u/∂t = ∂²u/∂x² + u g(u). Eq. 1.
    """
    return waves.front(final_state(p, case, coarsening), p.front_level)


@quantity(BY_CASE)
def rightmost_share(p: Parameters, case: str, coarsening: float) -> float:
    """Share of the rightmost fraction at the front.

    v^N/u, where ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2.
    """
    return waves.shares_at_front(final_state(p, case, coarsening), p.front_level)[-1]


@quantity(BY_CASE)
def least_share(p: Parameters, case: str, coarsening: float) -> float:
    """Least share of a fraction at the front.

    min_k v^k/u, where ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2.
    """
    return waves.shares_at_front(final_state(p, case, coarsening), p.front_level).min()


@quantity(BY_CASE)
def least_share_ratio(p: Parameters, case: str) -> Quantity:
    """Least share of a fraction at the front, over the `least_kept` that counts as large.

    min_k v^k/u, where ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2.
    """
    return ratio(least_share(p, case), exact(p.least_kept))


@quantity(BY_CASE)
def mean_speed(p: Parameters, case: str) -> Quantity:
    """Mean speed of the front up to the time shown in Fig. 2.

    The `front_position` over that time, where ∂u/∂t = ∂²u/∂x² + u g(u). Eq. 1.
    """
    return ratio(front_position(p, case), exact(_duration(case, p)))


@quantity(BY_CASE)
def rightmost_lead(p: Parameters, case: str, coarsening: float) -> float:
    """Share of the rightmost fraction at the front, less the largest of the others.

    (v^N − max_{k<N} v^k)/u, where ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2.
    """
    shares = waves.shares_at_front(final_state(p, case, coarsening), p.front_level)
    return shares[-1] - shares[:-1].max()


@quantity(BY_CASE)
def profile_mismatch(p: Parameters, case: str, coarsening: float) -> float:
    """Largest |u − U| around the front.

    U″ + cU′ + U g(U) = 0 is the travelling wave of eq. 1. It is laid on u where both are ½, and
    they are compared from `profile_window` behind that place onwards.
    """
    return _mismatch(final_state(p, case, coarsening), case, p)


@quantity(BY_CASE)
def limit_mismatch(p: Parameters, case: str, coarsening: float, wave: str = "") -> Quantity:
    """Long-time limit of the greatest distance from the travelling wave's shape.

    U″ + cU′ + U g(U) = 0 is the travelling wave of eq. 1, or that of the case `wave`.
    """
    values = [_mismatch(state, wave or case, p) for state in _stages(p, case, coarsening)[2:]]
    return long_time_limit(values, waves.powers(case))


@quantity(BY_CASE)
def others_share(p: Parameters, case: str, coarsening: float) -> Quantity:
    """Long-time share at the front of all fractions but the rightmost.

    lim 1 − v^N/u, where ∂v/∂t = ∂²v/∂x² + v g(u). Eq. 2.
    """
    states = _stages(p, case, coarsening)[2:]
    shares = [waves.shares_at_front(state, p.front_level)[:-1].sum() for state in states]
    return long_time_limit(shares, waves.powers(case)[:1])


@quantity(BY_CASE)
def differentiation(p: Parameters, case: str, coarsening: float) -> float:
    """Share of the diversity that lies between places.

    F_ST = 1 − ⟨H(x)⟩/H(⟨π⟩), with H = 1 − Σ_k π_k² and π_k = v^k/u of eq. 2. The means ⟨ ⟩ run over
    the stretch from x = `pattern_start` to the front.
    """
    state = final_state(p, case, coarsening)
    if (front := waves.front(state, p.front_level)) <= p.pattern_start:
        raise NoAnswer("the front has not passed pattern_start")
    x = np.linspace(max(p.pattern_start, p.start.left_end), front, 4001)[1::2]
    densities = CubicSpline(state.x, state.u_fractions, axis=1)(x)
    shares = densities / densities.sum(axis=0)
    return 1 - (1 - (shares**2).sum(axis=0).mean()) / (1 - (shares.mean(axis=1) ** 2).sum())


def _mismatch(state: xr.Dataset, case: str, p: Parameters) -> float:
    z, wave = state.x.values - waves.front(state), waves.wave_profile(waves.threshold(case, p))
    return np.abs(state.u.values - wave(z))[z > -p.profile_window].max()


@quantity(BY_ALLEE_CASE)
def alpha_max(p: Parameters, case: str) -> Quantity:
    """The starting position that contributes most to the wave.

    α_max = √2 ln((1 − 2ρ)/(1 + 2ρ)). Eq. 9.
    """
    return exact(waves.alpha_max(p.rho.at(case)), 1)


@quantity()
def alpha_max_retreat(p: Parameters, towards: float = 0.5) -> Quantity:
    """Shift of the best starting place each time that ρ comes ten times nearer to ½.

    That place is the peak of p′(α) ∝ U²(α) exp(cα), from eq. 8. It is found by a search, without
    eq. 9. The shift tends to 0 if the place has a finite limit as ρ goes `towards` a value.
    """

    def peak(rho: float) -> float:
        wave, speed = waves.wave_profile(rho), waves.wave_speed(rho)
        return minimize_scalar(lambda x: -2 * np.log(wave(x)) - speed * x, bounds=(-40, 10)).x

    before, last = np.diff([peak(towards - gap) for gap in (1e-4, 1e-5, 1e-6)])
    # So flat a peak is placed only to about 1e-4.
    return Quantity(last, abs(last - before) + 1e-4)


@quantity(BY_ALLEE_CASE)
def share_left_of_0(p: Parameters, case: str) -> Quantity:
    """Share of the wave that descends from left of its centre.

    p(α) = ∫_{x<α} U² exp(cx) dx / ∫ U² exp(cx) dx at α = 0. Eq. 8.
    """
    return exact(waves.share_left_of(0, p.rho.at(case)))
