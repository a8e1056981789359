"""System A2: plants and seed predators spread together (Appendix 2 and Fig. 8).

    ∂a/∂t = D_a ∂²a/∂x² + F,     F = a (b₀ (1 − f) − d) − γa²          eq. A1
    ∂p/∂t = D_p ∂²p/∂x² + G,     G = α a f − β₁p − β₂p²
    ∂a_c/∂t = D_a ∂²a_c/∂x² + (a_c/a) F                                eq. A2

f = θp/(a + θp) is the share of seeds eaten (eq. 5). a_c descends from the plants of the core.
"""

from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np
import xarray as xr
from scipy.interpolate import CubicSpline

from scripts.doublet2023.model.parameters import Parameters
from seedwave.arrays import Array
from seedwave.paper import Family, axes, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity
from seedwave.solvers import fronts
from seedwave.solvers.reaction_diffusion import Species, solve_reaction_diffusion

PREDATORS = ("none", "slow", "fast")
BY_PREDATOR = Family(".{predator}", predator=PREDATORS)


def growth(plants: Array, predators: Array, p: Parameters) -> tuple[Array, Array]:
    """F/a and G/p of system A1, with 1 − f(p/a) = a/(a + θp)."""
    a2 = p.invasion
    plants = plants + 1e-300  # where both have underflowed, this leaves plants free of predators
    escaping = plants / (plants + p.theta * predators)
    return (
        a2.birth * escaping - a2.death - a2.competition * plants,
        a2.conversion * p.theta * escaping
        - a2.predator_death
        - a2.predator_competition * predators,
    )


def simulate(
    p: Parameters, predator_diffusion: float | None, times: Sequence[float], coarsening: float = 1
) -> xr.Dataset:
    """The half x ≥ 0 of the even solution. A `predator_diffusion` of None means no predators."""
    a2, core, present = p.invasion, p.plants.core, predator_diffusion is not None
    diffusion = predator_diffusion or a2.plant_diffusion
    plants = Species(
        "plants",
        a2.plant_diffusion,
        lambda x: np.exp(-a2.tail_decay * np.maximum(x - core, 0)),
        origins=[(0, core)],
    )
    predators = Species("predators", diffusion, lambda x: present * (x < core) * 1.0)
    result = solve_reaction_diffusion(
        [plants, predators],
        partial(growth, p=p),
        domain=(0, a2.half_width),
        spacing=coarsening * p.spacing(diffusion),
        times=times,
    )
    return result.squeeze("plants_origin", drop=True).rename(plants_fractions="core")


def front(state: xr.Dataset, p: Parameters) -> float:
    return fronts.front_position(state.x.values, state.plants.values, p.invasion.front_level)


def share_at_front(state: xr.Dataset, p: Parameters) -> float:
    from_core = fronts.interpolate(state.x.values, state.core.values, front(state, p))
    return from_core / p.invasion.front_level


@lru_cache(maxsize=64)
def _final_state(p: Parameters, predator: str, coarsening: float) -> xr.Dataset:
    diffusion = None if predator == "none" else getattr(p.predator_diffusion, predator)
    return simulate(p, diffusion, [p.invasion.duration], coarsening).isel(time=0, drop=True)


def dataset(p: Parameters) -> xr.Dataset:
    x = np.linspace(0, p.invasion.half_width, 2001)
    states = [_final_state(p, predator, 1.0) for predator in PREDATORS]
    plants, predators, core = (
        np.array([np.interp(x, state.x, state[name]) for state in states])
        for name in ("plants", "predators", "core")
    )
    share = np.divide(core, plants, np.zeros_like(core), where=plants > 0)
    return xr.Dataset(
        {
            "plants": labelled("predator x", plants, "plant density a"),
            "predators": labelled("predator x", predators, "predator density p"),
            "core_share": labelled("predator x", share, "share a_c/a of plants from the core"),
        },
        axes(predator=(PREDATORS, "mobility of the predator"), x=(x, "position", "m")),
    )


@quantity(BY_PREDATOR, unit="m")
def front_position(p: Parameters, predator: str, coarsening: float) -> float:
    """Largest x at which a reaches the front level.

    a(t, x) = `invasion.front_level` at t = `invasion.duration`, where
    ∂a/∂t = D_a ∂²a/∂x² + a (b₀ a/(a + θp) − d − γa). Eq. A1.
    """
    return front(_final_state(p, predator, coarsening), p)


@quantity(BY_PREDATOR)
def front_core_share(p: Parameters, predator: str, coarsening: float) -> float:
    """Share of the plants at the front that descend from the core.

    ∂a_c/∂t = D_a ∂²a_c/∂x² + a_c (b₀ a/(a + θp) − d − γa), with a_c = a in the core at t = 0 and 0
    elsewhere. Eq. A2. Taken at t = `invasion.duration`, where a = `invasion.front_level`.
    """
    return share_at_front(_final_state(p, predator, coarsening), p)


@quantity(BY_PREDATOR)
def outer_core_share(p: Parameters, predator: str, coarsening: float) -> float:
    """Greatest share of the core's descendants between the core and the front.

    ∂a_c/∂t = D_a ∂²a_c/∂x² + a_c (b₀ a/(a + θp) − d − γa). Eq. A2. Taken at the time shown,
    from `invasion.beyond_core` outside the core up to the front.
    """
    state, start = _final_state(p, predator, coarsening), p.plants.core + p.invasion.beyond_core
    if (end := front(state, p)) <= start:
        raise NoAnswer("the front has not come as far as invasion.beyond_core")
    x = np.linspace(start, end, 2001)
    core, plants = CubicSpline(state.x, [state.core, state.plants], axis=1)(x)
    return float((core / plants).max())


@quantity(BY_PREDATOR)
def outer_mean_share(p: Parameters, predator: str, coarsening: float) -> float:
    """Share of all plants outside the core that descend from it.

    ∫ a_c dx / ∫ a dx over |x| > L at t = `invasion.duration`, where
    ∂a_c/∂t = D_a ∂²a_c/∂x² + a_c (b₀ a/(a + θp) − d − γa). Eq. A2.
    """
    state = _final_state(p, predator, coarsening)
    if front(state, p) <= p.plants.core:
        raise NoAnswer("the plants have not spread beyond the core")
    densities = CubicSpline(state.x, [state.core, state.plants], axis=1)
    core, plants = densities.integrate(p.plants.core, float(state.x[-1]))
    return float(core / plants)


@quantity(BY_PREDATOR)
def outer_share(p: Parameters, predator: str) -> Quantity:
    """Share of the core's descendants among the plants outside it.

    By `invasion.outside`, this is the greatest a_c/a at any place (`outer_core_share`), that of all
    plants together (`outer_mean_share`), or that at the front (`front_core_share`). Eq. A2.
    """
    shares = {
        "each_place": outer_core_share,
        "all_plants": outer_mean_share,
        "front": front_core_share,
    }
    return shares[p.invasion.outside](p, predator=predator)


@quantity(BY_PREDATOR)
def core_share_lasting(p: Parameters, predator: str, coarsening: float) -> float:
    """Part of the core's share of the front that is left after `invasion.later` times as long.

    a_c/a where a = `invasion.front_level`, at that later time over that at `invasion.duration`.
    Eq. A2. It is near 0 if the share is dying away, and near 1 if the front keeps it.
    """
    longer = p.changed({"invasion.duration": p.invasion.later * p.invasion.duration})
    late, early = (share_at_front(_final_state(q, predator, coarsening), q) for q in (longer, p))
    if not early > 0:
        raise NoAnswer("the core has no share of the front")
    return late / early
