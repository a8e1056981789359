"""The whole config as one typed model."""

from pydantic import Field

from scripts.doublet2023.model import parameters as doublet
from scripts.kazimierski2018.model import parameters as kazimierski
from scripts.louvega2013.model import parameters as louvega
from scripts.roques2012.model import parameters as roques
from scripts.studies.model.parameters import Studies
from scripts.velazquez2017.model import parameters as velazquez
from seedwave.paper.section import Count, Section, chosen, part
from seedwave.paper.workloads import SizeLimits
from seedwave.species.settings import Plant
from seedwave.sweeps.settings import Sweep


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
    limits: SizeLimits = part(SizeLimits, "anything larger is refused as a likely mistake")
    sweeps: dict[str, Sweep] = Field(default_factory=dict, description="see docs/sweeps.md")
    species: dict[str, Plant] = Field(default_factory=dict, description="see docs/species.md")


PAPERS = tuple(Papers.model_fields)
