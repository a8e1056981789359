"""Maximum-likelihood fits to the positive distances.

Given one of a family's parameters, the best value of the other has a closed form. So each fit is a
search in one variable: a scan of its whole range, and then Brent's method. None needs a start.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy.optimize import minimize_scalar

from seedwave.arrays import Array, Numbers
from seedwave.quantity import NoAnswer
from seedwave.species.families import FIXED_SHAPES, Distribution, gamma_order
from seedwave.species.sample import Sample
from seedwave.species.settings import FITTED_FAMILIES, SHAPES

SCANNED = 41
# What a family tends to at the greatest shape.
LIMITS = {
    "exponential_power": "an even disc",
    "2dt": "the gaussian. That is the better guide",
    "weibull": "a single distance",
}


class Fit(NamedTuple):
    scale: float = math.nan
    shape: float = math.nan
    log_likelihood: float = math.nan
    aic: float = math.nan
    note: str = ""


def fit_kernels(distances: Numbers) -> pd.DataFrame:
    """Fit six families of dispersal kernels to measured distances, by maximum likelihood.

    The kernels lie in the plane: seeds leave in all directions, and each family is a density of the
    distance travelled. The solvers work on a line, so give them a fit's `line_kernel`. Zeros play
    no part in a fit. docs/species.md has the families' formulas.

    Parameters
    ----------
    distances : array_like
        The distances that single seeds travelled in the plane, in any one unit. At least five must
        be above zero. Missing values are left out, and zeros stand for seeds that stay.

    Returns
    -------
    pandas.DataFrame
        A row for each family, with the columns `scale`, `shape`, `log_likelihood`, `aic` and
        `note`. The note says if a family cannot be fitted, or if its best fit lies at the edge of
        its range.

    Raises
    ------
    ValueError
        If a distance is negative, or there are too few.

    Examples
    --------
    >>> import seedwave as sw
    >>> fits = sw.fit_kernels([1.2, 2.5, 3.1, 4.0, 4.4, 6.3, 7.9, 12.6])
    >>> fits["aic"].idxmin(), round(float(fits["scale"]["exponential"]), 3)
    ('exponential', 2.625)
    """
    sample = Sample.of(distances)
    fits = [described_fit(family, sample) for family in FITTED_FAMILIES]
    return pd.DataFrame(fits, pd.Index(FITTED_FAMILIES, name="family"))


def described_fit(family: str, sample: Sample) -> Fit:
    """Fit one family, and return its parameters, likelihood and AIC, or a note of its failure."""
    try:
        best = fit(family, sample)
    except NoAnswer as reason:
        return Fit(note=f"It cannot be fitted: {reason}.")
    likelihood = float(best.log_density(np.log(sample.distances)) @ sample.counts)
    aic = 2 * (1 + (family in SHAPES)) - 2 * likelihood
    return Fit(best.scale, best.shape, likelihood, aic, _edge_note(best))


def fit(family: str, sample: Sample) -> Distribution:
    """Return the family's likeliest distribution. Raise NoAnswer if the distances fix none."""
    # In units of the longest distance, so that the search is the same in every unit.
    longest, shares = float(sample.distances[-1]), sample.counts / sample.counts.sum()
    logs = np.log(sample.distances / longest)
    if family in SHAPES and logs[0] > -1e-5:
        raise NoAnswer("the distances are all the same, so they show no shape")
    best = _fit_in_units(family, logs, shares)
    return best._replace(scale=best.scale * longest)


def _fit_in_units(family: str, logs: Array, shares: Array) -> Distribution:
    """Fit a family to distances in units of the longest, given by their logarithms and shares."""

    def scale_for(shape: float) -> float:
        return float((np.exp(shape * logs) @ shares / gamma_order(family, shape)) ** (1 / shape))

    def with_shape(log_shape: float) -> Distribution:
        return Distribution(family, scale_for(math.exp(log_shape)), math.exp(log_shape))

    def with_scale(log_scale: float) -> Distribution:
        shape = 1 / (np.logaddexp(0, 2 * (logs - log_scale)) @ shares)
        return Distribution(family, math.exp(log_scale), float(np.clip(shape, *SHAPES[family])))

    if family in FIXED_SHAPES:
        return Distribution(family, scale_for(FIXED_SHAPES[family]))
    if family == "lognormal":
        mean = float(logs @ shares)
        deviation = math.sqrt((logs - mean) ** 2 @ shares)
        return Distribution(family, math.exp(mean), max(deviation, SHAPES[family][0]))
    if family == "2dt":
        return _likeliest(with_scale, (logs[0] - 5, 5), logs, shares)
    return _likeliest(with_shape, np.log(SHAPES[family]), logs, shares)


def _likeliest(
    candidate: Callable[[float], Distribution], ends: Any, logs: Array, shares: Array
) -> Distribution:
    """Return the likeliest of the distributions `candidate(v)`, for v between the two `ends`."""

    def misfit(place: float) -> float:
        return -float(candidate(place).log_density(logs) @ shares)

    places = np.linspace(ends[0], ends[1], SCANNED)
    misfits = np.pad([misfit(each) for each in places], 1, constant_values=np.inf)
    dips = np.flatnonzero((misfits[1:-1] < misfits[:-2]) & (misfits[1:-1] <= misfits[2:]))
    brackets = places[np.add.outer(dips, [-1, 1]).clip(0, SCANNED - 1)]
    found = [minimize_scalar(misfit, bounds=each, options={"xatol": 1e-9}).x for each in brackets]
    rivals: list[float] = [*places[dips], *found]
    return candidate(min(rivals, key=misfit))


def _edge_note(best: Distribution) -> str:
    """Return a note if the fitted shape lies at the edge of its family's range, or else ""."""
    if best.family not in SHAPES:
        return ""
    least, most = SHAPES[best.family]
    if 1.0001 * least < best.shape < most / 1.0001:
        return ""
    limit = f", where it tends to {LIMITS[best.family]}" if best.shape > 1 else ""
    return f"The best fit lies at the edge of the family's range, at shape {best.shape:.4g}{limit}."
