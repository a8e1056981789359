"""A paper's quantity by name, for notebooks."""

from collections.abc import Mapping
from typing import Any

from seedwave.config.loading import load_config
from seedwave.config.model import Config
from seedwave.errors import nearest
from seedwave.paper.catalogue import experiments_of, measures_of, parameters_type
from seedwave.paper.folders import known_papers
from seedwave.quantity import Quantity, attempt


def compute_quantity(
    paper: str, name: str, config: Config | Mapping[str, Any] | None = None
) -> Quantity:
    """Compute one of a paper's quantities afresh.

    Parameters
    ----------
    paper : str
        The paper's section of the config, such as "doublet2023". It may be a paper of your own in
        the working folder.
    name : str
        The quantity's id, as `results/<paper>/quantities.csv` lists it.
    config : Config or mapping, optional
        The result of `load_config`, or a mapping of overrides for the defaults.

    Returns
    -------
    Quantity
        The value with its error bar. If the model has no such value, it is NaN and its `reason`
        says why.

    Raises
    ------
    ValueError
        If the paper or the quantity is unknown, or the config has a mistake.

    Examples
    --------
    >>> import seedwave as sw
    >>> overrides = {"doublet2023.theta": 2}
    >>> share = sw.compute_quantity("doublet2023", "pi_a_limit.homogeneous", overrides)
    >>> round(share.value, 3)
    0.854
    """
    if paper not in known_papers():
        raise ValueError(f"{paper!r} is not a paper. {nearest(paper, known_papers())}")
    config = config if isinstance(config, Config) else load_config(config or {})
    p = config.at(paper) if paper in config.sections else parameters_type(paper)()
    known = {each.id: each for each in measures_of(*experiments_of(paper), p=p)}
    if name not in known:
        raise ValueError(f"{name!r} is not a quantity of {paper}. {nearest(name, known)}")
    return attempt(known[name].compute, p, config.seed)
