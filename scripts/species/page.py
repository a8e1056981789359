"""A species' page: one file with its forecast, and what that hangs on."""

import json
from collections.abc import Iterator
from itertools import groupby

import xarray as xr

from scripts.reviews import template
from scripts.species.answers import answers, checks, headline
from scripts.species.sentences import sentences
from scripts.species.story import Story, number
from seedwave.jobs.job import current_job, write_text
from seedwave.jobs.netcdf import read_dataset
from seedwave.review.html import embedded_image, equation
from seedwave.species.forecast import MATRICES
from seedwave.species.settings import PlantCycle

SHOWN_STAGES, SHOWN_YEARS = 30, 6


def matrices(data: xr.Dataset) -> Iterator[tuple[str, xr.DataArray]]:
    """Yield the matrices that are not all 0, with captions. Of many years, only the mean."""
    for key, words in MATRICES.items():
        if key not in data or not data[key].any():
            continue
        if 0 < data.sizes.get("year", 0) <= SHOWN_YEARS:
            yield from ((f"Year {m.year.item()}: {words}", m) for m in data[f"{key}_by_year"])
        else:
            yield words + ", in the mean year" * ("year" in data.dims), data[key]


job = current_job()
data = read_dataset(job.input("data"))
story = Story(data)
page = template("species/page.html", number=number, equation=equation).render(
    story=story,
    attrs=data.attrs,
    life=story.life,
    cycle=story.life["masting"] or PlantCycle().model_dump(),
    checks=list(checks(story)),
    headline=" ".join(headline(story)),
    answers=answers(story),
    sentences=sentences(story),
    matrices=list(matrices(data)),
    shows_matrices=data.sizes.get("from_stage", 0) <= SHOWN_STAGES,
    habitat=[(chance, len(list(cells))) for chance, cells in groupby(story.habitat)],
    where=json.loads(data.attrs["where"]),
    picture=embedded_image(job.input("picture")),
)
write_text(job.output(), page)
