"""From the viable seeds s, in units of the mean crop, to the next plants.

    g(a) = R s / (1 + (R − 1) s)

s is that of eq. 6 or 7 of Doublet et al. (2023). They stop at the seeds, so this recruitment is
ours. Without predation, s = a and g(1) = 1.
"""

import numpy as np

from seedwave.arrays import Array
from seedwave.models.masting import Cycle
from seedwave.models.viable_seeds import followed_crops, mean_viable, relative_crops


def offspring_per_plant(
    plants: Array, growth: float, predation: float, masting: Cycle | None
) -> Array:
    """g(a)/a, for R = `growth` and θμ = `predation`."""
    crops: Array = np.ones(1)
    followed = crops
    if masting:
        crops = relative_crops(masting) / relative_crops(masting).mean()
        followed = followed_crops(crops, masting.diapause, masting.wraps)
    density = np.asarray(plants, dtype=float)
    viable = mean_viable(density, 1.0, predation, crops, followed)
    return growth * viable / (1 + (growth - 1) * viable * density)
