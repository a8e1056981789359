"""How a plant survives and breeds, whatever its dispersal.

    n′ = (U + L) n + K ∗ F n

n holds a density for each stage. U is the survival, F the offspring that disperse, and L those that
stay. A column is the stage that a plant comes from.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from seedwave.arrays import Array
from seedwave.models.recruitment import offspring_per_plant
from seedwave.species.settings import Plant, PlantCycle


@dataclass(frozen=True, eq=False)
class LifeCycle:
    """The matrices U, F and L of a sparse population without predators.

    A plant without stages is the case 1 × 1, and has no `names`. Only such a plant has predation.
    `log_sds` holds the standard deviations of ln R and of ln θ, for those that are uncertain.
    """

    survival: Array
    fecundity: Array
    local: Array
    names: tuple[str, ...] = ()
    predation: float = 0.0
    masting: PlantCycle | None = None
    log_sds: Mapping[str, float] = field(default_factory=dict)

    @classmethod
    def of_one_stage(cls, plant: Plant) -> Self:
        assert plant.growth
        entries = plant.survival, (1 - plant.survival) * plant.growth, 0.0
        survival, fecundity, local = (np.array([[each]]) for each in entries)
        log_sds = {key: sd for key in ("growth", "predation") if (sd := plant.at(f"{key}_log_sd"))}
        return cls(survival, fecundity, local, (), plant.predation, plant.masting, log_sds)

    @property
    def growth(self) -> float:
        """R, the offspring that a sparse plant of one stage leaves in its life."""
        return self.fecundity.item() / (1 - self.survival.item())

    def offspring_per_plant(self, density: Array) -> Array:
        """Return g(N)/N for a plant of one stage, with its crowding and its predators."""
        return offspring_per_plant(density, self.growth, self.predation, self.masting)

    def shifted(self, **deviations: float) -> Self:
        """Return the life whose R and θ are known, and lie so many standard deviations higher."""
        growth, predation = (
            math.exp(deviations.get(key, 0) * self.log_sds.get(key, 0))
            for key in ("growth", "predation")
        )
        return replace(
            self,
            fecundity=growth * self.fecundity,
            predation=predation * self.predation,
            log_sds={},
        )

    def cut(self, stage: int, share: float) -> Self:
        """Return the life in which this share of one stage is removed before each step."""
        kept = 1 - share * (np.arange(len(self.survival)) == stage)
        matrices = {key: getattr(self, key) * kept for key in ("survival", "fecundity", "local")}
        return replace(self, **matrices)
