"""Fits and forecasts in a notebook. Their arguments take the way that a config's do."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pandas as pd

from seedwave import checks
from seedwave.arrays import Numbers
from seedwave.kernels.families import FAMILIES
from seedwave.kernels.kernel import Kernel
from seedwave.species.arguments import question_of_arguments
from seedwave.species.fitting import fit_of
from seedwave.species.forecast import Forecast
from seedwave.species.forecasting import forecast_by
from seedwave.species.question import FAMILY_NAMES
from seedwave.species.settings import FEWEST_RESAMPLES


def fit_kernels(
    distances: Numbers | None = None,
    *,
    space: str = "plane",
    count: Numbers | None = None,
    rounded_to: float | None = None,
    upper: Numbers | None = None,
    searched: float | None = None,
    direction: str | None = None,
    traps: Mapping[str, Any] | pd.DataFrame | None = None,
    missing: float | Iterable[float] | None = None,
    as_written: bool = False,
) -> pd.DataFrame:
    """Fit seven families of dispersal kernels to distances or to traps, by maximum likelihood.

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
    direction : {"both", "one_side"}, optional
        On a line with `rounded_to`, whether seeds were sought on both sides or on one. It must be
        given there unless the distances have both signs, and do not drift.
    traps : mapping or pandas.DataFrame, optional
        In place of `distances`: the `distance` of each trap from one source, its `count` of seeds,
        and its `area` in any unit, which may be one number for all.
    missing : float or list of float, optional
        Numbers, such as -999, that stand for a missing value.
    as_written : bool, optional
        Whether every number and label means just what it says. Otherwise one that looks like a
        code, or like the sum or the mean of others, is refused, as docs/field-data.md describes.

    Returns
    -------
    pandas.DataFrame
        A row for each family, with the columns `scale`, `shape`, `log_likelihood`, `aic` and
        `note`. The shape of "wald" is a length. The note says if a family cannot be fitted, or if
        its best fit lies at the edge of its range.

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
    read = {"missing": missing, "as_written": as_written}
    if (distances is None) == (traps is None):
        raise ValueError("give either distances or traps")
    if direction is not None:
        checks.one_of("direction", direction, ("both", "one_side"))
    elif str(space).lower() == "line" and rounded_to is None and traps is None:
        direction = "both"  # only a bin around 0 lets the side change a fit
    question = question_of_arguments(
        {"growth": 1, "space": space},
        distances,
        recorded | {"direction": direction},
        traps,
        None,
        read,
    )
    assert question.observations
    fits = {name: fit_of(family, question.observations) for name, family in FAMILIES.items()}
    rows = [each.columns | {"note": " ".join(n.text for n in each.notes)} for each in fits.values()]
    return pd.DataFrame(rows, pd.Index(list(fits), name="family"))


def forecast_spread(
    distances: Numbers | None = None,
    *,
    growth: float | Mapping[str, Any] | None = None,
    survival: float = 0.0,
    predation: float | Mapping[str, float] = 0.0,
    masting: Mapping[str, float] | bool | None = None,
    kernel: Kernel | Mapping[str, Any] | Sequence[Mapping[str, Any]] | None = None,
    families: str | Iterable[str] = FAMILY_NAMES,
    resamples: int = FEWEST_RESAMPLES,
    seed: int = 1,
    space: str = "plane",
    count: Numbers | None = None,
    rounded_to: float | None = None,
    upper: Numbers | None = None,
    searched: float | None = None,
    direction: str | None = None,
    group: Iterable[Any] | None = None,
    traps: Mapping[str, Any] | pd.DataFrame | None = None,
    stages: Mapping[str, Any] | None = None,
    individuals: Mapping[str, Any] | None = None,
    observed: Mapping[str, Any] | pd.DataFrame | None = None,
    missing: float | Iterable[float] | None = None,
    as_written: bool = False,
) -> pd.DataFrame:
    """Forecast how a plant's front spreads, by each family of kernels fitted to its seeds.

    Give one of `distances`, `traps` and `kernel`, and one of `growth` and `stages`. In the plane,
    the front is a straight line. docs/forecast.md has the model and every column.

    Parameters
    ----------
    distances : array_like, optional
        The distances that seeds travelled, in any one unit. At least five seeds must have moved.
        Missing values are left out. Unless the distances are binned, a zero is a seed that stays.
    growth : float or mapping, optional
        The offspring that a sparse plant leaves in its life, without predation, or a 95 % interval
        with the keys `low` and `high`, or a list of such numbers under the key `years`. The solvers
        count offspring per generation, which is `growth * (1 - survival)`.
    survival : float, optional
        The chance that a plant outlives a step.
    predation : float or mapping, optional
        θ of Doublet et al. (2023): the density at which half of the seeds are eaten, where a full
        stand has the density 1. It brings an Allee effect, and may be an interval too.
    masting : mapping, optional
        A cycle of crops, with the keys `period`, `diapause`, `epsilon` and `wraps`. By default
        every crop is the same.
    kernel : Kernel, mapping or list of mappings, optional
        The keys `family`, `scale` and, if the family has one, `shape`. Or the key `wind`, with
        `release_height`, `terminal_velocity`, `speed`, `measured_at` and `vegetation_height` in
        metres and seconds, where `speed` may be a list. A list is a mixture, whose parts each have
        a `share`. A `Kernel` is already that along the front's axis, whatever `space` says. It must
        be symmetric, and have the mass 1.
    families : str or list of str, optional
        The families to forecast by. "empirical" takes the distances as they are, and is left out
        for traps and for an open bin. A `kernel` takes none.
    resamples : int, optional
        The number of bootstrap resamples behind each interval, from 200 to 10,000.
    seed : int, optional
        The seed of the resampling, and of the simulation of whole plants.
    space : {"plane", "line"}, optional
        Whether seeds leave in all directions, or move along a line, where distances may be signed.
    count : array_like, optional
        The number of seeds that each distance stands for.
    rounded_to : float, optional
        The width of the bin around it that each distance stands for.
    upper : array_like, optional
        The upper ends of bins, whose lower ends are the `distances`. A missing end is an open bin.
    searched : float, optional
        The distance beyond which no seed could be found.
    direction : {"both", "one_side", "signed"}, optional
        On a line: seeds go either way alike; they were sought on one side only; or their signs
        count, and only "empirical" is forecast. It must be given unless the distances have both
        signs, and do not drift.
    group : array_like, optional
        The mother, cache or nest of each distance. Resamples then draw whole groups. For `traps`,
        it is a further key of that mapping.
    traps : mapping or pandas.DataFrame, optional
        The `distance` of each trap from one source, its `count` of seeds and its `area`.
    stages : mapping, optional
        The matrices `survival` and `fecundity`, in which a column is the stage that a plant comes
        from, and optionally the stages' `names`. Only the fecundity disperses, and not the
        offspring in an optional matrix `local`. Or else `projection`, `seeding` and `newborn`.
        Or a list of such matrices under `years`, of which each step draws one.
    individuals : mapping, optional
        Also simulate whole plants: so many `founders`, for so many `steps`, in cells of the length
        `cell` that each hold `capacity` plants when full. `crowding` is "seeds" or "seedlings", and
        `habitat` lists the chance that a seed establishes in each cell of a repeated pattern.
    observed : mapping or pandas.DataFrame, optional
        Censuses of a real front: its `position` at each `time`, counted in steps, and optionally
        the `group` that names the replicate.
    missing : float or list of float, optional
        Numbers, such as -999, that stand for a missing value.
    as_written : bool, optional
        Whether every number and label means just what it says. Otherwise one that looks like a
        code, or like the sum or the mean of others, is refused, as docs/field-data.md describes.

    Returns
    -------
    pandas.DataFrame
        A row for each family. Among its columns are the kind of `front`, its `speed` in the
        distances' unit per step, and the 95 % interval from `speed_low` to `speed_high`.
        `individuals` adds `realised_speed` and its like, and `observed` adds `observed_speed`. With
        `stages`, `attrs["elasticities"]` holds records for `pandas.DataFrame`. Signed distances add
        `speed_back`, years add `speed_mean_year`, and a habitat adds `gap_crossed`.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.

    Warns
    -----
    AccuracyWarning
        If the distances look binned but are taken as exact, or if they drift to one side of a line.

    Examples
    --------
    >>> import seedwave as sw
    >>> forecast = sw.forecast_spread(kernel={"family": "gaussian", "scale": 10}, growth=3)
    >>> forecast["front"].item(), round(forecast["speed"].item(), 1)
    ('pulled', 10.5)
    """
    settings = {
        "growth": growth,
        "survival": survival,
        "predation": predation,
        "masting": masting,
        "kernel": kernel,
        "families": None if families is FAMILY_NAMES else families,
        "resamples": resamples,
        "space": space,
        "stages": stages,
        "individuals": individuals,
    }
    recorded: dict[str, Any] = {"group": group, "direction": direction}
    recorded |= {"count": count, "rounded_to": rounded_to, "upper": upper, "searched": searched}
    read = {"missing": missing, "as_written": as_written}
    seed = checks.whole("seed", seed)
    question = question_of_arguments(settings, distances, recorded, traps, observed, read)
    forecast = Forecast.of(
        question, [forecast_by(each, question, seed) for each in question.families]
    )
    table = forecast.table().set_index("family")
    if question.life.names:
        table.attrs["elasticities"] = forecast.elasticities().to_dict("records")
    return table
