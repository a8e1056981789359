"""Fits the families of kernels to distances or to traps, and says how far to trust each."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from seedwave import checks
from seedwave.arrays import Numbers
from seedwave.quantity import NoAnswer
from seedwave.species import doubts
from seedwave.species.families import Distribution
from seedwave.species.likeliest import Measurements, fit
from seedwave.species.sample import Sample, column_of
from seedwave.species.settings import DIMENSIONS, FITTED_FAMILIES, SHAPES
from seedwave.species.traps import Traps

# What a family tends to at the greatest shape.
LIMITS = {
    "exponential_power": "an even spread up to one distance",
    "2dt": "the gaussian. That is the better guide",
    "weibull": "a single distance",
    "lognormal": "a power law",
}
# The data do not fix a kernel that puts a smaller share of its seeds where they were sought. One
# that puts less than the second share there gets a note.
LEAST_SEEN, MOSTLY_SEEN = 1e-3, 0.5


class Fit(NamedTuple):
    scale: float = math.nan
    shape: float = math.nan
    log_likelihood: float = math.nan
    aic: float = math.nan
    note: str = ""


def fit_kernels(
    distances: Numbers | None = None,
    *,
    space: str = "plane",
    count: Numbers | None = None,
    rounded_to: float | None = None,
    upper: Numbers | None = None,
    searched: float | None = None,
    traps: Mapping[str, Any] | pd.DataFrame | None = None,
) -> pd.DataFrame:
    """Fit six families of dispersal kernels to distances or to traps, by maximum likelihood.

    Each family is a density of the distance that a seed travels. The solvers work on a line, so
    give them a fit's `line_kernel`. docs/forecast.md describes the families.

    Parameters
    ----------
    distances : array_like, optional
        The distances that seeds travelled, in any one unit. At least five seeds must have moved.
        Missing values are left out. Unless the distances are binned, zeros stand for seeds that
        stay, and play no part in a fit.
    space : {"plane", "line"}, optional
        Whether seeds leave in all directions, or move along a line. There a distance may have a
        sign, and the kernel is taken as symmetric.
    count : array_like, optional
        The number of seeds that each distance stands for. By default it is one.
    rounded_to : float, optional
        The width of the bin around it that each distance stands for. Zero is then the first bin.
    upper : array_like, optional
        The upper ends of bins, whose lower ends are the `distances`. A missing end is an open bin.
    searched : float, optional
        The distance beyond which no seed could be found.
    traps : mapping or pandas.DataFrame, optional
        In place of `distances`: the `distance` of each trap from one source, its `count` of seeds,
        and its `area` in any unit, which may be one number for all.

    Returns
    -------
    pandas.DataFrame
        A row for each family, with the columns `scale`, `shape`, `log_likelihood`, `aic` and
        `note`. The note says if a family cannot be fitted, or if its best fit lies at the edge of
        its range.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign, or there are too few seeds.

    Warns
    -----
    AccuracyWarning
        If the distances look binned but are taken as exact, or if they drift to one side of a line.

    Examples
    --------
    >>> import seedwave as sw
    >>> fits = sw.fit_kernels([1.2, 2.5, 3.1, 4.0, 4.4, 6.3, 7.9, 12.6])
    >>> fits["aic"].idxmin(), round(float(fits["scale"]["exponential"]), 3)
    ('exponential', 2.625)
    >>> binned = sw.fit_kernels([0, 1, 2], upper=[1, 2, None], count=[50, 25, 25], space="line")
    >>> round(float(binned["scale"]["exponential"]), 3)  # 1/ln 2
    1.443
    """
    recorded = {"count": count, "rounded_to": rounded_to, "upper": upper, "searched": searched}
    data = measurements_of(distances, traps, space, recorded)
    fits = [described_fit(family, data) for family in FITTED_FAMILIES]
    return pd.DataFrame(fits, pd.Index(FITTED_FAMILIES, name="family"))


def measurements_of(
    distances: Any, traps: Any, space: str, recorded: Mapping[str, Any]
) -> Measurements:
    """Check the arguments that describe a user's data, and warn of what looks like a mistake.

    `recorded` holds the arguments that say how the distances were recorded.
    """
    dimension = DIMENSIONS[checks.one_of("space", space, DIMENSIONS)]
    if (distances is None) == (traps is None):
        raise ValueError("give either distances or traps")
    if traps is not None:
        refuse_given(recorded, "traps")
        return Traps.of(traps, dimension)
    sample = Sample.of(distances, dimension, **recorded)
    for doubt in _doubts(sample, column_of("distances", distances), recorded):
        checks.warn(doubt)
    return sample


def refuse_given(recorded: Mapping[str, Any], instead: str) -> None:
    """Raise a ValueError if an argument that describes distances is given without them."""
    for name, value in recorded.items():
        if value is not None:
            raise ValueError(f"{name} describes distances, and cannot be given with {instead}")


def _doubts(sample: Sample, values: Any, recorded: Mapping[str, Any]) -> Iterable[str]:
    yield from doubts.doubts_of_values([np.nanmax(values)], "", "")
    if sample.bins is None:
        yield from doubts.of_binning(sample.distances.tolist(), sample.counts.tolist())
    if recorded["upper"] is not None:
        values = (values + column_of("upper", recorded["upper"], infinite=True)) / 2
    counts = (
        np.ones(values.size) if recorded["count"] is None else column_of("count", recorded["count"])
    )
    is_known = np.isfinite(values + counts)
    yield from doubts.of_drift(values[is_known].tolist(), counts[is_known].tolist())


def described_fit(family: str, data: Measurements) -> Fit:
    """Fit one family, and return its parameters, likelihood and AIC, or a note of its failure."""
    try:
        best = fit(family, data)
    except NoAnswer as reason:
        return Fit(note=f"It cannot be fitted: {reason}.")
    likelihood = float(data.log_likelihoods(best, np.zeros(1))[0])
    parameters = 1 + (family in SHAPES) + isinstance(data, Traps)  # traps also fit their Q
    note = _note(best, data.share_seen(best))
    return Fit(best.scale, best.shape, likelihood, 2 * parameters - 2 * likelihood, note)


def _note(best: Distribution, seen: float) -> str:
    """Say whether a fit lies at the edge of its family's range, or mostly where nobody looked."""
    if seen < LEAST_SEEN:
        return (
            "The best fit runs towards the edge of the family's range, and puts nearly all seeds "
            "where none was sought. So the data do not fix this kernel."
        )
    notes = []
    least, most = SHAPES.get(best.family, (math.nan, math.nan))
    if best.shape <= 1.001 * least or best.shape >= most / 1.001:
        limit = f", where it tends to {LIMITS[best.family]}" if best.shape > 1 else ""
        shape = f"at shape {best.shape:.4g}{limit}"
        notes.append(f"The best fit lies at the edge of the family's range, {shape}.")
    if seen < MOSTLY_SEEN:
        notes.append(f"Only {100 * seen:.2g} % of this kernel's seeds fall where they were sought.")
    return " ".join(notes)
