"""Checks that each paper has its files, and that its rules name only what exists."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from seedwave.config.model import PAPERS
from seedwave.jobs.digest import SOURCE_ROOT, module_file

ROOT = Path(__file__).parents[2]
SECTIONS = (*PAPERS, "studies")
FILES_OF_THE_STUDIES = "workflow/rules/{}.smk", "workflow/captions/{}.yaml"
FILES_OF_A_PAPER = *FILES_OF_THE_STUDIES, "workflow/claims/{}.yaml"
SHARED_RULES = {"targets", "sweeps", "species", "review", "audit"}


class Rule(NamedTuple):
    """The outline of a rule. Its inputs leave out those that come from functions."""

    name: str
    inputs: list[str]
    outputs: list[str]
    script: str
    module: str  # the experiment that it runs, if any
    checks_its_record: bool

    def makes(self, file: str) -> bool:
        return any(fnmatchcase(file, re.sub(r"\{\w+\}", "*", each)) for each in self.outputs)


def rules_of(section: str, rules: list[Rule]) -> list[Rule]:
    return [rule for rule in rules if rule.name.startswith(f"{section}_")]


def missing_files() -> Iterator[str]:
    """Every paper must have all of its files, and every such file must have its paper."""
    for section in SECTIONS:
        for pattern in FILES_OF_A_PAPER if section in PAPERS else FILES_OF_THE_STUDIES:
            if not (ROOT / pattern.format(section)).is_file():
                yield f"{section} is named in the config, but has no {pattern.format(section)}."
    found = {file.stem: file for each in FILES_OF_A_PAPER for file in ROOT.glob(each.format("*"))}
    models = SOURCE_ROOT.glob("seedwave/models/*/parameters.py")
    found |= {file.parent.name: file for file in models}
    for name in sorted(found.keys() - {*SECTIONS, *SHARED_RULES}):
        if not name.startswith("."):  # editors and archives leave such copies
            yield f"There is {found[name]}, but Papers in config/model.py does not name {name}."


def rule_mistakes(rules: list[Rule]) -> Iterator[str]:
    for rule in rules:
        if rule.script and rule.outputs and not rule.checks_its_record:
            own_input = f'record=rerun_if_stale("{rule.name}")'
            yield f"The rule {rule.name}, and no other, must have the input {own_input}."
    for section in SECTIONS:
        shared = [f"{section}_{name}" for name in ("quantities", "summary", "versions")]
        own = [rule for rule in rules_of(section, rules) if rule.name not in shared]
        if not own:
            yield f"workflow/rules/{section}.smk has no rules whose names start with {section}_."
        for rule in own:
            if not (ROOT / "scripts" / rule.script).is_file():
                yield f"The params of {rule.name} must name a script that exists under scripts/."
            if rule.module and not module_file(rule.module, ROOT):
                yield f"{rule.name} runs {rule.module}, which does not exist."
            # Snakemake overlooks an input that nothing makes for as long as the output exists.
            for file in rule.inputs:
                is_result = file.startswith("results/") and "{" not in file
                if is_result and not any(other.makes(file) for other in rules):
                    yield f"{rule.name} reads {file}, which nothing makes."


def experiments_that_run(rules: list[Rule]) -> set[str]:
    """Returns the experiments whose output the target of a paper, or of the studies, needs."""
    running = set()
    for section in SECTIONS:
        own = rules_of(section, rules)
        inputs = [file for rule in own for file in rule.inputs]
        running |= {rule.module for rule in own if any(map(rule.makes, inputs))}
    return running
