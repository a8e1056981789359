"""Computes the forecast by one family of kernels."""

import math
from contextlib import suppress
from typing import Any

import numpy as np

from seedwave.arrays import Array, axes, labelled
from seedwave.errors import ConfigError
from seedwave.kernels.empirical import SignedKernel
from seedwave.kernels.families import FAMILIES
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.kernels.mixture import MixedKernel
from seedwave.quantity import Unreliable
from seedwave.species.data.traps import Traps
from seedwave.species.fitting import Fit, empirical_fit, fit_of
from seedwave.species.forecast import LENGTH, Forecast, column
from seedwave.species.fronts import individuals
from seedwave.species.fronts.habitat import Gap, widest_gap
from seedwave.species.fronts.population import GRIDS, MISSING, Advance, Population
from seedwave.species.fronts.predation import against_predation
from seedwave.species.fronts.run_size import require_leaving
from seedwave.species.life_cycle import LifeCycle
from seedwave.species.notes import Code, Note
from seedwave.species.question import EMPIRICAL, Question
from seedwave.species.settings import Individuals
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


def forecast_by(family: str, question: Question, seed: int, is_for_page: bool = False) -> Forecast:
    """Return the forecast by one family. A page also gets what the table has no column for."""
    data, life = question.observations, question.life
    if data is None:
        fit = Fit(question.kernel)
    else:
        fit = empirical_fit(data) if family == EMPIRICAL else fit_of(FAMILIES[family], data)
    work = _Work(question, fit, seed)
    work.add_fit()
    work.add_front()
    work.add_other_speeds()
    work.add_interval()
    if life.names:
        work.add_elasticities()
    if question.plant.individuals:
        work.add_runs()
    if is_for_page:
        work.add_alternatives()
    return Forecast.of_family(family, work.columns, work.arrays, work.notes)


class _Work:
    """Collects the columns of one row, the arrays that go with it, and its notes."""

    def __init__(self, question: Question, fit: Fit, seed: int) -> None:
        self.question, self.fit, self.seed = question, fit, seed
        self.population = Population(question.life)
        settings = question.plant.individuals
        self.gap = widest_gap(settings.habitat) if settings else None
        self.outcome: Advance = outcome_of(fit, self.population)
        self.columns: dict[str, Any] = dict(fit.columns)
        self.arrays: dict[str, Any] = {}
        self.notes = [*fit.notes, *filter(None, [self.outcome.note])]

    def add_fit(self) -> None:
        """Add what the page needs to draw a fit beside its data. Without a fit it is NaN."""
        kernel = self.fit.kernel if isinstance(self.fit.kernel, FamilyKernel) else None
        drawn = kernel or self.question.kernel
        tail = drawn.distances_exceeded_by(TAIL_SHARES) if drawn else TAIL_SHARES * math.nan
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
        if self.question.life.names or self.question.life.varies:
            self.arrays["growth_factor"] = _growth_factor(self.population)

    def add_other_speeds(self) -> None:
        """Add the speed against the sign if distances have one, and that in the mean year."""
        if isinstance(kernel := self.fit.kernel, SignedKernel):
            self.columns["speed_back"] = self.population.outcome(kernel.mirrored()).speed.value
        if self.question.life.varies:
            steady = Population(self.question.life.mean_year)
            self.columns["speed_mean_year"] = outcome_of(self.fit, steady).speed.value
            self.arrays["steady_growth_factor"] = _growth_factor(steady)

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
        if kernel and self.outcome.front == "pulled" and self.outcome.speed.value > 0:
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
        """Add what whole plants do. If a fitted kernel allows no runs, only its row is void."""
        settings, runs = self.question.plant.whole_plants(), None
        assert settings
        try:
            runs = self._runs(settings, self.question.life)
        except ConfigError as reason:
            if self.question.kernel:
                raise
            self.notes.append(Note(Code.NOT_SIMULATED, f"With this kernel {reason}"))
        columns, arrays = _outcomes(runs, settings, self.gap)
        self.columns |= columns
        self.arrays |= arrays | axes(
            step=(np.arange(settings.steps + 1), "steps since the founders came"),
            statistic=(STATISTICS, "mean of the surviving runs, or an end of their 95 % range"),
        )
        mean, error, _, high = (columns[name] for name in REALISED)
        if runs and 0 < (survivors := runs.speeds.size) < individuals.FEWEST_RUNS // 2:
            text = f"Only {survivors} runs of whole plants survive, so their speed is rough."
            self.notes.append(Note(Code.FEW_SURVIVORS, text))
        elif mean > high or error > UNSTEADY * abs(mean):
            text = "The mean of the runs of whole plants is unsteady, so go by their range."
            self.notes.append(Note(Code.UNSTEADY_MEAN, text))

    def add_alternatives(self) -> None:
        """Add what would be with other predation, crowding, years or land, or without far seeds."""
        plant, life, kernel = self.question.plant, self.question.life, self.fit.kernel
        if life.predation:
            self.arrays |= against_predation(kernel if self.fit.is_fixed else None, life.shifted())
        if isinstance(kernel, MixedKernel) and len(kernel.parts) > 1:
            self._add_speed_without_longest(kernel)
        if plant.individuals and not (plant.individuals.crowding or life.names):
            self._add_other_runs("thinned_", plant.whole_plants("seedlings"), life)
        if plant.individuals and life.varies:
            self._add_other_runs("steady_", plant.whole_plants(), life.mean_year)
        if self.gap and (settings := plant.whole_plants()):
            filled = settings.model_copy(update={"habitat": self.gap.filled(settings.habitat)})
            self._add_other_runs("gapless_", filled, life)

    def _add_speed_without_longest(self, kernel: MixedKernel) -> None:
        """Add the speed if the seeds of the part with the longest tail did not move."""
        part, share, rest = kernel.split_longest()
        speed = self.population.outcome(rest).speed.value
        self.arrays |= {
            "longest_share": labelled([], share, "share of the part with the longest tail"),
            "longest_median": labelled([], part.median, "its seeds' median distance", LENGTH),
            "speed_without_longest": labelled([], speed, "speed if its seeds stayed", LENGTH),
        }

    def _add_other_runs(self, prefix: str, settings: Individuals | None, life: LifeCycle) -> None:
        """Add the results of further runs, under the usual names behind a prefix."""
        assert settings
        runs = None
        with suppress(ConfigError):  # the page then says that there are none
            runs = self._runs(settings, life)
        columns, arrays = _outcomes(runs, settings, self.gap)
        arrays |= {name: column(name, value) for name, value in columns.items()}
        self.arrays |= {prefix + name: each for name, each in arrays.items()}

    def _runs(self, settings: Individuals, life: LifeCycle) -> individuals.Runs | None:
        if not ((kernel := self.fit.kernel) and self.fit.is_fixed):
            return None
        require_leaving(settings, life, kernel.share_beyond(settings.cell / 2))
        return individuals.simulate(kernel, life, settings, self.seed, self.gap)


def _growth_factor(population: Population) -> tuple[Any, ...]:
    factor = math.exp(population.linear.log_growth)
    return labelled([], factor, "long-run growth of a sparse stand in a step")


def _outcomes(
    runs: individuals.Runs | None, settings: Individuals, gap: Gap | None
) -> tuple[dict[str, float], dict[str, Any]]:
    """Return the columns of some runs, and their fronts over time. Without runs these are NaN."""
    fronts: Array = np.full((len(STATISTICS), settings.steps + 1), math.nan)
    columns = dict.fromkeys([*REALISED, "extinction"], math.nan)
    if gap:
        shares = gap.shares_of_runs(runs.cells) if runs else (math.nan, math.nan)
        columns |= {"gap_reached": shares[0], "gap_crossed": shares[1]}
    if runs:
        columns["extinction"] = 1 - runs.speeds.size / len(runs.cells)
    if runs and runs.speeds.size:
        low, high = np.quantile(runs.surviving, [0.025, 0.975], axis=0)
        fronts = np.array([low, runs.surviving.mean(axis=0), high])
        speeds = [runs.speeds.mean(), runs.standard_error, *fronts[::2, -1] / settings.steps]
        columns |= dict(zip(REALISED, speeds, strict=True))
    return columns, {
        "realised_front": labelled("statistic step", fronts, "foremost plant's place", LENGTH),
        "runs": labelled([], len(runs.cells) if runs else 0, "runs of whole plants"),
    }
