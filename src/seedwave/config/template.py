"""The commented config.yaml, written from the typed model so that the two cannot drift apart."""

import textwrap
from collections.abc import Iterator
from typing import Any

from seedwave.config.model import config_type
from seedwave.paper.section import Section

HEADER = """\
# Every parameter of Seedwave. Edit a value here, or override it in a file of your own:
#   snakemake --cores 8 --configfile mine.yaml
# Values are the papers' own unless marked "our choice". See docs/configuration.md. A choice is an
# open value that the authors did not print, a measure by which we judge their words, or a reading
# of what they may have computed. See docs/audit.md.
"""
COMMENT_COLUMN = 30
WIDTH = 110
# Top-level sections that belong to no paper, so that marking each choice would say nothing.
OURS_THROUGHOUT = ("", "studies"), ("", "limits")


def commented_config() -> str:
    """Return the text of config.yaml: every key with its default and its meaning."""
    return HEADER + "".join(f"{line}\n" for line in _lines(config_type()(), "", mark_choices=True))


def _lines(section: Section, indent: str, mark_choices: bool) -> Iterator[str]:
    """Yield the YAML lines of a section, with each key's meaning as a comment."""
    fields = type(section).model_fields
    kinds = {each.key: each.kind for each in section.settings() if each.is_chosen}
    for name in sorted(fields, key=lambda name: _place(section, name)) if indent else fields:
        field = fields[name]
        value, comment = getattr(section, name), field.description or ""
        if not indent:
            yield ""
        if mark_choices and name in kinds and name != "papers":
            comment += f"; our choice ({kinds[name]})"
        is_section = isinstance(value, Section)
        text = f"{indent}{name}:" if is_section else f"{indent}{name}: {_yaml(value)}"
        line = f"{text:<{COMMENT_COLUMN}}  # {comment}"
        if len(line) <= WIDTH:
            yield line
        else:
            yield from textwrap.wrap(
                comment, WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# "
            )
            yield text
        if is_section:
            yield from _lines(
                value, f"{indent}  ", mark_choices and (indent, name) not in OURS_THROUGHOUT
            )


def _place(section: Section, name: str) -> tuple[bool, bool, bool]:
    """Return the sort key of a field within its section.

    The paper's values come first, then subsections that mix them with ours, and then ours.
    """
    ours = [each.is_chosen for each in section.settings() if each.key.split(".")[0] == name]
    return all(ours), any(ours), isinstance(getattr(section, name), Section)


def _yaml(value: Any) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_yaml, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float) and value >= 1e6:
        return f"{value:.1e}"
    return str(value)
