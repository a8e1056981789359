"""Checks that figures and tables, their rules and their captions correspond one to one."""

import re
import sys
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from jinja2 import TemplateError

from scripts.checks.rules import ROOT, SECTIONS, Rule
from seedwave.config.model import PAPERS, Config
from seedwave.config.reading import read_text
from seedwave.review.captions import filled, read_descriptions

PAPER_FIELDS = "title", "authors", "citation", "model"
# The first output of a figure or a table: its section, `findings/` if it shows one, and its name.
SHOWN = re.compile(
    r"results/([^/{]+)/((?:[^/{]+/)*)(?!summary\.|versions\.)([^/{]+)\.(?:pdf|png|md)"
)


def require(entry: Mapping[str, Any], *fields: str) -> None:
    for field in fields:
        if not entry.get(field):
            raise KeyError(field)


@cache
def descriptions_of(section: str) -> dict[str, Any]:
    return read_descriptions(ROOT / f"workflow/captions/{section}.yaml", Config().at(section))


def check_references(entry: Mapping[str, Any], paper: str) -> None:
    """Raises ValueError if a figure's entry names an equation or a symbol that its paper lacks."""
    texts = descriptions_of(paper)
    known = {
        "equations": [each["id"] for each in texts.get("equations", [])],
        "symbols": texts.get("symbols", {}),
    }
    for field, names in known.items():
        for name in entry.get(field, "").split():
            if name not in names:
                raise ValueError(f"{name} is not among the {field} in captions/{paper}.yaml")


def captioned_results(section: str) -> list[str]:
    """Returns the names of the rules for which the section's file has a caption."""
    file = f"workflow/captions/{section}.yaml"
    try:
        texts = descriptions_of(section)
        if section in PAPERS:
            require(texts, *PAPER_FIELDS)
        for equation in texts.get("equations", []):
            require(equation, "id", "source", "says", "tex")
        for result in texts["results"].values():
            require(result, "title", *(() if section in PAPERS else ("question", "paper")))
            check_references(result, result.get("paper", section))
    except (ValueError, TemplateError) as error:
        sys.exit(f"{file}: {error}.")
    except KeyError as field:
        sys.exit(f"{file}: a field {field} is missing.")
    except (TypeError, AttributeError):
        sys.exit(f"{file} must have `results`, and under it a title and a caption for each.")
    return [f"{section}_{name}" for name in texts["results"]]


def captioned_findings(rules: list[Rule]) -> Iterator[str]:
    """Yields the name of the rule for each finding whose picture has a caption."""
    by_finding = {rule.name.partition("_finding_")[2]: rule.name for rule in rules}
    try:
        findings = read_text((ROOT / "workflow/findings.yaml").read_text(encoding="utf-8"))
        for name, finding in findings.items():
            if "picture" not in finding:
                continue
            if name not in by_finding:
                missing = f"<paper>_finding_{name}"
                sys.exit(f"The finding {name} has a picture, but there is no rule {missing}.")
            paper = by_finding[name].partition("_")[0]
            filled(finding["picture"], Config().at(paper), remarks=False)
            check_references(finding, paper)
            yield by_finding[name]
    except (ValueError, TemplateError) as error:
        sys.exit(f"workflow/findings.yaml: {error}.")


def caption_mistakes(rules: list[Rule]) -> Iterator[str]:
    captioned = {name for section in SECTIONS for name in captioned_results(section)}
    captioned.update(captioned_findings(rules))
    expected_names = set()
    for rule in rules:
        if not (shown := next(filter(None, map(SHOWN.fullmatch, rule.outputs)), None)):
            continue
        section, folder, result = shown.groups()
        expected = f"{section}_{folder}{result}".replace("findings/", "finding_").replace("/", "_")
        expected_names.add(expected)
        if rule.name != expected:
            yield f"The rule {rule.name} makes {shown[0]}, so it must be called {expected}."
        elif expected not in captioned and folder:
            yield f"The rule {expected} has no caption. Give {result} a picture in findings.yaml."
        elif expected not in captioned:
            yield f"The rule {expected} has no caption. Add {result} to captions/{section}.yaml."
    for name in sorted(captioned - expected_names):
        yield f"There is a caption for {name}, but no such rule makes a figure or a table."
