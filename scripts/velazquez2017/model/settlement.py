"""The barnacles' threshold under each reading of their rule of settlement (Section 2.3).

P(persist | ρ) = ½     half-survival
"""

import xarray as xr

from scripts.velazquez2017.model.parameters import SETTLEMENTS, Parameters
from scripts.velazquez2017.model.thresholds import half_survival
from seedwave.arrays import with_uncertainty
from seedwave.paper import axes
from seedwave.progress import progress
from seedwave.quantity import attempt


def dataset(p: Parameters, seed: int) -> xr.Dataset:
    """Compute thresholds at every third death rate, for the settlement rules not in Fig. 4."""
    mus = sorted(sorted(p.mus)[::-3])
    rules = [each for each in SETTLEMENTS if each != p.settlement]
    table = [
        [
            attempt(half_survival, p.changed({"mu": mu, "settlement": rule}), seed, "barnacle")
            for mu in mus
        ]
        for rule in progress(rules, "rules of settlement")
    ]
    meaning = "half-survival density; NaN if there is no threshold"
    return xr.Dataset(
        with_uncertainty("half_survival", "settlement mu", table, meaning),
        axes(settlement=(rules, "how a barnacle's site is drawn"), mu=(mus, "death rate μ")),
    )
