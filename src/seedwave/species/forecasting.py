"""Computes the forecast by one family of kernels."""

import math
from typing import Any

import numpy as np

from seedwave.arrays import Array, axes, labelled
from seedwave.errors import ConfigError
from seedwave.kernels.families import FAMILIES
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.quantity import Unreliable
from seedwave.species.data.traps import Traps
from seedwave.species.fitting import Fit, empirical_fit, fit_of
from seedwave.species.forecast import LENGTH, Forecast
from seedwave.species.fronts import individuals
from seedwave.species.fronts.population import GRIDS, MISSING, Advance, Population
from seedwave.species.fronts.predation import against_predation
from seedwave.species.fronts.run_size import require_leaving
from seedwave.species.notes import Code, Note
from seedwave.species.question import EMPIRICAL, Question
from seedwave.species.uncertainty import interval, lacks_upper_end, outcome_of, spans

# A numerical error bar above this share of its value gets a note.
COARSE = 0.02
# So does a mean of runs whose standard error is above this share of it.
UNSTEADY = 0.05
REALISED = "realised_speed", "realised_speed_uncertainty", "realised_low", "realised_high"
STATISTICS = "low", "mean", "high"
# The shares of the weightiest stage whose removal is tried.
CUTS = 0.1, 0.5, 0.9
# The shares of seeds that go further, at which a fitted tail is drawn.
TAIL_SHARES = 1 / (1 + np.exp(np.linspace(-7, 17, 193)))


def forecast_by(family: str, question: Question, seed: int, has_curves: bool = False) -> Forecast:
    """Return the forecast by one family. With predation, `has_curves` adds the speed against it."""
    data, life = question.observations, question.life
    if data is None:
        fit = Fit(question.kernel)
    else:
        fit = empirical_fit(data) if family == EMPIRICAL else fit_of(FAMILIES[family], data)
    work = _Work(question, fit, seed)
    work.add_fit()
    work.add_front()
    work.add_interval()
    if life.names:
        work.add_elasticities()
    if question.plant.individuals:
        work.add_runs()
    if life.predation and has_curves:
        work.arrays |= against_predation(fit.kernel if fit.is_fixed else None, life.shifted())
    return Forecast.of_family(family, work.columns, work.arrays, work.notes)


class _Work:
    """Collects the columns of one row, the arrays that go with it, and its notes."""

    def __init__(self, question: Question, fit: Fit, seed: int) -> None:
        self.question, self.fit, self.seed = question, fit, seed
        self.population = Population(question.life)
        self.outcome: Advance = outcome_of(fit, self.population)
        self.columns: dict[str, Any] = dict(fit.columns)
        self.arrays: dict[str, Any] = {}
        self.notes = [*fit.notes, *filter(None, [self.outcome.note])]

    def add_fit(self) -> None:
        """Add what the page needs to draw a fit beside its data. Without a fit it is NaN."""
        kernel = self.fit.kernel if isinstance(self.fit.kernel, FamilyKernel) else None
        tail = kernel.distances_exceeded_by(TAIL_SHARES) if kernel else TAIL_SHARES * math.nan
        self.arrays |= axes(exceeding=(TAIL_SHARES, "share of moving seeds that go further"))
        self.arrays["tail_distance"] = labelled("exceeding", tail, "distance by the fit", LENGTH)
        places = {"before": "short of", "seen": "within", "beyond": "beyond"}
        for (name, place), share in zip(places.items(), self.fit.shares, strict=True):
            meaning = f"share of the fit's seeds that fall {place} the range that was searched"
            self.arrays[f"share_{name}"] = labelled([], share, meaning)
        if isinstance(traps := self.question.observations, Traps):
            counts = traps.expected(kernel) if kernel else traps.counts * math.nan
            scatter = traps.scatter(kernel) if kernel else math.nan
            self.arrays["expected_count"] = labelled("row", counts, "mean count, by the fit")
            self.arrays["scatter"] = labelled([], scatter, "variance of the counts over Poisson's")

    def add_front(self) -> None:
        """Add the kind of front, its speed, the core's share and the founding width."""
        outcome, width = self.outcome, MISSING
        if outcome.front == "pushed" and not self.population.lone_plant_multiplies:
            assert self.fit.kernel
            try:
                width = self.population.founding_width(self.fit.kernel)
            except Unreliable as reason:
                self.notes.append(Note(Code.UNSOLVED, f"No founding width is given: {reason}."))
        for name, each in ("speed", outcome.speed), ("founding width", width):
            if each.uncertainty > COARSE * abs(each.value):
                text = f"The grid leaves the {name} uncertain by {each.uncertainty:.2g}."
                self.notes.append(Note(Code.COARSE_GRID, text))
        found = {"speed": outcome.speed, "core_share": outcome.core_share, "founding_width": width}
        for name, each in found.items():
            self.columns |= {name: each.value, f"{name}_uncertainty": each.uncertainty}
        self.columns["front"] = outcome.front

    def add_interval(self) -> None:
        """Add the speed's interval, and what each doubt adds to it if R or θ is uncertain."""
        data, count = self.question.observations, self.question.plant.resamples
        arguments = self.fit, data, self.population, count, self.seed
        self.columns |= dict.fromkeys(["speed_low", "speed_high", "share_accelerating"], math.nan)
        if is_uncertain := bool(self.question.life.log_sds):
            self.columns |= spans(*arguments)
        if math.isnan(self.outcome.speed.value) or not (data or is_uncertain):
            return
        found = interval(*arguments)
        self.columns |= {"speed_low": found.low, "speed_high": found.high}
        self.columns["share_accelerating"] = found.accelerating / count
        if lacks_upper_end(self.fit, self.population):
            text = (
                "The longest distance sets this speed, and no resample has a longer one. So the "
                "interval has no upper end: rare longer journeys would make the true front faster."
            )
            self.notes.append(Note(Code.NO_UPPER_END, text))
        if found.failed:
            text = f"Resamples without a speed count as the fastest: {found.failed} of {count}."
            self.notes.append(Note(Code.FAILED_RESAMPLES, text))
        if found.dying:
            text = (
                f"Resamples in which the population dies out count as the slowest: {found.dying}."
            )
            self.notes.append(Note(Code.DYING_RESAMPLES, text))

    def add_elasticities(self) -> None:
        """Add the speed's elasticities, and the speeds if the stage with the most is cut."""
        life, kernel = self.question.life, self.fit.kernel
        matrix, speeds = np.full(life.survival.shape, math.nan), [math.nan] * len(CUTS)
        if kernel and self.outcome.front == "pulled":
            matrix = self.population.linear.elasticities(kernel, GRIDS[-1])
            cut_lives = (life.cut(int(matrix.sum(axis=0).argmax()), share) for share in CUTS)
            outcomes = (Population(each).outcome(kernel, GRIDS[-1:]) for each in cut_lives)
            speeds = [each.speed.value for each in outcomes]
        self.arrays |= axes(cut=(CUTS, "share of the stage of greatest elasticity that is removed"))
        self.arrays |= {
            "elasticity": labelled("to_stage from_stage", matrix, "d ln(speed)/d ln(entry)"),
            "speed_after_cut": labelled("cut", speeds, "speed; NaN if the plant declines", LENGTH),
        }

    def add_runs(self) -> None:
        """Add the speeds of whole plants, and the mean and the range of their fronts over time."""
        assert self.question.plant.individuals
        runs, steps = self._runs(), np.arange(self.question.plant.individuals.steps + 1)
        fronts: Array = np.full((len(STATISTICS), steps.size), math.nan)
        self.columns |= dict.fromkeys([*REALISED, "extinction"], math.nan)
        if runs:
            self.columns["extinction"] = 1 - runs.speeds.size / len(runs.fronts)
        if runs and (speeds := runs.speeds).size:
            low, high = np.quantile(runs.surviving, [0.025, 0.975], axis=0)
            fronts = np.array([low, runs.surviving.mean(axis=0), high])
            mean, error, ends = speeds.mean(), runs.standard_error, fronts[::2, -1] / steps[-1]
            self.columns |= dict(zip(REALISED, [mean, error, *ends], strict=True))
            if speeds.size < individuals.FEWEST_RUNS // 2:
                text = f"Only {speeds.size} runs of whole plants survive, so their speed is rough."
                self.notes.append(Note(Code.FEW_SURVIVORS, text))
            elif mean > ends[1] or error > UNSTEADY * abs(mean):
                text = "The mean of the runs of whole plants is unsteady, so go by their range."
                self.notes.append(Note(Code.UNSTEADY_MEAN, text))
        self.arrays |= axes(
            step=(steps, "steps since the founders came"),
            statistic=(STATISTICS, "mean of the surviving runs, or an end of their 95 % range"),
        )
        self.arrays |= {
            "realised_front": labelled("statistic step", fronts, "foremost plant's place", LENGTH),
            "runs": labelled([], len(runs.fronts) if runs else 0, "runs of whole plants"),
        }

    def _runs(self) -> individuals.Runs | None:
        """Simulate whole plants. If a fitted kernel does not allow that, only its row is void."""
        kernel, life, settings = (
            self.fit.kernel,
            self.question.life,
            self.question.plant.individuals,
        )
        if not (kernel and self.fit.is_fixed and settings):
            return None
        try:
            leaving = 2 * float(kernel.share_further(np.array(settings.cell / 2)))
            require_leaving(settings, life, leaving)
            return individuals.simulate(kernel, life, settings, self.seed)
        except ConfigError as reason:
            if self.question.kernel:
                raise
            self.notes.append(Note(Code.NOT_SIMULATED, f"With this kernel {reason}"))
            return None
