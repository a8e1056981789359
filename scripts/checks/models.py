"""Checks the claims, the quantities and the experiments against each other."""

import inspect
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from types import ModuleType

from pydantic import ValidationError

from scripts.checks.captions import descriptions_of, mistakes_in
from scripts.checks.rules import Rule, experiments_that_run
from seedwave.config.reading import read_text
from seedwave.errors import nearest
from seedwave.paper.catalogue import experiments_of, measures_of, parameters_type
from seedwave.paper.family import Key, Measure, declared_in
from seedwave.paper.folders import STUDIES, Paper
from seedwave.paper.section import Section, combinations
from seedwave.review.captions import filled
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
    for function, family, _ in declared_in(experiment):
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
    for function, family, _ in declared_in(experiment):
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


def claims_of(paper: Paper, p: Section) -> list[Claim]:
    with mistakes_in(
        paper, "claims.yaml", "a list of claims, whose `over` names lists of the config"
    ):
        read_text(paper.text("claims.yaml"))  # refuses a field given twice
        claims = [claim.at(p) for claim in read_claims(paper)]
        for claim in claims:
            filled(claim.note, p, remarks=True)
    return claims


def idle_settings(claim: Claim, measures: list[Measure], p: Section) -> Iterator[str]:
    if claim.control:
        names = claim.controlled().deciding_names()
        takes = [
            inspect.signature(each.function).parameters for each in measures if each.id in names
        ]
        for key in claim.control.set.keys() - {each.key for each in p.settings()}.union(*takes):
            yield f"The control of {claim.id} sets {key}, which is no key and no argument."


def model_mistakes(paper: Paper, rules: list[Rule]) -> Iterator[str]:
    experiments, p = experiments_of(paper.name), parameters_type(paper.name)()
    # A study has the parameters of the paper that it is about.
    defaults = {each: each.Parameters() if paper.name == STUDIES else p for each in experiments}
    if faults := [text for each in defaults.items() for text in declaration_mistakes(*each)]:
        yield from dict.fromkeys(faults)
        return
    for setting in p.settings():
        if not setting.meaning:
            yield f"The parameter {paper.name}.{setting.key} must be `given`, or a choice."
    measures = [m for each, own in defaults.items() for m in measures_of(each, p=own)]
    yield from shared_ids(paper.name, measures)
    claims = claims_of(paper, p)
    # A model that is only swept needs no rule.
    if claims or any(rule.paper == paper.name for rule in rules):
        for name in sorted({each.__name__ for each in experiments} - experiments_that_run(rules)):
            yield f"No rule runs the experiment {name}, or no target needs its file."
    findings, known = read_findings(paper), {each.id for each in measures}
    readers = {
        f"finding {name}": set(QUOTED.findall(" ".join(texts.values())))
        for name, texts in findings.items()
    }
    for claim in claims:
        names = {name for _, part in claim if isinstance(part, Check) for name in part.names()}
        names |= claim.names()
        yield from idle_settings(claim, measures, p)
        if claim.finding and claim.finding not in findings:
            yield f"The claim {claim.id} names {claim.finding}, which is not in findings.yaml."
        if claim.figure and claim.figure not in descriptions_of(paper)["results"]:
            yield f"The claim {claim.id} names {claim.figure}, which is no result of {paper.name}."
        readers[f"claim {claim.id}"] = names
    for reader, names in readers.items():
        for name in sorted(names - known):
            if not can_be_yielded(name, experiments, p):
                problem = f"reads {name}, which no config yields. {nearest(name, sorted(known))}"
                yield f"The {reader} of {paper.name} {problem}"


def repeated_ids(papers: list[Paper]) -> Iterator[str]:
    """An id is an address in the report, so two papers that are built together cannot share it."""
    ids = {
        "claims": [claim.id for paper in papers for claim in read_claims(paper)],
        "findings": [name for paper in papers for name in read_findings(paper)],
    }
    for kind, names in ids.items():
        yield from (
            f"{n} {kind} have the id {name}." for name, n in Counter(names).items() if n > 1
        )
