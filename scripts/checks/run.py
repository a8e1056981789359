"""Checks the papers' files before any job, and exits with the mistakes that it finds.

The Snakefile runs this, and sends the papers' names and an outline of each rule as JSON to its
standard input.
"""

import json
import sys

from scripts.checks.captions import caption_mistakes
from scripts.checks.models import model_mistakes, repeated_ids
from scripts.checks.rules import Rule, rule_mistakes
from seedwave.errors import ConfigError
from seedwave.paper.folders import paper_called

given = json.load(sys.stdin)
papers, rules = list(map(paper_called, given["papers"])), [Rule(**each) for each in given["rules"]]
try:
    # Each kind of check takes for granted what those before it have checked.
    mistakes = (
        [text for paper in papers for text in rule_mistakes(paper, rules)]
        or [text for paper in papers for text in caption_mistakes(paper, rules)]
        or [text for paper in papers for text in model_mistakes(paper, rules)]
        or list(repeated_ids(papers))
    )
except ConfigError as error:
    mistakes = [str(error)]
sys.exit("\n".join(mistakes) or None)
