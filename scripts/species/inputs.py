"""Reads a job's species from its settings and from the user's tables among its inputs."""

from seedwave.jobs.job import Job
from seedwave.species.question import Question, question_of
from seedwave.species.settings import Plant, with_files


def question_in(job: Job) -> Question:
    """The settings give each table by its place among the inputs, so that they hold no path."""
    paths = [each.readlink() if each.suffix == ".link" else each for each in job.inputs]
    tree = with_files(job.settings["plant"], lambda _, place: str(paths[int(place)]))
    return question_of(Plant.model_validate(tree))
