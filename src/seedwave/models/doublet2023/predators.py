"""System A2: plants and seed predators spread together (Appendix 2 and Fig. 8)."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, labelled
from seedwave.models.doublet2023.parameters import Parameters
from seedwave.quantity import Measure, refined
from seedwave.solvers.compiled import Law, law
from seedwave.solvers.fronts import front_position, interpolate
from seedwave.solvers.reaction_diffusion import Species, solve_reaction_diffusion

PREDATORS = ("none", "slow", "fast")


@law
def _growth(state: Array, constants: Array, rates: Array) -> None:
    """F/a and G/p of system A1, with 1 − f(p/a) = a/(a + θp)."""
    theta, birth, death, competition, conversion, predator_death, predator_competition = constants
    for i in range(state.shape[1]):
        # Where both have underflowed, the tiny term leaves the plants free of predators.
        plants, predators = max(state[0, i], 0.0) + 1e-300, max(state[1, i], 0.0)
        escaping = plants / (plants + theta * predators)
        rates[0, i] = birth * escaping - death - competition * plants
        rates[1, i] = (
            conversion * theta * escaping - predator_death - predator_competition * predators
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
    plant_rates = a2.birth, a2.death, a2.competition
    predator_rates = a2.conversion, a2.predator_death, a2.predator_competition
    result = solve_reaction_diffusion(
        [plants, predators],
        Law(_growth, (p.theta, *plant_rates, *predator_rates)),
        domain=(0, a2.half_width),
        spacing=coarsening * p.spacing(diffusion),
        times=times,
        fastest_rate=p.fastest_rate(),
    )
    return result.squeeze("plants_origin", drop=True).rename(plants_fractions="core")


def front(state: xr.Dataset, p: Parameters) -> float:
    return front_position(state.x.values, state.plants.values, p.invasion.front_level)


def share_at_front(state: xr.Dataset, p: Parameters) -> float:
    return interpolate(state.x.values, state.core.values, front(state, p)) / p.invasion.front_level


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
        axes(predator=(PREDATORS, "mobility of the predator"), x=(x, "position")),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    def read(
        observable: Callable[[xr.Dataset, Parameters], float], predator: str, c: float
    ) -> float:
        return observable(_final_state(p, predator, c), p)

    for predator in PREDATORS:
        for name, meaning, observable in (
            ("front_position", "Largest x at which a reaches the front level", front),
            ("front_core_share", "a_c/a at the front", share_at_front),
        ):
            compute = partial(refined, partial(read, observable, predator))
            yield Measure(f"{name}.{predator}", meaning, compute)
