"""Each paper's citation, summary and captions, with their numbers filled in from the config."""

import re
from typing import Any

import jinja2

from seedwave.config.reading import read_text
from seedwave.paper.folders import Paper
from seedwave.paper.section import Section
from seedwave.trees import nested

CHOICE_MARK = "†"
# Words that tell what we found at the default config.
REMARK = re.compile(r"\[\[(.*?)\]\]", re.DOTALL)
VERSIONS_CAPTION = (
    "Each column is one version of the paper, with its values beneath it. A claim has a row of its "
    "own if it fares differently in them. A claim that holds once corrected counts as holding."
)


def is_default(parameters: Section) -> bool:
    """Tell whether every parameter of the section has its default value."""
    return all(each.value == each.default for each in parameters.settings())


def filled(text: str, parameters: Section, *, remarks: bool, mark: str = "", **names: Any) -> str:
    """Fill each {{ key }} of a text with that parameter's value.

    Words within [[ ]] are a remark on our results, and stay only if `remarks` is true. A value that
    is our choice is followed by `mark`. Further `names` may be used in the text.
    """
    if not text:
        return text
    values = {
        s.key: spelled(s.value) + (mark if s.is_chosen else "") for s in parameters.settings()
    }
    text = REMARK.sub(r"\1" if remarks else "", text)
    return jinja2.Template(text, undefined=jinja2.StrictUndefined).render(nested(values) | names)


def read_descriptions(paper: Paper, parameters: Section, remarks: bool = True) -> dict[str, Any]:
    """Read a paper's captions, with the parameters filled in.

    Remarks on our results stay only at the default config.
    """
    remarks &= is_default(parameters)
    text = filled(paper.text("captions.yaml"), parameters, remarks=remarks, mark=CHOICE_MARK)
    plain = {"title": "A model", "authors": paper.name, "citation": "", "version": "", "model": ""}
    descriptions: dict[str, Any] = plain | (read_text(text) or {})
    descriptions["results"] = descriptions.get("results") or {}
    for name, result in descriptions["results"].items():
        if "caption" not in result:
            raise ValueError(f"the field 'caption' is missing under {name}")
        result["caption"] = with_legend(result["caption"])
    return descriptions


def with_legend(caption: str) -> str:
    """Return a caption on one line. If it has the mark †, add that the value is our choice."""
    text = " ".join(caption.split())
    return f"{text} ({CHOICE_MARK}Our choice.)" if CHOICE_MARK in text else text


def spelled(value: Any) -> str:
    """Write a parameter's value as in a sentence, with "and" before the last item of a list."""
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, tuple | list):
        *others, last = map(spelled, value)
        if len(others) > 8:
            return f"{others[0]}, {others[1]} … {last}"
        return f"{', '.join(others)} and {last}" if others else last
    return f"−{-value:g}" if value < 0 else f"{value:g}"


def restructured_text(text: str) -> str:
    """Escape the characters that reStructuredText would take for markup."""
    return re.sub(r"([\\|*_`])", r"\\\1", text)
