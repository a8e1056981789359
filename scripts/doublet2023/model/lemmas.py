"""The relative margins by which Lemmas 1 to 3 hold.

    Lemma 1   r̄ ≤ (1/T) Σ_k r_k² / r_{k−d}
    Lemma 2   r̄ a / (a + θμ) ≤ (1/T) Σ_k r_k² a / (r_k a + θ μ r_{k−d})     eq. 17
    Lemma 3   a_A/a_B ≤ s̄_A/s̄_B ≤ s_A/s_B, for a_A > a_B                    eq. 15

s̄ is the seed density with masting, and s that without.
"""

from functools import lru_cache

import numpy as np
import xarray as xr

from scripts.doublet2023.model import seeds
from scripts.doublet2023.model.parameters import Parameters
from seedwave.arrays import Array
from seedwave.models.viable_seeds import followed_crops, mean_viable
from seedwave.paper import Family, axes, exact, labelled, quantity
from seedwave.quantity import Quantity

MEANINGS = {
    "lemma1": "mean of r_k²/r_{k−d} over the mean crop, less 1",
    "lemma2": "seeds per plant with masting over those without, less 1",
    "lemma3_lower": "s̄_A/s̄_B with masting over a_A/a_B, less 1",
    "lemma3_upper": "s_A/s_B without masting over s̄_A/s̄_B with it, less 1",
}


def margins(
    crops: Array,
    diapause: int,
    pressure: float,
    densities: Array,
    power: float = 0,
    wraps: bool = True,
) -> dict[str, Array]:
    """Return the relative margin of each lemma's inequality. A negative margin breaks it.

    `pressure` is θμ. Lemma 3 compares plants of density 1 with plants of each of the `densities`.
    The lemmas assume that μ(a) = μ aⁿ has the `power` 0, and that the predators' cycle `wraps`.
    """
    least = 1e-12 * crops.max()  # the lemmas assume that no crop is zero
    crops = np.maximum(crops, least)
    followed = np.maximum(followed_crops(crops, diapause, wraps), least)
    plants, mean_crop = np.append(densities, 1), crops.mean(keepdims=True)
    masting = mean_viable(plants, plants**power, pressure, crops, followed)
    steady = mean_viable(plants, plants**power, pressure, mean_crop, mean_crop)
    advantage = masting[-1] / masting[:-1]
    return {
        "lemma1": np.mean(crops**2 / followed) / crops.mean() - 1,
        "lemma2": masting[:-1] / steady[:-1] - 1,
        "lemma3_lower": advantage - 1,
        "lemma3_upper": steady[-1] / steady[:-1] / advantage - 1,
    }


@lru_cache(maxsize=64)
def dataset(p: Parameters, power: float = 0) -> xr.Dataset:
    """Tabulate the lemmas' margins by the masting period, the diapause and the plant density."""
    densities = np.geomspace(p.lemma_densities.least, p.lemma_densities.greatest, 60)
    periods = sorted({*range(2, p.longest_period + 1), p.masting.period})
    diapauses = sorted({*range(p.longest_period + 1), p.masting.diapause})
    table = [
        [
            margins(
                seeds.crops(p.masting.changed({"period": t})),
                d,
                p.theta * p.mu,
                densities,
                power,
                p.masting.wraps,
            )
            for d in diapauses
        ]
        for t in periods
    ]
    return xr.Dataset(
        {
            lemma: labelled(
                "period diapause" if lemma == "lemma1" else "period diapause density",
                [[cell[lemma] for cell in row] for row in table],
                meaning,
            )
            for lemma, meaning in MEANINGS.items()
        },
        axes(
            period=(periods, "masting period T", "year"),
            diapause=(diapauses, "diapause d", "year"),
            density=(densities, "plant density a"),
        ),
    )


@quantity(Family(".{lemma}", lemma=tuple(MEANINGS)))
def least_margin(p: Parameters, lemma: str, power: float = 0) -> Quantity:
    """Least relative margin by which a lemma's inequality holds, over all cases tried.

    margin = greater side/lesser side − 1, in each of these:
        lemma1          r̄ ≤ (1/T) Σ_k r_k²/r_{k−d}                                      Lemma 1
        lemma2          r̄ a/(a + θμ) ≤ (1/T) Σ_k r_k² a/(r_k a + θ μ r_{k−d})           eq. 17
        lemma3_lower    a_A/a_B ≤ s̄_A/s̄_B                                               eq. 15
        lemma3_upper    s̄_A/s̄_B ≤ (a_A/a_B) (1 + θμ/a_B)/(1 + θμ/a_A)                   eq. 15
    """
    return exact(float(dataset(p, power)[lemma].min()), 1)
