"""A cycle of masting. Figures and equations are those of Doublet et al. (2023)."""

from typing import Self

from pydantic import model_validator

from seedwave.paper.section import Count, NonNegative, Section, given, reading


class Cycle(Section):
    period: Count = given(7, "T, years between large crops (Fig. 3)", ge=1, le=1000)
    diapause: Count = given(2, "d, years by which predators follow a crop (eq. 2)", ge=0, le=1000)
    epsilon: NonNegative = given(
        0.01, "ε, the crop of the poorest year (Fig. 3)", {0: "one year in each cycle without seed"}
    )
    wraps: bool = reading(
        True,
        "whether the first d years have predators, from the crops of the cycle before (eq. 2)",
        {False: "no predators in the first two years of the masting cycle"},
    )

    @model_validator(mode="after")
    def _bears_seeds(self) -> Self:
        if self.period == 1 and self.epsilon < 1e-6:
            raise ValueError("has no seeds in any year: a period of 1 needs epsilon ≥ 1e-06")
        return self
