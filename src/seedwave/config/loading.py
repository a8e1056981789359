"""From files and overrides to a checked config."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from seedwave.config.limits import require_within_limits
from seedwave.config.messages import validated
from seedwave.config.model import PAPERS, Config
from seedwave.config.reading import merged, nested, read_file
from seedwave.config.sweeps import checked_sweep, require_file_names, tidied


def load_config(*sources: str | PathLike[str] | Mapping[str, Any]) -> Config:
    """The defaults, overridden by each source in turn: a YAML file, or a mapping of keys.

    A mapping may use dotted keys. Raises ConfigError, which names every key at fault.
    """
    tree = Config().model_dump()
    for source in sources:
        layer = nested(dict(source)) if isinstance(source, Mapping) else read_file(Path(source))
        tree = merged(tree, layer)
    if isinstance(tree["sweeps"], dict):
        tree["sweeps"] = {name: tidied(name, sweep) for name, sweep in tree["sweeps"].items()}
    config = validated(Config, tree)
    for name in (*PAPERS, "studies"):
        require_within_limits(getattr(config, name), config.limits, name)
    require_file_names(config.sweeps)
    sweeps = {name: checked_sweep(name, config) for name in config.sweeps}
    return config.changed({"sweeps": sweeps})
