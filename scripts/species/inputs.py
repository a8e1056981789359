"""Reads a job's species from its settings and its inputs, and notes them in a forecast."""

from pathlib import Path

from seedwave.jobs.job import Job
from seedwave.jobs.netcdf import describe
from seedwave.species.forecast import Forecast
from seedwave.species.forecasting import forecast_by
from seedwave.species.question import Question, question_of
from seedwave.species.settings import Plant, with_files

DESCRIBED_ELSEWHERE = {"distances", "traps", "families", "stages", "observed", "unit"}


def question_in(job: Job) -> Question:
    """The settings give each table by its place among the inputs, so that they hold no path."""
    paths = [each.readlink() if each.suffix == ".link" else each for each in job.inputs]
    tree = with_files(job.settings["plant"], lambda _, place: str(paths[int(place)]))
    return question_of(Plant.model_validate(tree))


def described_forecast(family: str, question: Question, seed: int) -> Forecast:
    """Return the forecast by one family, with the settings that made it among its attributes."""
    forecast = forecast_by(family, question, seed, is_for_page=True)
    given = question.plant.model_dump(exclude=DESCRIBED_ELSEWHERE)
    parameters = with_files(given, lambda _, path: Path(path).name)
    is_random = question.observations or question.plant.individuals or question.life.log_sds
    title = "A forecast of spread"
    forecast.dataset.attrs |= describe(title, parameters, [], seed if is_random else None)
    return forecast
