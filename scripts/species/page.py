"""A species' page: one file with its forecast, and what that hangs on."""

import json

from scripts.reviews import template
from scripts.species.answers import answers, warnings
from scripts.species.sentences import Story, number
from seedwave.jobs.job import current_job, write_text
from seedwave.jobs.netcdf import read_dataset
from seedwave.review.html import embedded_image, equation
from seedwave.species.settings import PlantCycle

job = current_job()
data = read_dataset(job.input("data"))
story = Story(data)
page = template("species/page.html", number=number, equation=equation).render(
    story=story,
    attrs=data.attrs,
    life=story.life,
    cycle=story.life["masting"] or PlantCycle().model_dump(),
    doubts=[*json.loads(data.attrs.get("doubts", "[]")), *warnings(story)],
    answers=answers(story),
    where=json.loads(data.attrs["where"]),
    picture=embedded_image(job.input("picture")),
)
write_text(job.output(), page)
