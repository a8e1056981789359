"""Checks a sweep, at every one of its points, before any job starts."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from typing import Any

from seedwave.errors import ConfigError, nearest
from seedwave.paper.catalogue import experiments_of, is_stochastic, measures_of
from seedwave.paper.section import Section, WorkRatio
from seedwave.paper.workloads import checked_workloads
from seedwave.sweeps.points import grid_axes, require_few_enough, sample_points, table_points
from seedwave.sweeps.settings import Sweep
from seedwave.sweeps.typed_values import typed_axes, typed_points

RANGE_KEYS = {"from", "to", "count", "log"}


class CheckedSweep(Sweep):
    """A sweep whose points have been worked out and checked."""

    columns: Any  # by key: a grid's axis, or else the value at each point
    labels: Any  # by name: the text at each point
    about: Any  # by quantity: its experiment, meaning and unit, and whether it is random
    growths: Any  # of each point's work over that at the defaults; empty for closed forms

    @property
    def design(self) -> str:
        return "table" if self.table else "sample" if self.sample else "grid"


def tidied(name: str, sweep: Any) -> Any:
    """Return a sweep's raw config with lone items put into lists, and `vary` under dotted keys."""
    if not isinstance(sweep, dict):
        return sweep
    sweep = dict(sweep)
    if isinstance(sweep.get("quantities"), str):
        sweep["quantities"] = [sweep["quantities"]]
    if isinstance(table := sweep.get("table"), dict) and isinstance(table.get("labels"), str):
        sweep["table"] = table | {"labels": [table["labels"]]}
    if isinstance(sweep.get("vary"), dict):
        pairs = list(_flattened(sweep["vary"]))
        sweep["vary"] = dict(pairs)
        if len(sweep["vary"]) < len(pairs):
            raise ConfigError(f"sweeps.{name}.vary gives a key twice; keep only one.")
    return sweep


def _flattened(tree: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Yield each dotted key of a sweep's `vary`, with its tuple of values or its range."""
    for key, value in tree.items():
        if not isinstance(value, dict):
            is_several = isinstance(value, Iterable) and not isinstance(value, str)
            yield prefix + key, tuple(value) if is_several else (value,)
        elif not value or RANGE_KEYS & value.keys():
            yield prefix + key, value
        else:
            yield from _flattened(value, f"{prefix}{key}.")


def checked_sweep(name: str, config: Section, papers: Sequence[str]) -> CheckedSweep:
    """Return the config's sweep of this name with its points, or raise a ConfigError.

    `config` is the whole config, and `papers` names the sections that can be swept.
    """
    sweep, where = config.at("sweeps")[name], f"sweeps.{name}"
    if sweep.paper not in papers:
        raise ConfigError(
            f"{where}.paper: {sweep.paper!r} is unknown. {nearest(sweep.paper, papers)}"
        )
    about = _about_quantities(sweep, config, where)
    settings = config.at(sweep.paper).settings()
    kinds = {s.key: type(s.value) for s in settings if not isinstance(s.value, tuple)}
    kinds["seed"] = int
    labels: dict[str, list[str]] = {}

    def place(index: int) -> str:
        return f"{table.place(index)}: " if sweep.table else f"{where}: "

    if sweep.table:
        if sweep.vary or sweep.sample:
            raise ConfigError(f"{where} has a table, so it takes neither `vary` nor `sample`.")
        table, given, labels = table_points(sweep.table, sweep.paper, kinds)
        require_few_enough(len(table.row_numbers), config.at("limits"), where)
        _require_own_names(labels, about, where)
        columns = typed_points(given, sweep, config, place)
    elif sweep.sample:
        drawn = sample_points(sweep, kinds, config, where)
        columns = typed_points(drawn, sweep, config, lambda _: f"{where}.vary.")
    else:
        columns = typed_axes(grid_axes(sweep, kinds, config, where), sweep, config, where)
        sweep = sweep.changed({"vary": columns})

    values = columns.values()
    rows = zip(*values, strict=True) if sweep.table or sweep.sample else product(*values)
    points = (dict(zip(columns, row, strict=True)) for row in rows)
    experiments = {each["experiment"].rpartition(".")[2] for each in about.values()}
    growths = list(_growths(points, experiments, config.at(sweep.paper), config, place))
    return CheckedSweep(**dict(sweep), columns=columns, labels=labels, about=about, growths=growths)


def _about_quantities(sweep: Sweep, config: Section, where: str) -> dict[str, dict[str, Any]]:
    """Look up each of the sweep's quantities: its experiment, meaning, unit and randomness."""
    known = {
        measure.id: {
            "experiment": experiment.__name__,
            "meaning": measure.meaning,
            "unit": measure.unit,
            "is_random": is_random,
        }
        for experiment in experiments_of(sweep.paper)
        for is_random in [is_stochastic(experiment)]
        for measure in measures_of(experiment, p=config.at(sweep.paper))
    }
    if not sweep.quantities:
        raise ConfigError(f"{where}.quantities is empty.")
    if len(set(sweep.quantities)) < len(sweep.quantities):
        raise ConfigError(f"{where}: quantities lists a value twice.")
    for quantity in sweep.quantities:
        if quantity not in known:
            problem = f"is not a quantity of {sweep.paper}. {nearest(quantity, known)}"
            raise ConfigError(f"{where}.quantities: {quantity!r} {problem}")
    return {quantity: known[quantity] for quantity in sweep.quantities}


def _growths(
    points: Iterable[dict[str, Any]],
    experiments: set[str],
    base: Section,
    config: Section,
    place: Callable[[int], str],
) -> Iterator[WorkRatio]:
    """Yield for each point how its work compares with that at the default config.

    A point that is too large raises a ConfigError, whose message starts with `place(index)`. Closed
    forms have no workload, so for them nothing is yielded.
    """
    lists = {each.key: each.value for each in base.settings() if isinstance(each.value, tuple)}
    defaults = type(base)().changed(lists)  # so that the workloads pair up
    usual = [each for each in defaults.workloads() if each.concerns(experiments)]
    for index, point in enumerate(points if usual else ()):
        p = base.changed({key: value for key, value in point.items() if key != "seed"})
        values = ", ".join(f"{key} = {value}" for key, value in point.items())
        name = f"{place(index)}the point {values}"
        yield WorkRatio.of_changed(
            checked_workloads(p, config.at("limits"), name, experiments), usual
        )


def _require_own_names(labels: Iterable[str], quantities: Iterable[str], where: str) -> None:
    """Raise a ConfigError if a label's column has the name of a column of the result."""
    taken = {each + end for each in quantities for end in ("", "_uncertainty", "_reason")}
    for name in taken.intersection(labels):
        raise ConfigError(f"{where}.table.labels: {name} is also a column of the result.")
