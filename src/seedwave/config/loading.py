"""From files and overrides to a checked config."""

from collections.abc import Mapping
from contextlib import suppress
from os import PathLike
from pathlib import Path
from typing import Any

from seedwave.config.limits import checked_workloads
from seedwave.config.messages import validated
from seedwave.config.model import PAPERS, Config
from seedwave.config.reading import merged, nested, read_file
from seedwave.config.sweeps import checked_sweep, require_file_names, tidied


def load_config(*sources: str | PathLike[str] | Mapping[str, Any]) -> Config:
    """The defaults, overridden by each source in turn: a YAML file, or a mapping of keys.

    A mapping may use dotted keys. Raises ConfigError, which names every key at fault.
    """
    config = config_without_checked_sweeps(*sources)
    return config.changed({"sweeps": {name: checked_sweep(name, config) for name in config.sweeps}})


def config_without_checked_sweeps(*sources: str | PathLike[str] | Mapping[str, Any]) -> Config:
    """Enough for a job on a cluster, which need not go through every point again."""
    tree = Config().model_dump()
    for source in sources:
        tree = merged(tree, _layer(source))
    if isinstance(tree["sweeps"], dict):
        tree["sweeps"] = {name: tidied(name, sweep) for name, sweep in tree["sweeps"].items()}
    config = validated(Config, tree)
    for name in (*PAPERS, "studies"):
        checked_workloads(getattr(config, name), config.limits, name)
    require_file_names(config.sweeps)
    return config


def _layer(source: str | PathLike[str] | Mapping[str, Any]) -> dict[str, Any]:
    if isinstance(source, Mapping):
        tree, folder = nested(dict(source)), Path()
    else:
        tree, folder = read_file(Path(source)), Path(source).parent
    if isinstance(sweeps := tree.get("sweeps"), dict):
        tree["sweeps"] = {name: _with_table_found(each, folder) for name, each in sweeps.items()}
    return tree


def _with_table_found(sweep: Any, folder: Path) -> Any:
    """A file lies beside the config that names it, or else in the working folder."""
    table = sweep.get("table") if isinstance(sweep, dict) else None
    table = table if isinstance(table, dict) else {"file": table}
    if not isinstance(table.get("file"), str | PathLike):
        return sweep
    file = Path(table["file"])
    with suppress(OSError, RuntimeError):  # reading it will name the cause
        file = file.expanduser()
        if (folder / file).exists() or not file.exists():
            file = folder / file
    return sweep | {"table": table | {"file": str(file)}}
