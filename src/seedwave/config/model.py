"""The whole config as one typed model."""

from typing import Any, Literal

from pydantic import Field

from seedwave.models.doublet2023 import parameters as doublet
from seedwave.models.kazimierski2018 import parameters as kazimierski
from seedwave.models.louvega2013 import parameters as louvega
from seedwave.models.roques2012 import parameters as roques
from seedwave.models.section import Count, Number, Section, chosen, part
from seedwave.models.velazquez2017 import parameters as velazquez
from seedwave.species.settings import Plant
from seedwave.studies.settings import Studies


class Limits(Section):
    cells: Number = chosen(3e7, "numbers that one calculation may hold", ge=1)
    updates: Number = chosen(3e11, "cell updates or events that one calculation may take", ge=1)
    sweep_points: Count = chosen(100_000, "points that one sweep may have", ge=1)


class Range(Section):
    """Both ends are included."""

    start: Number = Field(alias="from")
    to: Number
    count: Count | None = Field(None, ge=1)
    log: bool = False


class Sample(Section):
    method: Literal["latin_hypercube", "sobol"]
    points: Count = Field(ge=1)
    seed: Count | None = Field(None, ge=0)  # by default the config's


class TableFile(Section):
    file: str
    sheet: str = ""
    labels: tuple[str, ...] = ()


class Sweep(Section):
    paper: str
    vary: dict[str, Any] = Field(default_factory=dict)  # lists, or what makes a Range
    sample: Sample | None = None
    table: TableFile | None = None
    quantities: tuple[str, ...]
    points_per_job: Count = Field(0, ge=0)  # 0 goes by the work


class Papers(Section):
    doublet2023: doublet.Parameters = part(doublet.Parameters, "Doublet et al. (2023)")
    louvega2013: louvega.Parameters = part(louvega.Parameters, "Lou Vega (2013)")
    velazquez2017: velazquez.Parameters = part(
        velazquez.Parameters, "Velazquez-Castro and Eichhorn (2017)"
    )
    roques2012: roques.Parameters = part(roques.Parameters, "Roques et al. (2012)")
    kazimierski2018: kazimierski.Parameters = part(
        kazimierski.Parameters, "Kazimierski et al. (2018)"
    )


class Config(Papers):
    studies: Studies = part(
        Studies, "four studies beyond the papers, built by the target `studies`"
    )
    seed: Count = chosen(1, "seed of all random streams", (2, 3), ge=0, le=2**63 - 1)
    limits: Limits = part(Limits, "anything larger is refused as a likely mistake")
    sweeps: dict[str, Sweep] = Field(default_factory=dict, description="see docs/sweeps.md")
    species: dict[str, Plant] = Field(default_factory=dict, description="see docs/species.md")


PAPERS = tuple(Papers.model_fields)
