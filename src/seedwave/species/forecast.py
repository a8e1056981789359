"""The forecast of a plant's spread, as a function for notebooks."""

from collections.abc import Iterable, Mapping
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from seedwave import checks
from seedwave.arrays import Array, Numbers
from seedwave.models.validation import validated
from seedwave.species.dispersal import SeedDispersal, fitted_dispersal, given_dispersal
from seedwave.species.fitting import measurements_of, refuse_given
from seedwave.species.likeliest import Measurements
from seedwave.species.matrices import Matrices, read_matrices
from seedwave.species.observed import Censuses
from seedwave.species.rows import Question, answer
from seedwave.species.run_size import require_feasible
from seedwave.species.settings import (
    DIMENSIONS,
    FAMILIES,
    FEWEST_RESAMPLES,
    MOST_RESAMPLES,
    GivenKernel,
    Individuals,
    Life,
    Stages,
    stages_conflict,
)


def forecast_spread(
    distances: Numbers | None = None,
    *,
    growth: float | Mapping[str, float] | None = None,
    survival: float = 0.0,
    predation: float | Mapping[str, float] = 0.0,
    masting: Mapping[str, float] | bool | None = None,
    kernel: Mapping[str, Any] | None = None,
    families: str | Iterable[str] = FAMILIES,
    resamples: int = FEWEST_RESAMPLES,
    seed: int = 1,
    space: str = "plane",
    count: Numbers | None = None,
    rounded_to: float | None = None,
    upper: Numbers | None = None,
    searched: float | None = None,
    group: Iterable[Any] | None = None,
    traps: Mapping[str, Any] | pd.DataFrame | None = None,
    stages: Mapping[str, Any] | None = None,
    individuals: Mapping[str, float] | None = None,
    observed: Mapping[str, Any] | pd.DataFrame | None = None,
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
        with the keys `low` and `high`. The solvers count offspring per generation, which is
        `growth * (1 - survival)`.
    survival : float, optional
        The chance that a plant outlives a step.
    predation : float or mapping, optional
        θ of Doublet et al. (2023): the density at which half of the seeds are eaten, where a full
        stand has the density 1. It brings an Allee effect, and may be an interval too.
    masting : mapping, optional
        A cycle of crops, with the keys `period`, `diapause`, `epsilon` and `wraps`. By default
        every crop is the same.
    kernel : mapping, optional
        A kernel with the keys `family`, `scale` and, if the family has one, `shape`.
    families : str or list of str, optional
        The families to forecast by. "empirical" takes the distances as they are, and is left out
        for traps and for an open bin.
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
    group : array_like, optional
        The mother, cache or nest of each distance. Resamples then draw whole groups. For `traps`,
        it is a further key of that mapping.
    traps : mapping or pandas.DataFrame, optional
        The `distance` of each trap from one source, its `count` of seeds and its `area`.
    stages : mapping, optional
        The matrices `survival` and `fecundity`, in which a column is the stage that a plant comes
        from, and optionally the stages' `names`. Only the fecundity disperses.
    individuals : mapping, optional
        Also simulate whole plants: so many `founders`, for so many `steps`, in cells of the length
        `cell` that each hold `capacity` plants when full.
    observed : mapping or pandas.DataFrame, optional
        Censuses of a real front: its `position` at each `time`, counted in steps, and optionally
        the `group` that names the replicate.

    Returns
    -------
    pandas.DataFrame
        A row for each family. Among its columns are the kind of `front`, its `speed` in the
        distances' unit per step, and the 95 % interval from `speed_low` to `speed_high`.
        `individuals` adds `realised_speed` and its like, and `observed` adds `observed_speed`. With
        `stages`, `attrs["elasticities"]` holds records for `pandas.DataFrame`.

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
    given = {"growth": growth, "survival": survival, "predation": predation, "masting": masting}
    if problem := stages_conflict(given | {"stages": stages, "individuals": individuals}):
        raise ValueError(f"forecast_spread {problem}")
    question = Question(
        validated(Life, given)
        if stages is None
        else read_matrices(validated(Stages, stages, "stages.")),
        None if individuals is None else validated(Individuals, individuals, "individuals."),
        checks.whole("resamples", resamples, FEWEST_RESAMPLES, MOST_RESAMPLES),
        checks.whole("seed", seed),
    )
    censuses = None if observed is None else Censuses.of(observed)
    recorded: dict[str, Any] = {"group": group}
    recorded |= {"count": count, "rounded_to": rounded_to, "upper": upper, "searched": searched}
    if sum(each is not None for each in (distances, traps, kernel)) != 1:
        raise ValueError("give either distances or a kernel or traps")
    if kernel is None:
        data = measurements_of(distances, traps, space, recorded)
        dispersals = {name: fitted_dispersal(name, data) for name in _families(families, data)}
    else:
        refuse_given(recorded, "a kernel")
        own = validated(GivenKernel, kernel, "kernel.")
        dimension = DIMENSIONS[checks.one_of("space", space, DIMENSIONS)]
        dispersals = {own.family: given_dispersal(own, dimension)}
    if question.individuals and isinstance(question.life, Life):
        require_feasible(question.individuals, question.life, _shortest_median(dispersals.values()))

    answers = {name: answer(name, each, question) for name, each in dispersals.items()}
    table = pd.DataFrame([each.row for each in answers.values()]).set_index("family")
    if censuses:
        table = table.assign(**observed_columns(*censuses.speed()[:2]))
    if isinstance(question.life, Matrices):
        matrices = {name: each.elasticities for name, each in answers.items()}
        table.attrs["elasticities"] = elasticity_records(matrices, question.life.names)
    return table


def observed_columns(speed: float, half_width: float) -> dict[str, float]:
    """Return the columns for a measured speed, given half of its 95 % interval."""
    ends = {"observed_low": speed - half_width, "observed_high": speed + half_width}
    return {"observed_speed": speed} | ends


def elasticity_records(
    matrices: Mapping[str, Array | None], names: list[str]
) -> list[dict[str, Any]]:
    """List each entry's elasticity, for each family whose front has a finite speed."""
    return [
        {"family": family, "from": names[j], "to": names[i], "elasticity": float(matrix[i, j])}
        for family, matrix in matrices.items()
        if matrix is not None and np.isfinite(matrix).all()
        for j, i in product(range(len(names)), repeat=2)
    ]


def _families(families: str | Iterable[str], data: Measurements) -> list[str]:
    """Check the names of the families, and leave out the empirical one if there is none."""
    listed = checks.list_of("families", [families] if isinstance(families, str) else families, str)
    names = [checks.one_of("each of families", name.lower(), FAMILIES) for name in listed]
    if not (names := [n for n in names if n != "empirical" or data.has_empirical_kernel]):
        raise ValueError(
            "families must name a fitted one: traps and open bins have no empirical one"
        )
    return list(dict.fromkeys(names))


def _shortest_median(dispersals: Iterable[SeedDispersal]) -> float:
    """Return the least of the kernels' median distances."""
    known = [each.seeds for each in dispersals if each.seeds and each.is_fixed]
    return min((seeds.kernel(4).median for seeds in known), default=0.0)
