"""A paper's quantity by name, for notebooks."""

from collections.abc import Mapping
from typing import Any

from seedwave.config.loading import load_config
from seedwave.config.messages import nearest
from seedwave.config.model import PAPERS, Config
from seedwave.models.catalogue import experiment, experiments_of, measures_of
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
    known = experiments_of(paper, config.at(paper))
    if name not in known:
        raise ValueError(f"{name!r} is not a quantity of {paper}. {nearest(name, known)}")
    measures = measures_of(experiment(paper, known[name]), config.at(paper), config.seed)
    return attempt(next(measure.compute for measure in measures if measure.id == name))
