"""Each paper's citation, summary and captions, with their numbers filled in from the config."""

import re
from pathlib import Path
from typing import Any

import jinja2

from seedwave.config.reading import nested, read_text
from seedwave.models.section import Section

CHOICE_MARK = "†"


def filled(text: str, parameters: Section, mark: str = "") -> str:
    """In the text {{ key }} is a parameter. It gets the `mark` if its value is our choice."""
    values = {s.key: spelled(s.value) + mark * s.is_chosen for s in parameters.settings()}
    return jinja2.Template(text, undefined=jinja2.StrictUndefined).render(nested(values))


def read_descriptions(path: Path, parameters: Section) -> dict[str, Any]:
    descriptions = read_text(filled(path.read_text(encoding="utf-8"), parameters, CHOICE_MARK))
    for result in descriptions["results"].values():
        if CHOICE_MARK in result["caption"]:
            result["caption"] += f" ({CHOICE_MARK}Our choice.)"
    return descriptions


def spelled(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, tuple | list):
        *others, last = map(spelled, value)
        if len(others) > 8:
            return f"{others[0]}, {others[1]} … {last}"
        return f"{', '.join(others)} and {last}" if others else last
    return f"{value:g}".replace("-", "−", value < 0)


def restructured_text(text: str) -> str:
    return re.sub(r"([\\|*_`])", r"\\\1", text)
