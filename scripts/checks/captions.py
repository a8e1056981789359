"""Checks that a paper's figures and tables, and their captions, correspond one to one."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import Any

from jinja2 import TemplateError
from yaml import YAMLError

from scripts.checks.rules import Rule
from seedwave.config.reading import read_text
from seedwave.errors import ConfigError
from seedwave.paper.catalogue import parameters_type
from seedwave.paper.folders import STUDIES, Paper, paper_called
from seedwave.review.captions import filled, read_descriptions
from seedwave.review.findings import read_findings


@contextmanager
def mistakes_in(paper: Paper, file: str, form: str) -> Iterator[None]:
    """Turn any fault in one of a paper's files into a ConfigError. `form` says how it must be."""
    place = (paper.texts / file).relative_to(paper.root)
    try:
        yield
    except UnicodeDecodeError:
        raise ConfigError(f"{place} is not in UTF-8. Save it as such.") from None
    except (ValueError, TemplateError, YAMLError) as error:
        raise ConfigError(f"{place}: {error}.") from None
    except KeyError as field:
        raise ConfigError(f"{place}: a field {field} is missing.") from None
    except (TypeError, AttributeError):
        raise ConfigError(f"{place} must have {form}.") from None


def require(entry: Mapping[str, Any], *fields: str) -> None:
    for field in fields:
        if not entry.get(field):
            raise KeyError(field)


@cache
def descriptions_of(paper: Paper) -> dict[str, Any]:
    return read_descriptions(paper, parameters_type(paper.name)())


def check_references(entry: Mapping[str, Any], paper: Paper) -> None:
    """Raise a ValueError if a figure's entry names an equation or a symbol that its paper lacks."""
    texts = descriptions_of(paper)
    known = {
        "equations": [each["id"] for each in texts.get("equations", [])],
        "symbols": texts.get("symbols", {}),
    }
    for field, names in known.items():
        for name in entry.get(field, "").split():
            if name not in names:
                raise ValueError(f"{name} is not among the {field} of {paper.name}")


def check_tex(equation: Mapping[str, Any]) -> None:
    from matplotlib.mathtext import MathTextParser

    try:
        MathTextParser("path").parse(f"${equation['tex']}$")
    except ValueError as error:
        cause = str(error).splitlines()[-1]
        raise ValueError(f"matplotlib cannot read the equation {equation['id']}: {cause}") from None


def captioned_results(paper: Paper) -> list[str]:
    with mistakes_in(paper, "captions.yaml", "`results`, with a title and a caption for each"):
        texts = descriptions_of(paper)
        for equation in texts.get("equations", []):
            require(equation, "id", "source", "says", "tex")
            if not paper.is_ours:  # this takes a second, and any build of the report tries ours
                check_tex(equation)
        for result in texts["results"].values():
            require(result, "title", *(("question", "paper") if paper.name == STUDIES else ()))
            check_references(result, paper_called(result.get("paper", paper.name)))
    return list(texts["results"])


def captioned_findings(paper: Paper) -> list[str]:
    with mistakes_in(paper, "findings.yaml", "the findings' ids, each with its fields"):
        read_text(paper.text("findings.yaml"))  # refuses a field given twice
        pictured = {name: each for name, each in read_findings(paper).items() if "picture" in each}
        for finding in pictured.values():
            filled(finding["picture"], parameters_type(paper.name)(), remarks=False)
            check_references(finding, paper)
    return [f"finding_{name}" for name in pictured]


def caption_mistakes(paper: Paper, rules: list[Rule]) -> Iterator[str]:
    captioned = {*captioned_results(paper), *captioned_findings(paper)}
    own = (rule for rule in rules if rule.paper == paper.name and len(rule.outputs) > 1)
    shown = {rule.name.removeprefix(f"{paper.name}_") for rule in own}
    for name in sorted(shown - captioned):
        cure = f"Add {name} to the results in its captions.yaml"
        if name.startswith("finding_"):
            cure = f"Give {name.removeprefix('finding_')} a picture in its findings.yaml"
        yield f"The rule {paper.name}_{name} has no caption. {cure}."
    for name in sorted(captioned - shown):
        yield f"There is a caption for {paper.name}_{name}, but no rule of that name draws it."
