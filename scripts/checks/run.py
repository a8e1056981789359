"""Checks the project's own files before any job, and exits with the mistakes that it finds.

The Snakefile runs this, and sends an outline of each rule as JSON to its standard input.
"""

import json
import sys

from scripts.checks.captions import caption_mistakes
from scripts.checks.models import model_mistakes
from scripts.checks.rules import Rule, experiments_that_run, missing_files, rule_mistakes

rules = [Rule(**outline) for outline in json.load(sys.stdin)]
# Each kind of check takes for granted what those before it have checked.
mistakes = (
    list(missing_files())
    or list(rule_mistakes(rules))
    or list(caption_mistakes(rules))
    or list(model_mistakes(experiments_that_run(rules)))
)
sys.exit("\n".join(mistakes) or None)
