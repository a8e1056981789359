"""A validated sweep in the form that jobs get, and the key under which each value is stored."""

import hashlib
import json
import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from seedwave.jobs.digest import job_digest
from seedwave.paper.folders import paper_called

# A key starts with this many bytes that depend on the code alone.
CODE_BYTES = 8


class Design(NamedTuple):
    """The points and the quantities of a sweep."""

    kind: str  # grid, sample or table
    paper: str
    config: dict[str, Any]  # the paper's parameters, by dotted key
    seed: int
    columns: dict[str, list[Any]]  # by varied parameter: a grid's axis, or each point's value
    labels: dict[str, list[str]]  # by column of text in the user's table: each point's text
    about: dict[str, dict[str, Any]]  # by quantity: its experiment, meaning, unit and randomness
    data: list[str]  # the files that the paper's experiments read

    @property
    def size(self) -> int:
        """The number of points."""
        lengths = [len(values) for values in self.columns.values()]
        return math.prod(lengths) if self.kind == "grid" else lengths[0]

    @property
    def parameters(self) -> str:
        """The name of the module that defines the paper's parameters."""
        return paper_called(self.paper).module("parameters")

    @property
    def experiments(self) -> list[str]:
        """The names of the modules that compute the sweep's quantities."""
        return sorted({each["experiment"] for each in self.about.values()})

    def point(self, index: int) -> dict[str, Any]:
        """Return the varied parameters' values at a point. On a grid the last changes fastest."""
        if self.kind != "grid":
            return {key: values[index] for key, values in self.columns.items()}
        point = {}
        for key, values in reversed(self.columns.items()):
            index, place = divmod(index, len(values))
            point[key] = values[place]
        return point


class Keys:
    """Computes the key under which a sweep's value is stored.

    A key is a digest of all that decides the value: code, libraries, quantity, parameters and seed.
    It does not depend on the sweep, nor on which of the parameters that sweep varies.
    """

    def __init__(self, design: Design, libraries: Mapping[str, str]) -> None:
        self.design, self.libraries = design, libraries
        self.codes = {each: self.code_of(each) for each in design.experiments}
        self.fixed = {key: json.dumps(value) for key, value in design.config.items()}

    def code_of(self, experiment: str) -> bytes:
        """Digest the code and the libraries that compute an experiment's values."""
        sources = {"script": "sweeps/batch.py", "reads": [], "data": self.design.data}
        sources["modules"] = [experiment, self.design.parameters]
        text = json.dumps([job_digest(sources), self.libraries], sort_keys=True)
        return hashlib.blake2b(text.encode(), digest_size=CODE_BYTES).digest()

    def at(self, index: int) -> Iterator[tuple[str, bytes]]:
        """Yield the id of each quantity, with the key of its value at this point."""
        point = self.design.point(index)
        seed = point.pop("seed", self.design.seed)
        texts = self.fixed | {key: json.dumps(value) for key, value in point.items()}
        parameters = " ".join(texts.values())
        for name, about in self.design.about.items():
            text = f"{name} {seed if about['is_random'] else ''} {parameters}"
            digest = hashlib.blake2b(text.encode(), digest_size=16).digest()
            yield name, self.codes[about["experiment"]] + digest
