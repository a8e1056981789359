"""What the ledger, the report and the summaries share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import jinja2

from seedwave.jobs.job import current_job
from seedwave.paper.catalogue import parameters_type
from seedwave.paper.folders import HOME, OUR_PAPERS, paper_called
from seedwave.paper.section import Setting
from seedwave.review.captions import spelled
from seedwave.review.ledger import Review
from seedwave.review.verdicts import CATEGORIES, DEPENDS, FIRM, NOT_AUDITED, VERDICTS
from seedwave.review.wording import alternatives, counted, significant
from seedwave.trees import nested
from seedwave.version import VERSION


def review_of(quantities: Path) -> Review:
    """Of the paper whose quantities.csv this is."""
    paper, settings = quantities.parent.name, current_job().settings
    p = parameters_type(paper).model_validate(nested(settings["config"]).get(paper, {}))
    return Review(quantities, p, Setting(*settings["seed"]), paper in settings["audited"])


def template(name: str, **filters: Callable[..., Any]) -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(HOME / "workflow/report"),
        autoescape=name.endswith(".html"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {each.__name__: each for each in (alternatives, significant, spelled)}
    environment.filters |= filters
    environment.globals |= {
        "VERDICTS": VERDICTS,
        "CATEGORIES": CATEGORIES,
        "FIRM": FIRM,
        "DEPENDS": DEPENDS,
        "NOT_AUDITED": NOT_AUDITED,
        "OURS": [name for name in OUR_PAPERS if paper_called(name).is_ours],
        "VERSION": VERSION,
        "counted": counted,
    }
    return environment.get_template(name)
