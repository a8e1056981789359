"""Writes docs/api.md and docs/paper-api.md from the docstrings of the public API."""

import inspect
import re
import textwrap
from types import ModuleType
from typing import Any

from pydantic import BaseModel

import seedwave.paper

HEADER = """\
# Public API

<!-- docs/update.py writes this page from the docstrings. -->

These names keep working in every later release, as do [those of `seedwave.paper`](paper-api.md).
All other submodules are private. `help()` shows the same texts, and each example runs as a test.
The page on [the library](library.md) says what the solvers share.
"""
PAPER_HEADER = """\
# The names of `seedwave.paper`

<!-- docs/update.py writes this page from the docstrings. -->

[A paper of your own](extending.md) declares its parameters, its quantities and its figures through
these names. They keep working in every later release. The solvers, `Quantity` and `NoAnswer` are in
[the package itself](api.md).

A parameter's type says which values the config may give it. It may also be `bool` or a `Literal`.

| Type | Values |
|---|---|
| `Number` | Any finite number |
| `Count` | A whole number. Give its limits as `ge` and `le` |
| `Positive` | From 10⁻⁶ to 10⁶ |
| `NonNegative` | From 0 to 10⁶ |
| `Several` | As in `Several[Positive]`: a list of one or more different numbers of that type |
"""
PAGES = {"api.md": (seedwave, HEADER), "paper-api.md": (seedwave.paper, PAPER_HEADER)}
SECTION = re.compile(r"^(\w+)\n-+\n", re.MULTILINE)
ENTRY = re.compile(r"^(\S.*)\n((?: .*\n?)+)", re.MULTILINE)


def public_members(package: ModuleType = seedwave) -> dict[str, Any]:
    """Return the functions and the classes. The types of parameters have no docstrings."""
    members = {name: getattr(package, name) for name in sorted(dir(package), key=str.lower)}
    return {k: v for k, v in members.items() if inspect.isfunction(v) or inspect.isclass(v)}


def sections_of(member: Any) -> dict[str, str]:
    """Split a docstring at its headings. The text above the first heading has the key ""."""
    parts = ["", *SECTION.split(inspect.getdoc(member) or "")]
    return dict(zip(parts[::2], map(str.strip, parts[1::2]), strict=True))


def call_of(name: str, member: Any) -> str:
    """Return the signature without its annotations, since the docstring gives the types."""
    if isinstance(member, type) and issubclass(member, str | BaseModel | Exception):
        return name
    parameters = inspect.signature(member).parameters.values()
    bare = inspect.Signature([each.replace(annotation=each.empty) for each in parameters])
    return f"{name}{bare}"


def as_markdown(heading: str, text: str) -> str:
    if not heading:
        return text
    if heading == "Examples":
        return f"```pycon\n{text.replace('  # doctest: +SKIP', '')}\n```"
    entries = (f"- `{term}`: {' '.join(words.split())}" for term, words in ENTRY.findall(text))
    lines = (textwrap.fill(entry, 115, subsequent_indent="  ") for entry in entries)
    return "\n".join([f"**{heading}**\n", *lines])


def api_page(page: str = "api.md") -> str:
    package, header = PAGES[page]
    index, entries = ["| Name | Summary |", "|---|---|"], []
    for name, member in public_members(package).items():
        sections = sections_of(member)
        index.append(f"| [`{name}`](#{name.lower()}) | {sections[''].splitlines()[0]} |")
        call = textwrap.fill(call_of(name, member), 100, subsequent_indent="    ")
        entries += [f"## {name}", f"```text\n{call}\n```"]
        entries += [as_markdown(*section) for section in sections.items()]
    return "\n\n".join([header.rstrip(), "\n".join(index), *entries]) + "\n"
