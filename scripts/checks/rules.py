"""Checks that a paper's rules name only what exists."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from typing import NamedTuple

from seedwave.paper.folders import project_file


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


def rule_mistakes(paper: str, rules: list[Rule]) -> Iterator[str]:
    for rule in (rule for rule in rules if rule.paper == paper):
        code = f"{rule.module.replace('.', '/')}.py" if rule.module else f"scripts/{rule.script}"
        if not project_file(code).is_file():
            yield f"{rule.name} runs {code}, which does not exist."
        # Snakemake overlooks an input that nothing makes for as long as the output exists.
        for file in rule.inputs:
            is_result = file.startswith("results/") and "{" not in file
            if is_result and not any(other.makes(file) for other in rules):
                yield f"{rule.name} reads {file}, which nothing makes."


def experiments_that_run(rules: list[Rule]) -> set[str]:
    """Return the experiments whose output some other rule needs."""
    inputs = [file for rule in rules for file in rule.inputs]
    return {rule.module for rule in rules if rule.module and any(map(rule.makes, inputs))}
