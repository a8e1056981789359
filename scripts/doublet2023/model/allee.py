"""The plant density, and the Allee effect that predation induces (Section 3.1, Figs 1 and 3).

    s̄/a = (1/T) Σ_k r_k² a / (r_k a + θ μ(a) r_{k−d})     eq. 7; for a constant μ, eqs. 11 and 13

There is an Allee effect if s̄/a rises with a.
"""

import numpy as np
import xarray as xr
from scipy.integrate import quad

from scripts.doublet2023.model import seeds
from scripts.doublet2023.model.parameters import Parameters
from scripts.doublet2023.model.seeds import ALL_SCENARIOS
from seedwave.models.viable_seeds import viable_seeds_per_plant
from seedwave.paper import Family, axes, exact, labelled, quantity
from seedwave.quantity import Quantity

DENSITIES = np.linspace(0, 1, 201)[1:]
CROPS = ("steady", "masting")


def dataset(p: Parameters) -> xr.Dataset:
    x = np.linspace(-1, 1, 1201) * (p.plants.core + 5 * p.plants.decay_length)
    # With masting, seeds per plant fall to their limit only at very low densities.
    densities = np.union1d(DENSITIES, np.geomspace(1e-6, DENSITIES[0], 30, endpoint=False))
    curves = [seeds.per_plant(densities, scenario, p) for scenario in ALL_SCENARIOS]
    sparse, period = np.geomspace(1e-6, 1, 121), p.masting.period
    readings = p, p.changed({"masting": p.barren_masting})
    by_diapause = [
        seeds.per_plant(np.ones(1), "proportional_masting", p.changed({"masting.diapause": d}))[0]
        for d in range(period + 1)
    ]
    return xr.Dataset(
        {
            "plants": labelled(
                "x", np.exp(seeds.log_plant_density(x, p.plants)), "plant density a"
            ),
            "per_plant": labelled("scenario density", curves, "viable seeds per plant"),
            "sparse_per_plant": labelled(
                "poorest_year sparse",
                [seeds.per_plant(sparse, "masting", each) for each in readings],
                "viable seeds per plant, with masting",
            ),
            "by_diapause": labelled(
                "year", by_diapause, "viable seeds per plant, proportional predation with masting"
            ),
        },
        axes(
            x=(x, "position", "m"),
            scenario=(ALL_SCENARIOS, "predation scenario"),
            density=(densities, "plant density a"),
            sparse=(sparse, "plant density a"),
            poorest_year=(["as_given", "barren"], "whether ε is the config's, or 0"),
            year=(range(period + 1), "diapause d", "year"),
        ),
    )


@quantity(
    Family(),
    Family(".continuous", "taken over all phases instead", continuous=True),
    Family(".with_epsilon", "with ε added", with_epsilon=True),
)
def mean_sine(p: Parameters, continuous: bool = False, with_epsilon: bool = False) -> Quantity:
    """Mean of |sin(πk/T)| over the years k of the masting cycle.

    (1/T) Σ_k |sin(πk/T)| = r̄/c − ε, by eq. 1 and Fig. 3. Over all phases it is 2/π.
    """
    if continuous:
        return Quantity(*quad(lambda phase: np.sin(np.pi * phase), 0, 1))
    mean = seeds.crops(p.masting).mean() / p.masting.scale
    return exact(mean if with_epsilon else mean - p.masting.epsilon, 1)


@quantity(
    Family(".{scenario}", scenario=ALL_SCENARIOS),
    Family(
        ".{scenario}.no_diapause",
        "with d = 0",
        scenario="proportional_masting",
        **{"masting.diapause": 0},
    ),
)
def seeds_per_plant(p: Parameters, scenario: str) -> Quantity:
    """Viable seeds per plant at the core's density.

    s̄/a = (1/T) Σ_k r_k² / (r_k + θ μ r_{k−d}), eq. 13. For a steady crop it is r̄/(1 + θμ),
    eq. 11, and without predation r̄.
    """
    return exact(seeds.per_plant(np.ones(1), scenario, p)[0])


@quantity(
    Family(".{scenario}", scenario=("homogeneous", "masting")),
    Family(".masting.barren", **seeds.BARREN),
    Family(".masting.unwrapped", **seeds.UNWRAPPED),
)
def sparse_seeds_per_plant(p: Parameters, scenario: str) -> Quantity:
    """Viable seeds per plant as the plant density tends to 0.

    s̄/a = (1/T) Σ_k r_k² a / (r_k a + θ μ r_{k−d}), eq. 13. Without masting, eq. 11. It is taken at
    a = `probes.sparse_density`, give or take twice its change down to a millionth of that.
    """
    value, sparser = seeds.per_plant(p.probes.sparse_density * np.array([1, 1e-6]), scenario, p)
    return Quantity(value, 2 * abs(value - sparser) + exact(value).uncertainty)


@quantity(Family(".sublinear.{crop}", crop=CROPS))
def least_slope(p: Parameters, crop: str) -> Quantity:
    """Least slope of seeds per plant against plant density, under sublinear predation.

    min ∂(s̄/a)/∂a for 0 < a ≤ 1, with μ(a) = μaⁿ and n = `responses.sublinear`. Eqs. 10 and 12.
    """
    return min(_slopes(p, p.responses.sublinear, crop))


@quantity(Family(".superlinear.{crop}", crop=CROPS))
def greatest_slope(p: Parameters, crop: str) -> Quantity:
    """Greatest slope of seeds per plant against plant density, under superlinear predation.

    max ∂(s̄/a)/∂a for 0 < a ≤ 1, with μ(a) = μaⁿ and n = `responses.superlinear`. Eqs. 10 and 12.
    """
    return max(_slopes(p, p.responses.superlinear, crop))


def _slopes(p: Parameters, power: float, crop: str) -> list[Quantity]:
    yearly, step = seeds.crops(p.masting), DENSITIES[1] - DENSITIES[0]
    curve = viable_seeds_per_plant(
        DENSITIES,
        lambda a: p.mu * a**power,
        theta=p.theta,
        crops=yearly if crop == "masting" else [yearly.mean()],
        diapause=p.masting.diapause,
        wraps=crop == "steady" or p.masting.wraps,
    )
    return [exact(rise / step, yearly.mean() / step) for rise in np.diff(curve)]
