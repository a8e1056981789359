"""Checks the claims, the quantities and the experiments against each other."""

import inspect
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

from jinja2 import TemplateError
from pydantic import ValidationError

from scripts.checks.rules import ROOT
from seedwave.config.model import PAPERS, Config
from seedwave.config.reading import read_text
from seedwave.errors import nearest
from seedwave.paper.catalogue import experiments_in, experiments_of, measures_of
from seedwave.paper.family import DECLARED, Key, Measure
from seedwave.paper.section import Section, combinations
from seedwave.review.captions import filled, read_descriptions
from seedwave.review.claims import Check, Claim, read_claims
from seedwave.review.findings import read_findings
from seedwave.trees import merged, nested

NUMBER = re.compile(r"(?=(-?\d+(?:\.\d+)?(?:e[+-]\d+)?))")
QUOTED = re.compile(r'(?:value|percent|at_most)\("(.*?)"')


def shared_ids(section: str, measures: list[Measure]) -> Iterator[str]:
    sources = defaultdict(list)
    for each in measures:
        sources[each.id].append(f"{each.function.__module__}.{each.function.__name__}")
    for name, functions in sources.items():
        if len(functions) > 1:
            yield f"Two quantities of {section} have the id {name}: {' and '.join(functions)}."


def declaration_mistakes(experiment: ModuleType, p: Section) -> Iterator[str]:
    keys = {each.key for each in p.settings()} | type(p).model_fields.keys()
    for function, family, _ in DECLARED[experiment.__name__]:
        where = f"{experiment.__name__}.{function.__name__}"
        if not function.__doc__:
            yield f"{where} has no docstring, which must give its meaning and its equation."
        for name in family.values.keys() - keys - inspect.signature(function).parameters.keys():
            yield f"A family of {where} sets {name}, which is no argument and no parameter."
        try:
            for values in family.members(p):
                family.suffix.format(**values)
        except (AttributeError, KeyError, IndexError, ValueError) as error:
            yield f"The family {family.suffix!r} of {where} cannot be filled in: {error}."


def configs_to_try(name: str, experiment: ModuleType, p: Section) -> Iterator[Section]:
    """The valid parameters in which a family's keys take the numbers that the id holds."""
    for function, family, _ in DECLARED[experiment.__name__]:
        keys = [value for value in family.values.values() if isinstance(value, Key)]
        if name.partition(".")[0] == function.__name__:
            for numbers in combinations(dict.fromkeys(keys, NUMBER.findall(name))):
                changes = {k: [n] if isinstance(p.at(k), tuple) else n for k, n in numbers.items()}
                try:
                    yield type(p).model_validate(merged(p.model_dump(), nested(changes)))
                except ValidationError:
                    continue


def can_be_yielded(name: str, experiments: list[ModuleType], p: Section) -> bool:
    return any(
        measure.id == name
        for experiment in experiments
        for other in configs_to_try(name, experiment, p)
        for measure in measures_of(experiment, p=other)
    )


def claims_of(paper: str) -> list[Claim]:
    file = Path(f"workflow/claims/{paper}.yaml")
    try:
        read_text((ROOT / file).read_text(encoding="utf-8"))  # refuses a field given twice
        claims = [claim.at(Config().at(paper)) for claim in read_claims(ROOT / file)]
        for claim in claims:
            filled(claim.note, Config().at(paper), remarks=True)
    except (ValueError, TemplateError, AttributeError) as error:
        sys.exit(f"{file}: {error}.")
    return claims


def idle_settings(claim: Claim, measures: list[Measure], p: Section) -> Iterator[str]:
    if claim.control:
        names = claim.controlled().deciding_names()
        takes = [
            inspect.signature(each.function).parameters for each in measures if each.id in names
        ]
        for key in claim.control.set.keys() - {each.key for each in p.settings()}.union(*takes):
            yield f"The control of {claim.id} sets {key}, which is no key and no argument."


def model_mistakes(running: set[str]) -> Iterator[str]:
    """`running` holds the names of the experiments that some rule runs."""
    studies = experiments_in("seedwave.studies")
    defaults = {each: each.Parameters() for each in studies}
    defaults |= {each: Config().at(paper) for paper in PAPERS for each in experiments_of(paper)}
    if faults := [text for each in defaults.items() for text in declaration_mistakes(*each)]:
        yield from dict.fromkeys(faults)
        return
    for experiment in defaults:
        if experiment.__name__ not in running:
            yield f"No rule runs the experiment {experiment.__name__}, or no target needs its file."
    for setting in Config().settings():
        if not setting.meaning:
            yield f"The parameter {setting.key} must be marked `given`, or as a choice."
    yield from shared_ids(
        "the studies", [m for s in studies for m in measures_of(s, p=defaults[s])]
    )

    findings = read_findings(ROOT / "workflow/findings.yaml")
    claim_ids: Counter[str] = Counter()
    for paper in PAPERS:
        experiments, p = experiments_of(paper), Config().at(paper)
        measures = list(measures_of(*experiments, p=p))
        known = {each.id for each in measures}
        yield from shared_ids(paper, measures)
        results = read_descriptions(ROOT / f"workflow/captions/{paper}.yaml", p)["results"]
        for claim in claims_of(paper):
            claim_ids[claim.id] += 1
            names = {name for _, part in claim if isinstance(part, Check) for name in part.names()}
            names |= claim.names()
            yield from idle_settings(claim, measures, p)
            if claim.finding and claim.finding not in findings:
                yield f"The claim {claim.id} names {claim.finding}, which is not in findings.yaml."
            if claim.figure and claim.figure not in results:
                yield f"The claim {claim.id} names {claim.figure}, which is no result of {paper}."
            if claim.finding in findings:
                names |= set(QUOTED.findall(" ".join(findings[claim.finding].values())))
            for name in sorted(names - known):
                if not can_be_yielded(name, experiments, p):
                    problem = (
                        f"reads {name}, which no config yields. {nearest(name, sorted(known))}"
                    )
                    yield f"The claim {claim.id} of {paper} {problem}"
    yield from (
        f"{count} claims have the id {name}." for name, count in claim_ids.items() if count > 1
    )
