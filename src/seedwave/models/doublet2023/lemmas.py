"""The relative margins by which Lemmas 1 to 3 hold."""

from collections.abc import Iterator
from functools import lru_cache, partial

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, labelled
from seedwave.models.doublet2023 import seeds
from seedwave.models.doublet2023.parameters import Parameters
from seedwave.quantity import Measure, Quantity, exact

DENSITIES = np.geomspace(1e-3, 0.99, 60)
MEANINGS = {
    "lemma1": "mean of r_k²/r_{k−d} over the mean crop, less 1",
    "lemma2": "seeds per plant with masting over those without, less 1",
    "lemma3_lower": "s̄_A/s̄_B with masting over a_A/a_B, less 1",
    "lemma3_upper": "s_A/s_B without masting over s̄_A/s̄_B with it, less 1",
}


def margins(crops: Array, diapause: int, pressure: float, densities: Array) -> dict[str, Array]:
    """`pressure` is θμ. Lemma 3 compares a source of density 1 with one of each of `densities`."""
    crops = np.maximum(crops, 1e-12 * crops.max())  # the lemmas assume that no crop is zero

    def per_plant(yearly: Array) -> Array:
        return seeds.viable_seeds_per_plant(
            np.append(densities, 1), np.ones_like, theta=pressure, crops=yearly, diapause=diapause
        )

    masting, steady = per_plant(crops), per_plant(crops.mean(keepdims=True))
    advantage = masting[-1] / masting[:-1]
    return {
        "lemma1": np.mean(crops**2 / np.roll(crops, diapause)) / crops.mean() - 1,
        "lemma2": masting[:-1] / steady[:-1] - 1,
        "lemma3_lower": advantage - 1,
        "lemma3_upper": steady[-1] / steady[:-1] / advantage - 1,
    }


@lru_cache(maxsize=64)
def dataset(p: Parameters) -> xr.Dataset:
    periods = sorted({*range(2, p.longest_period + 1), p.masting.period})
    diapauses = sorted({*range(p.longest_period + 1), p.masting.diapause})
    table = [
        [
            margins(seeds.crops(p.masting.changed({"period": t})), d, p.theta * p.mu, DENSITIES)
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
            density=(DENSITIES, "plant density a"),
        ),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    def least(lemma: str) -> Quantity:
        return exact(float(dataset(p)[lemma].min()), 1)

    for lemma, meaning in MEANINGS.items():
        yield Measure(f"least_margin.{lemma}", f"Least value of: {meaning}", partial(least, lemma))
