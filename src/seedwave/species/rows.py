"""The row of a forecast for one family of kernels."""

import math
from typing import Any, NamedTuple

import numpy as np

from seedwave.arrays import Array
from seedwave.errors import ConfigError
from seedwave.quantity import Unreliable
from seedwave.species import individuals as whole_plants
from seedwave.species.dispersal import SeedDispersal
from seedwave.species.individuals import Runs
from seedwave.species.intervals import AnyPopulation, interval, outcome_of, spans
from seedwave.species.matrices import Matrices
from seedwave.species.population import MISSING, Population
from seedwave.species.settings import Individuals, Life
from seedwave.species.stages import StagedPopulation

# A numerical error bar above this share of its value gets a note.
COARSE = 0.02
# So does a mean of runs whose standard error is above this share of it.
UNSTEADY = 0.05
TOO_LOW = (
    "The longest distance sets this speed, and no resample has a longer one. "
    "So the interval is too low: rare longer journeys would make the true front faster."
)
REALISED = "realised_speed", "realised_speed_uncertainty", "realised_low", "realised_high"


class Question(NamedTuple):
    """All that a forecast needs beside the kernel."""

    life: Life | Matrices
    individuals: Individuals | None
    resamples: int
    seed: int


class Answer(NamedTuple):
    """The row of the table, with the elasticities and the runs of whole plants if there are any."""

    row: dict[str, Any]
    elasticities: Array | None
    runs: Runs | None


def answer(family: str, dispersal: SeedDispersal, question: Question) -> Answer:
    """Forecast the front by one family of kernels."""
    life, elasticities, runs = question.life, None, None
    population = Population(life) if isinstance(life, Life) else StagedPopulation(life)
    row, notes = _front(dispersal, population)
    is_uncertain = isinstance(life, Life) and bool(life.uncertain)
    if not math.isnan(row["speed"]) and (dispersal.data or is_uncertain):
        row |= _with_interval(dispersal, population, question, notes)
    if isinstance(population, Population) and is_uncertain:
        row |= spans(dispersal, population, question.resamples, question.seed)
    if isinstance(population, StagedPopulation) and dispersal.seeds and row["front"] == "pulled":
        elasticities = population.elasticities(dispersal.seeds)
    if question.individuals:
        runs = _runs(dispersal, question, notes)
        row |= _realised(runs, notes)
    return Answer(
        {"family": family} | row | {"note": " ".join(filter(None, notes))}, elasticities, runs
    )


def _front(dispersal: SeedDispersal, population: AnyPopulation) -> tuple[dict[str, Any], list[str]]:
    """Compute the front and the founding width, and return their columns and their notes."""
    best, outcome, width = dispersal.fit, outcome_of(dispersal, population), MISSING
    notes = [best.note, outcome.note]
    if outcome.front == "pushed" and not population.lone_plant_multiplies:
        assert dispersal.seeds and isinstance(population, Population)
        try:
            width = population.founding_width(dispersal.seeds)
        except Unreliable as reason:
            notes.append(f"No founding width is given: {reason}.")
    for name, each in ("speed", outcome.speed), ("founding width", width):
        if each.uncertainty > COARSE * abs(each.value):
            notes.append(f"The grid leaves the {name} uncertain by {each.uncertainty:.2g}.")
    return {
        "log_likelihood": best.log_likelihood,
        "aic": best.aic,
        "front": outcome.front,
        "speed": outcome.speed.value,
        "speed_low": math.nan,
        "speed_high": math.nan,
        "core_share": outcome.core_share.value,
        "founding_width": width.value,
        "scale": best.scale,
        "shape": best.shape,
        "share_accelerating": math.nan,
        "speed_uncertainty": outcome.speed.uncertainty,
        "core_share_uncertainty": outcome.core_share.uncertainty,
        "founding_width_uncertainty": width.uncertainty,
        "note": "",
    }, notes


def _with_interval(
    dispersal: SeedDispersal, population: AnyPopulation, question: Question, notes: list[str]
) -> dict[str, Any]:
    """Return the columns of the speed's interval, and add to the notes."""
    found = interval(dispersal, population, question.resamples, question.seed)
    if dispersal.kernel is None and population.lone_plant_multiplies:
        notes.append(TOO_LOW)
    if found.failed:
        notes.append(f"{found.failed} resamples gave no speed, and count as the fastest.")
    if found.dying:
        notes.append(
            f"In {found.dying} resamples the population dies out. They count as the slowest."
        )
    return {
        "speed_low": found.low,
        "speed_high": found.high,
        "share_accelerating": found.accelerating / question.resamples,
    }


def _runs(dispersal: SeedDispersal, question: Question, notes: list[str]) -> Runs | None:
    """Simulate whole plants. If a fitted kernel makes that too large, only its row is void."""
    assert isinstance(question.life, Life) and question.individuals
    if dispersal.seeds is None or not dispersal.is_fixed:
        return None
    try:
        return whole_plants.simulate(
            dispersal.seeds, question.life, question.individuals, question.seed
        )
    except ConfigError as reason:
        if dispersal.data is None:
            raise
        notes.append(f"With this kernel {reason}")
        return None


def _realised(runs: Runs | None, notes: list[str]) -> dict[str, float]:
    """Return the columns of the simulation of whole plants, and add to the notes."""
    if runs is None:
        return dict.fromkeys([*REALISED, "extinction"], math.nan)
    speeds, values = runs.speeds, [math.nan] * len(REALISED)
    if speeds.size:
        values = [float(speeds.mean()), runs.standard_error, *np.quantile(speeds, [0.025, 0.975])]
    if 0 < speeds.size < whole_plants.FEWEST_RUNS // 2:
        notes.append(f"Only {speeds.size} runs of whole plants survive, so their speed is rough.")
    elif values[0] > values[3] or values[1] > UNSTEADY * abs(values[0]):
        notes.append("The mean of the runs of whole plants is unsteady, so go by their range.")
    extinction = 1 - speeds.size / len(runs.fronts)
    return dict(zip(REALISED, values, strict=True)) | {"extinction": extinction}
