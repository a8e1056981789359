"""A species' page: one file with its forecast, and what that hangs on."""

import json

from scripts.reviews import template
from scripts.species.answers import answers, checks, headline
from scripts.species.sentences import sentences
from scripts.species.story import Story, number
from seedwave.jobs.job import current_job, write_text
from seedwave.jobs.netcdf import read_dataset
from seedwave.review.html import embedded_image, equation
from seedwave.species.forecast import MATRICES
from seedwave.species.settings import PlantCycle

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
    matrices={key: data[key] for key in MATRICES if key in data and data[key].any()},
    where=json.loads(data.attrs["where"]),
    picture=embedded_image(job.input("picture")),
)
write_text(job.output(), page)
