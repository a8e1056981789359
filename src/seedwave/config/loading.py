"""Merges the config's files and overrides, and checks the result."""

from collections.abc import Mapping
from contextlib import suppress
from functools import reduce
from os import PathLike
from pathlib import Path
from typing import Any

from seedwave.config.model import Config, config_type
from seedwave.config.names import PLAIN_NAMES, WORDED_NAMES, require_file_names, require_paper_name
from seedwave.config.reading import read_file
from seedwave.errors import ConfigError, nearest
from seedwave.paper.folders import STUDIES, known_papers
from seedwave.paper.validation import validated
from seedwave.paper.workloads import checked_workloads
from seedwave.species.settings import CheckedPlant, Plant, with_files
from seedwave.sweeps.checking import checked_sweep, tidied
from seedwave.trees import merged, nested

# The keys that name a table of the user's.
TABLES = (
    ("sweeps", "table"),
    ("species", "distances"),
    ("species", "traps"),
    ("species", "observed"),
)


def load_config(*sources: str | PathLike[str] | Mapping[str, Any]) -> Config:
    """Return the default config, overridden by each source in turn.

    Parameters
    ----------
    *sources : str, path or mapping
        YAML files, or mappings from keys to values. A mapping may be nested, or use dotted keys.

    Returns
    -------
    Config
        The checked config, whose sections and keys are attributes. It cannot be changed.

    Raises
    ------
    ConfigError
        If a key is unknown or a value is not allowed. The message names every key at fault.

    Examples
    --------
    >>> import seedwave as sw
    >>> config = sw.load_config({"doublet2023.theta": 2})
    >>> config.doublet2023.theta
    2.0
    """
    config = config_without_tables(*sources)
    papers = [name for name in config.sections if name != STUDIES]
    sweeps = {name: checked_sweep(name, config, papers) for name in config.sweeps}
    species, mistakes = {}, []
    for name, plant in config.species.items():
        try:
            species[name] = _checked_plant(name, plant)
        except ConfigError as error:
            mistakes.append(str(error))
    if mistakes:
        raise ConfigError("\n".join(mistakes))
    return config.changed({"sweeps": sweeps, "species": species})


def config_without_tables(*sources: str | PathLike[str] | Mapping[str, Any]) -> Config:
    """Load the config without reading the users' tables or checking the sweeps' points.

    That is enough for a job on a cluster, which has the tables among its input files.
    """
    layers = list(map(_layer, sources))
    model = config_type(_papers_named_in(reduce(merged, layers, dict[str, Any]())))
    tree = reduce(merged, layers, model().model_dump())
    if isinstance(tree["sweeps"], dict):
        tree["sweeps"] = {name: tidied(name, sweep) for name, sweep in tree["sweeps"].items()}
    config = validated(model, tree)
    _require_known(config.papers)
    for name in config.sections:
        checked_workloads(getattr(config, name), config.limits, name)
    require_file_names("sweeps", config.sweeps, PLAIN_NAMES)
    require_file_names("species", config.species, WORDED_NAMES)
    tables = {f"{name}_elasticities" for name, plant in config.species.items() if plant.stages}
    if taken := tables.intersection(config.species):
        raise ConfigError(f"species.{min(taken)} is the name of another species' table. Rename it.")
    return config


def _papers_named_in(tree: dict[str, Any]) -> list[str]:
    """List the papers that a raw config builds, sweeps or sets a key of. No other is imported."""
    listed, sweeps = tree.get("papers"), tree.get("sweeps")
    named = [*tree, *(listed if isinstance(listed, list | tuple) else [listed])]
    if isinstance(sweeps, dict):
        named += [sweep.get("paper") for sweep in sweeps.values() if isinstance(sweep, dict)]
    papers = [name for name in known_papers() if name in named]
    for name in papers:
        require_paper_name(name)
    return papers


def _require_known(papers: tuple[str, ...]) -> None:
    if not papers or len(set(papers)) < len(papers):
        raise ConfigError("papers must list at least one paper, and each once.")
    for name in papers:
        if name not in known_papers():
            raise ConfigError(
                f"papers: {name} is none of ours, and this folder has no "
                f"scripts/{name}/model/parameters.py. {nearest(name, known_papers())}"
            )


def _checked_plant(name: str, plant: Plant) -> CheckedPlant:
    from seedwave.species.question import question_of  # slow to import, and rarely needed

    return CheckedPlant.model_construct(**dict(plant), question=question_of(plant, name=name))


def _layer(source: str | PathLike[str] | Mapping[str, Any]) -> dict[str, Any]:
    """Read one source of the config as nested dictionaries, and locate the tables it names."""
    if isinstance(source, Mapping):
        tree, folder = nested(dict(source)), Path()
    else:
        tree, folder = read_file(Path(source)), Path(source).parent
    for section, key in TABLES:
        if isinstance(entries := tree.get(section), dict):
            tree[section] = {name: _with_table_spelled_out(e, key) for name, e in entries.items()}
    for section in dict(TABLES):
        for name, entry in tree[section].items() if isinstance(tree.get(section), dict) else ():
            tree[section][name] = with_files(entry, lambda _, path: _found(path, folder))
    return tree


def _with_table_spelled_out(entry: Any, key: str) -> Any:
    """Return a sweep or a species in which a bare path under `key` has become {file: path}."""
    is_bare = isinstance(entry, dict) and isinstance(entry.get(key), str | PathLike)
    return entry | {key: {"file": entry[key]}} if is_bare else entry


def _found(name: str | PathLike[str], folder: Path) -> str:
    """Return a file's path. It is sought in the config's `folder`, and then in the working one."""
    file = Path(name)
    with suppress(OSError, RuntimeError):  # reading it will name the cause
        file = file.expanduser()
        if (folder / file).exists() or not file.exists():
            file = folder / file
    return str(file)
