"""A checked sweep as its jobs get it, and the key under which each of its values is kept."""

import hashlib
import json
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from seedwave.jobs.digest import job_digest

# A key starts with this many bytes that depend on the code alone.
CODE_BYTES = 8


class Design(NamedTuple):
    """See CheckedSweep for the last three."""

    kind: str  # grid, sample or table
    paper: str
    config: dict[str, Any]  # the paper's parameters, by dotted key
    seed: int
    columns: dict[str, list[Any]]
    labels: dict[str, list[str]]
    about: dict[str, dict[str, Any]]

    @property
    def size(self) -> int:
        lengths = [len(values) for values in self.columns.values()]
        return math.prod(lengths) if self.kind == "grid" else lengths[0]

    @property
    def parameters(self) -> str:
        return f"seedwave.models.{self.paper}.parameters"

    @property
    def experiments(self) -> list[str]:
        return sorted({each["experiment"] for each in self.about.values()})

    def point(self, index: int) -> dict[str, Any]:
        """On a grid the last key changes fastest."""
        if self.kind != "grid":
            return {key: values[index] for key, values in self.columns.items()}
        point = {}
        for key, values in reversed(self.columns.items()):
            index, place = divmod(index, len(values))
            point[key] = values[place]
        return point


class Keys:
    """A key stands for all that decides a value: code, libraries, quantity, parameters and seed.

    It does not depend on the sweep, nor on which of the parameters that varies.
    """

    def __init__(self, design: Design, root: Path, libraries: Mapping[str, str]) -> None:
        self.design, self.root, self.libraries = design, root, libraries
        self.codes = {each: self.code_of(each) for each in design.experiments}
        self.fixed = {key: json.dumps(value) for key, value in design.config.items()}

    def code_of(self, experiment: str) -> bytes:
        parameters = f"{experiment.rpartition('.')[0]}.parameters"
        sources = {"script": "sweeps/batch.py", "reads": [], "modules": [experiment, parameters]}
        text = json.dumps([job_digest(sources, self.root), self.libraries], sort_keys=True)
        return hashlib.blake2b(text.encode(), digest_size=CODE_BYTES).digest()

    def at(self, index: int) -> Iterator[tuple[str, bytes]]:
        """Each quantity, with its key at this point."""
        point = self.design.point(index)
        seed = point.pop("seed", self.design.seed)
        texts = self.fixed | {key: json.dumps(value) for key, value in point.items()}
        parameters = " ".join(texts.values())
        for name, about in self.design.about.items():
            text = f"{name} {seed if about['is_random'] else ''} {parameters}"
            digest = hashlib.blake2b(text.encode(), digest_size=16).digest()
            yield name, self.codes[about["experiment"]] + digest
