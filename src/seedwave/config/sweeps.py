"""Checks a sweep before any job starts, and sizes its jobs."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import Any

from seedwave.config.limits import require_within_limits
from seedwave.config.messages import nearest, validated
from seedwave.config.model import PAPERS, Config, Sweep
from seedwave.config.reading import ConfigError, merged, nested
from seedwave.models.catalogue import experiments_of, measures_of
from seedwave.models.section import combinations

SECONDS_PER_JOB = 30
MOST_JOBS = 1000
# Quantities that take less than this solve on no grid, so the limits on grids do not concern them.
CLOSED_FORM_SECONDS = 0.01


class CheckedSweep(Sweep):
    experiments: tuple[str, ...]  # the modules that yield its quantities
    seconds_per_quantity: float


def tidied(name: str, sweep: Any) -> Any:
    """Accepts a lone quantity or value without its brackets, and sections for dotted keys."""
    if not isinstance(sweep, dict):
        return sweep
    sweep = dict(sweep)
    if isinstance(sweep.get("quantities"), str):
        sweep["quantities"] = [sweep["quantities"]]
    if isinstance(sweep.get("vary"), dict):
        pairs = list(_flattened(sweep["vary"]))
        sweep["vary"] = dict(pairs)
        if len(sweep["vary"]) < len(pairs):
            raise ConfigError(f"sweeps.{name}.vary gives a key twice; keep only one.")
    return sweep


def require_file_names(names: Iterable[str]) -> None:
    seen = set()
    for name in names:
        if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,99}", name):
            raise ConfigError(
                f"sweeps: {name!r} cannot be a file's name. Use up to 100 of the letters a to z, "
                "digits, _, - and ., and start with a letter or a digit."
            )
        if name.lower() in seen:
            raise ConfigError(f"sweeps.{name} differs from another sweep's name only in case.")
        seen.add(name.lower())


def checked_sweep(name: str, config: Config) -> CheckedSweep:
    """The sweep with its values as numbers, once every point is known to be valid."""
    sweep, where = config.sweeps[name], f"sweeps.{name}"
    if sweep.paper not in PAPERS:
        raise ConfigError(
            f"{where}.paper: {sweep.paper!r} is unknown. {nearest(sweep.paper, PAPERS)}"
        )
    base = getattr(config, sweep.paper)
    scalars = [each.key for each in base.settings() if not isinstance(each.value, tuple)] + ["seed"]
    for field in "vary", "quantities":
        if not getattr(sweep, field):
            raise ConfigError(f"{where}.{field} is empty.")
    for key, values in sweep.vary.items():
        if key not in scalars:
            problem = f"is not a scalar parameter of {sweep.paper}. {nearest(key, scalars)}"
            raise ConfigError(f"{where}.vary.{key} {problem}")
        if not values:
            raise ConfigError(f"{where}.vary.{key} lists no values.")
    if point_count(sweep) > config.limits.sweep_points:
        raise ConfigError(
            f"{where} has {point_count(sweep)} points, and the limit is "
            f"{config.limits.sweep_points}. If it is meant, raise limits.sweep_points."
        )
    known = {m.id: each for each in experiments_of(sweep.paper) for m in measures_of(each, p=base)}
    for quantity in sweep.quantities:
        if quantity not in known:
            problem = f"is not a quantity of {sweep.paper}. {nearest(quantity, known)}"
            raise ConfigError(f"{where}.quantities: {quantity!r} {problem}")

    sweep = sweep.changed({"vary": _typed_values(sweep, config, where)})
    for field, items in [("quantities", sweep.quantities), *sweep.vary.items()]:
        if len(set(items)) < len(items):
            raise ConfigError(f"{where}: {field} lists a value twice.")
    experiments = {known[each].__name__: known[each] for each in sweep.quantities}
    seconds = max(getattr(each, "SECONDS", 1) for each in experiments.values())
    if seconds > CLOSED_FORM_SECONDS:
        ends = {
            key: {min(values), max(values)} for key, values in sweep.vary.items() if key != "seed"
        }
        for corner in combinations(ends):
            require_within_limits(base.changed(corner), config.limits, f"{where} at {corner}")
    return CheckedSweep(**dict(sweep), experiments=tuple(experiments), seconds_per_quantity=seconds)


def point_count(sweep: Sweep) -> int:
    return math.prod(len(values) for values in sweep.vary.values())


def batch_size(sweep: CheckedSweep) -> int:
    seconds = sweep.seconds_per_quantity * len(sweep.quantities)
    automatic = max(math.ceil(SECONDS_PER_JOB / seconds), math.ceil(point_count(sweep) / MOST_JOBS))
    return sweep.points_per_job or automatic


def _flattened(tree: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            is_several = isinstance(value, Iterable) and not isinstance(value, str)
            yield prefix + key, list(value) if is_several else [value]


def _typed_values(sweep: Sweep, config: Config, where: str) -> dict[str, tuple[Any, ...]]:
    """Validates every combination of the values that share a section, since rules may tie them."""
    base, prefix = getattr(config, sweep.paper), f"{where}.vary."
    defaults = base.model_dump()
    typed: dict[str, list[Any]] = {}
    for section in dict.fromkeys(key.rpartition(".")[0] or key for key in sweep.vary):
        group = [key for key in sweep.vary if (key.rpartition(".")[0] or key) == section]
        found: dict[str, list[Any]] = {key: [None] * len(sweep.vary[key]) for key in group}
        for places in combinations({key: range(len(sweep.vary[key])) for key in group}):
            point = {key: sweep.vary[key][place] for key, place in places.items()}
            if section == "seed":
                checked = validated(Config, point, prefix)
            else:
                top = section.partition(".")[0]
                checked = validated(type(base), merged({top: defaults[top]}, nested(point)), prefix)
            for key, place in places.items():
                found[key][place] = checked.at(key)
        typed |= found
    return {key: tuple(typed[key]) for key in sweep.vary}
