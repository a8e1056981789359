"""A paper's quantity by name, for notebooks."""

from collections.abc import Mapping
from typing import Any

from seedwave.config.loading import load_config
from seedwave.config.model import PAPERS, Config
from seedwave.errors import nearest
from seedwave.models.catalogue import experiments_of, measures_of
from seedwave.quantity import Quantity, attempt


def compute_quantity(
    paper: str, name: str, config: Config | Mapping[str, Any] | None = None
) -> Quantity:
    """A row of the paper's quantities.csv, computed afresh.

    `config` comes from `load_config`, or is a mapping of overrides for it.
    If the model has no such value, the result is NaN and its `reason` says why.
    """
    config = config if isinstance(config, Config) else load_config(config or {})
    if paper not in PAPERS:
        raise ValueError(f"{paper!r} is not a paper. {nearest(paper, PAPERS)}")
    known = {each.id: each for each in measures_of(*experiments_of(paper), p=config.at(paper))}
    if name not in known:
        raise ValueError(f"{name!r} is not a quantity of {paper}. {nearest(name, known)}")
    return attempt(known[name].compute, config.at(paper), config.seed)
