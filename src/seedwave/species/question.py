"""The one way in: a species' settings and tables become checked objects, or a ConfigError."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from seedwave.errors import ConfigError, nearest
from seedwave.kernels.families import FAMILIES
from seedwave.kernels.family_kernel import DIMENSIONS, FamilyKernel
from seedwave.kernels.kernel import Kernel
from seedwave.kernels.mixture import MixedKernel
from seedwave.species.data.censuses import Censuses
from seedwave.species.data.distances import Distances
from seedwave.species.data.given_kernels import read_kernel
from seedwave.species.data.matrices import read_matrices
from seedwave.species.data.observations import Observations
from seedwave.species.data.traps import Traps
from seedwave.species.fronts.growth_rates import CHEAP_STAGES
from seedwave.species.fronts.run_size import require_feasible, require_leaving
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.notes import Note
from seedwave.species.settings import FEWEST_RESAMPLES, Plant
from seedwave.tables.table import Table

# The rows of a forecast for the distances as they are, for a mixture, and for any other `Kernel`.
EMPIRICAL, MIXTURE, GIVEN = "empirical", "mixture", "given"
FAMILY_NAMES = (EMPIRICAL, *FAMILIES)


class Question(NamedTuple):
    """All that a forecast needs. It has either `observations` or a `kernel`.

    `families` names the rows of the forecast, and `source` says where their kernels come from.
    """

    plant: Plant
    life: LifeCycle
    observations: Observations | None
    kernel: Kernel | None
    families: tuple[str, ...]
    censuses: Censuses | None
    unit: str
    source: str

    @property
    def is_quick(self) -> bool:
        """Whether a family's forecast takes less time than a process takes to start."""
        data, plant = self.observations, self.plant
        has_quick_fits = not data or (isinstance(data, Distances) and data.is_plain)
        is_small = len(self.life.names) <= CHEAP_STAGES and plant.resamples <= 2 * FEWEST_RESAMPLES
        return has_quick_fits and is_small and not (plant.predation or plant.individuals)

    @property
    def notes(self) -> list[Note]:
        """What the user should check in the data."""
        return self.observations.origin.notes if self.observations else []


def question_of(plant: Plant, tables: Mapping[str, Table] = {}, name: str = "") -> Question:
    """Read and check a species. `tables` stand in for the files under their keys.

    With the species' `name`, a message starts with its place in the config.
    """
    dimension, prefix = DIMENSIONS[plant.space], f"species.{name}." if name else ""
    observations: Observations | None = None
    kernel = censuses = None
    with _named(prefix and f"{prefix}distances: "):
        if plant.distances:
            table = tables.get("distances")
            observations = Distances.read(plant.distances, table, dimension, plant.unit)
    with _named(prefix and f"{prefix}traps: "):
        if plant.traps:
            observations = Traps.read(plant.traps, tables.get("traps"), dimension, plant.unit)
    with _named(prefix):
        if observations:
            unit, source = observations.origin.unit, observations.origin.summary
            families = _families(plant, observations)
        else:
            kernel, source, unit = read_kernel(plant)
            families = (_row_of(kernel),)
        life = read_matrices(plant.stages) if plant.stages else LifeCycle.of_one_stage(plant)
    with _named(prefix and f"{prefix}observed: "):
        if plant.observed and plant.observed.file:
            censuses = Censuses.read(plant.observed, tables.get("observed"), unit)
    question = Question(plant, life, observations, kernel, families, censuses, unit, source)
    with _named(f"{prefix}individuals: "):
        _require_simulable(question)
    return question


@contextmanager
def _named(prefix: str) -> Iterator[None]:
    """Put the config's key before the message of a ConfigError."""
    try:
        yield
    except ConfigError as error:
        raise ConfigError(f"{prefix}{error}") from None


def _families(plant: Plant, observations: Observations) -> tuple[str, ...]:
    """Check the names of the families, and leave out the empirical one if there is none."""
    is_signed = plant.distances and plant.distances.direction == "signed"
    usual = (EMPIRICAL,) if is_signed else FAMILY_NAMES
    names = dict.fromkeys(name.lower() for name in plant.families or usual)
    for name in names:
        if name not in FAMILY_NAMES:
            raise ConfigError(f"families: there is no {name}. {nearest(name, FAMILY_NAMES)}")
    if is_signed and (names.keys() - usual or not observations.empirical_kernel):
        raise ConfigError(
            "families: the fitted ones are symmetric, so `direction: signed` takes only the "
            "empirical one. That needs a distance for each seed, and no open bin."
        )
    if not observations.empirical_kernel:
        names.pop(EMPIRICAL, None)
    if not names:
        raise ConfigError("families: traps and open bins have no empirical one. Name another.")
    return tuple(names)


def _row_of(kernel: Kernel) -> str:
    if isinstance(kernel, FamilyKernel):
        return kernel.family.name
    return MIXTURE if isinstance(kernel, MixedKernel) else GIVEN


def _require_simulable(question: Question) -> None:
    """Raise a ConfigError if the cells of whole plants are far too short or too long."""
    if not (individuals := question.plant.whole_plants()):
        return
    typical: Any
    leaving: Any
    if data := question.observations:
        typical = np.quantile(data.lengths, 0.5, weights=data.counts, method="inverted_cdf")
        leaving = np.average(data.lengths > individuals.cell / 2, weights=data.counts)
    else:
        assert question.kernel
        typical = question.kernel.median
        leaving = question.kernel.share_beyond(individuals.cell / 2)
    require_feasible(individuals, question.life, float(typical))
    require_leaving(individuals, question.life, float(leaving))
