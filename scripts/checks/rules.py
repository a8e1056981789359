"""Checks that a paper's files have their names, and that its rules name only what exists."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from seedwave.errors import nearest
from seedwave.paper.folders import Paper, project_file

FILES = "rules.smk", "claims.yaml", "captions.yaml", "findings.yaml"


class Rule(NamedTuple):
    """The outline of a rule. Its inputs leave out those that come from functions."""

    name: str
    paper: str  # whose rules.smk declares it, if any
    inputs: list[str]
    outputs: list[str]
    script: str
    module: str  # the experiment that it runs, if any

    def makes(self, file: str) -> bool:
        return any(fnmatchcase(file, re.sub(r"\{[^}]+\}", "*", each)) for each in self.outputs)


def file_mistakes(paper: Paper) -> Iterator[str]:
    """Any of a paper's files may be missing, so one under another name would be lost in silence."""
    folder = paper.texts.relative_to(paper.root)
    for file in sorted(paper.texts.glob("[!.]*")):
        if file.suffix in (".yaml", ".yml", ".smk", ".txt") and file.name not in FILES:
            yield f"{folder / file.name} is not read. {nearest(file.name, FILES)}"
    if paper.recorded("audit").exists() and not (paper.texts / "claims.yaml").exists():
        yield f"{paper.name} has a recorded audit, but no {folder}/claims.yaml."


def rule_mistakes(paper: Paper, rules: list[Rule]) -> Iterator[str]:
    yield from file_mistakes(paper)
    for rule in (rule for rule in rules if rule.paper == paper.name):
        code = f"{rule.module.replace('.', '/')}.py" if rule.module else f"scripts/{rule.script}"
        if not project_file(code).is_file():
            yield f"{rule.name} runs {code}, which does not exist."
        # Snakemake overlooks an input that nothing makes for as long as the output exists.
        for file in rule.inputs:
            if "{" in file or any(other.makes(file) for other in rules):
                continue
            if file.startswith("results/"):
                yield f"{rule.name} reads {file}, which nothing makes."
            elif not Path(file).exists():
                yield f"{rule.name} reads {file}, which does not exist."


def experiments_that_run(rules: list[Rule]) -> set[str]:
    """Return the experiments whose output some other rule needs."""
    inputs = [file for rule in rules for file in rule.inputs]
    return {rule.module for rule in rules if rule.module and any(map(rule.makes, inputs))}
