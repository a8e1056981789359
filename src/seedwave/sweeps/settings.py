"""The config of a sweep. docs/sweeps.md explains each key."""

from typing import Any, Literal

from pydantic import Field

from seedwave.paper.section import Count, Number, Section


class Range(Section):
    """The values of a key from `start` to `to`. Both ends are included."""

    start: Number = Field(alias="from")
    to: Number
    count: Count | None = Field(None, ge=1)
    log: bool = False


class Sampling(Section):
    """The method, the size and the seed of a sweep's random sample of points."""

    method: Literal["latin_hypercube", "sobol"]
    points: Count = Field(ge=1)
    seed: Count | None = Field(None, ge=0)  # by default the config's


class TableFile(Section):
    """A user's table with one row for each point of a sweep."""

    file: str
    sheet: str = ""
    labels: tuple[str, ...] = ()


class Sweep(Section):
    """One sweep as the user writes it: a paper, its points and the quantities to compute."""

    paper: str
    vary: dict[str, Any] = Field(default_factory=dict)  # lists, or what makes a Range
    sample: Sampling | None = None
    table: TableFile | None = None
    quantities: tuple[str, ...]
    points_per_job: Count = Field(0, ge=0)  # 0 goes by the work
