"""Holds the claims, the quantities and the experiments against each other.

The Snakefile runs this before any job. Its arguments are the modules that some rule runs.
"""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

from jinja2 import TemplateError
from pydantic import ValidationError

from seedwave.config.messages import nearest
from seedwave.config.model import PAPERS, Config
from seedwave.config.reading import merged, nested, read_text
from seedwave.models.catalogue import experiments_in, experiments_of, measures_of
from seedwave.models.family import DECLARED, Key, Measure
from seedwave.models.section import Section, combinations
from seedwave.pipeline.captions import filled
from seedwave.pipeline.claims import Claim, read_claims

ROOT = Path(__file__).parents[1]
NUMBER = re.compile(r"(?=(-?\d+(?:\.\d+)?(?:e[+-]\d+)?))")


def shared_ids(section: str, measures: list[Measure]) -> Iterator[str]:
    sources = defaultdict(list)
    for each in measures:
        sources[each.id].append(f"{each.function.__module__}.{each.function.__name__}")
    for name, functions in sources.items():
        if len(functions) > 1:
            yield f"Two quantities of {section} have the id {name}: {' and '.join(functions)}."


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
        claims = read_claims(ROOT / file)
        for claim in claims:
            filled(claim.note, Config().at(paper))
    except (ValueError, TemplateError) as error:
        sys.exit(f"{file}: {error}.")
    return claims


def mistakes(running: list[str]) -> Iterator[str]:
    studies = experiments_in("seedwave.studies")
    for experiment in *studies, *(each for paper in PAPERS for each in experiments_of(paper)):
        if experiment.__name__ not in running:
            yield f"No rule runs the experiment {experiment.__name__}, or no target needs its file."
    yield from shared_ids(
        "the studies", [m for s in studies for m in measures_of(s, p=s.Parameters())]
    )

    claim_ids: Counter[str] = Counter()
    for paper in PAPERS:
        experiments, p = experiments_of(paper), Config().at(paper)
        measures = list(measures_of(*experiments, p=p))
        known = {each.id for each in measures}
        yield from shared_ids(paper, measures)
        for claim in claims_of(paper):
            claim_ids[claim.id] += 1
            names = claim.names() | (claim.correction.names() if claim.correction else set())
            for name in sorted(names - known):
                if not can_be_yielded(name, experiments, p):
                    problem = (
                        f"reads {name}, which no config yields. {nearest(name, sorted(known))}"
                    )
                    yield f"The claim {claim.id} of {paper} {problem}"
    yield from (
        f"{count} claims have the id {name}." for name, count in claim_ids.items() if count > 1
    )


sys.exit("\n".join(mistakes(sys.argv[1:])) or None)
