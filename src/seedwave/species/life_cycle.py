"""How a plant survives and breeds, whatever its dispersal.

    n′ = (U + L) n + K ∗ F n

n holds a density for each stage. U is the survival, F the offspring that disperse, and L those that
stay. A column is the stage that a plant comes from. Each step has the matrices of one of the years,
drawn independently.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from seedwave.arrays import Array
from seedwave.models.recruitment import offspring_per_plant
from seedwave.species.settings import Plant, PlantCycle


@dataclass(frozen=True, eq=False)
class LifeCycle:
    """The matrices of a sparse population without predators. `years` holds U, F and L for each.

    A plant without stages is the case 1 × 1, and has no `names`. Only such a plant has predation.
    `log_sds` holds the standard deviations of ln R and of ln θ, for those that are uncertain.
    """

    years: Array
    names: tuple[str, ...] = ()
    predation: float = 0.0
    masting: PlantCycle | None = None
    log_sds: Mapping[str, float] = field(default_factory=dict)

    @classmethod
    def of_years(cls, years: Sequence[Array], names: tuple[str, ...] = ()) -> Self:
        """Return the life with these years. If they are all equal, it is a steady one."""
        is_steady = all(np.array_equal(each, years[0]) for each in years)
        return cls(np.array(years[:1] if is_steady else years), names)

    @classmethod
    def of_one_stage(cls, plant: Plant) -> Self:
        assert plant.growth
        years = [
            np.reshape([plant.survival, (1 - plant.survival) * growth, 0], (3, 1, 1))
            for growth in plant.growth_years or [plant.growth]
        ]
        log_sds = {key: sd for key in ("growth", "predation") if (sd := plant.at(f"{key}_log_sd"))}
        life = cls.of_years(years)
        return replace(life, predation=plant.predation, masting=plant.masting, log_sds=log_sds)

    @property
    def varies(self) -> bool:
        """Whether the years differ."""
        return len(self.years) > 1

    @property
    def mean_year(self) -> Self:
        """The life in which every year has the mean matrices."""
        return replace(self, years=self.years.mean(axis=0, keepdims=True))

    @property
    def survival(self) -> Array:
        """U in the mean year."""
        return np.asarray(self.years[:, 0].mean(axis=0))

    @property
    def fecundity(self) -> Array:
        """F in the mean year."""
        return np.asarray(self.years[:, 1].mean(axis=0))

    @property
    def local(self) -> Array:
        """L in the mean year."""
        return np.asarray(self.years[:, 2].mean(axis=0))

    @property
    def growth(self) -> float:
        """R, the offspring that a sparse plant of one stage leaves in its life."""
        return self.fecundity.item() / (1 - self.survival.item())

    def offspring_per_plant(self, density: Array) -> Array:
        """Return g(N)/N for a plant of one stage, with its crowding and its predators."""
        return offspring_per_plant(density, self.growth, self.predation, self.masting)

    def escaping(self, density: Array) -> Array:
        """Return the share of the seeds that predators leave at each density."""
        return offspring_per_plant(density, 1, self.predation, self.masting)

    def shifted(self, **deviations: float) -> Self:
        """Return the life whose R and θ are known, and lie so many standard deviations higher."""
        growth, predation = (
            math.exp(deviations.get(key, 0) * self.log_sds.get(key, 0))
            for key in ("growth", "predation")
        )
        return replace(
            self,
            years=self.years * np.reshape([1, growth, 1], (3, 1, 1)),
            predation=predation * self.predation,
            log_sds={},
        )

    def cut(self, stage: int, share: float) -> Self:
        """Return the life in which this share of one stage is removed before each step."""
        kept = 1 - share * (np.arange(len(self.survival)) == stage)
        return replace(self, years=self.years * kept)
