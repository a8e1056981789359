"""Writes docs/api.md from the docstrings of the public API."""

import inspect
import re
import textwrap
from typing import Any

import seedwave

HEADER = """\
# Public API

<!-- docs/update.py writes this page from the docstrings. -->

These names keep working in every later release, and all submodules are private. `help()` shows the
same texts, and each example runs as a test. The page on [the library](library.md) says what
the solvers share.
"""
SECTION = re.compile(r"^(\w+)\n-+\n", re.MULTILINE)
ENTRY = re.compile(r"^(\S.*)\n((?: .*\n?)+)", re.MULTILINE)


def public_members() -> dict[str, Any]:
    names = sorted(set(dir(seedwave)) - {"__version__"}, key=str.lower)
    return {name: getattr(seedwave, name) for name in names}


def sections_of(member: Any) -> dict[str, str]:
    """Split a docstring at its headings. The text above the first heading has the key ""."""
    parts = ["", *SECTION.split(inspect.getdoc(member) or "")]
    return dict(zip(parts[::2], map(str.strip, parts[1::2]), strict=True))


def call_of(name: str, member: Any) -> str:
    """Return the signature without its annotations, since the docstring gives the types."""
    if isinstance(member, type) and issubclass(member, Exception):
        return name
    parameters = inspect.signature(member).parameters.values()
    bare = inspect.Signature([each.replace(annotation=each.empty) for each in parameters])
    return f"{name}{bare}"


def as_markdown(heading: str, text: str) -> str:
    if not heading:
        return text
    if heading == "Examples":
        return f"```pycon\n{text}\n```"
    entries = (f"- `{term}`: {' '.join(words.split())}" for term, words in ENTRY.findall(text))
    lines = (textwrap.fill(entry, 115, subsequent_indent="  ") for entry in entries)
    return "\n".join([f"**{heading}**\n", *lines])


def api_page() -> str:
    index, entries = ["| Name | Summary |", "|---|---|"], []
    for name, member in public_members().items():
        sections = sections_of(member)
        index.append(f"| [`{name}`](#{name.lower()}) | {sections[''].splitlines()[0]} |")
        call = textwrap.fill(call_of(name, member), 100, subsequent_indent="    ")
        entries += [f"## {name}", f"```text\n{call}\n```"]
        entries += [as_markdown(*section) for section in sections.items()]
    return "\n\n".join([HEADER.rstrip(), "\n".join(index), *entries]) + "\n"
