"""The plant density, and the Allee effect that predation induces (Section 3.1, Figs 1 and 3)."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import xarray as xr

from seedwave.arrays import Profile, axes, labelled
from seedwave.models.doublet2023 import seeds
from seedwave.models.doublet2023.parameters import Parameters
from seedwave.quantity import Measure, Quantity, exact

CURVES = (*seeds.SCENARIOS, "proportional", "proportional_masting")
DENSITIES = np.linspace(0, 1, 201)[1:]
# Examples of assumptions 3 and 4, beyond the constant and the proportional response.
RESPONSES: dict[str, Profile] = {"sublinear": np.sqrt, "superlinear": np.square}


def dataset(p: Parameters) -> xr.Dataset:
    x = np.linspace(-1, 1, 1201) * (p.plants.core + 5 * p.plants.decay_length)
    curves = [seeds.per_plant(DENSITIES, scenario, p) for scenario in CURVES]
    return xr.Dataset(
        {
            "plants": labelled(
                "x", np.exp(seeds.log_plant_density(x, p.plants)), "plant density a"
            ),
            "per_plant": labelled("scenario density", curves, "viable seeds per plant"),
        },
        axes(
            x=(x, "position", "m"),
            scenario=(CURVES, "predation scenario"),
            density=(DENSITIES, "plant density a"),
        ),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    yearly = seeds.crops(p.masting)

    def at_capacity(scenario: str) -> Quantity:
        return exact(seeds.per_plant(np.ones(1), scenario, p)[0])

    def slope(response: Profile, masting: bool, pick: np.ufunc) -> Quantity:
        curve = seeds.viable_seeds_per_plant(
            DENSITIES,
            lambda a: p.mu * response(a),
            theta=p.theta,
            crops=yearly if masting else [yearly.mean()],
            diapause=p.masting.diapause,
        )
        step = DENSITIES[1] - DENSITIES[0]
        return exact(pick.reduce(np.diff(curve)) / step, yearly.mean() / step)

    mean_sine = yearly.mean() / p.masting.scale - p.masting.epsilon
    yield Measure("mean_sine", "Mean of |sin(πk/T)| over a period", partial(exact, mean_sine, 1))
    yield Measure(
        "mean_sine.continuous", "Mean of |sin| over all phases", partial(exact, 2 / np.pi)
    )
    for scenario in CURVES:
        meaning = "Viable seeds per plant at a = 1"
        yield Measure(f"seeds_per_plant.{scenario}", meaning, partial(at_capacity, scenario))
    for scenario in "homogeneous", "masting":
        sparse = partial(exact, seeds.per_plant(np.full(1, 1e-9), scenario, p)[0])
        yield Measure(f"sparse_seeds_per_plant.{scenario}", "The same at a = 10⁻⁹", sparse)
    for crop, masting in ("steady", False), ("masting", True):
        yield Measure(
            f"least_slope.sublinear.{crop}",
            "Least slope of s/a against a, for μ(a) = μ√a",
            partial(slope, RESPONSES["sublinear"], masting, np.minimum),
        )
        yield Measure(
            f"greatest_slope.superlinear.{crop}",
            "Greatest slope of s/a against a, for μ(a) = μa²",
            partial(slope, RESPONSES["superlinear"], masting, np.maximum),
        )
