"""Renews each paper's costs.csv: what each job and each kind of quantity takes at the defaults."""

import math
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping
from itertools import groupby
from pathlib import Path
from types import ModuleType

from benchmarks.meter import metered_copy, snakemake, usage
from seedwave import load_config
from seedwave.jobs.costs import Cost, quantity_name
from seedwave.paper.catalogue import experiments_of, measures_of
from seedwave.paper.folders import OUR_PAPERS, STUDIES, paper_called
from seedwave.paper.section import Section
from seedwave.sweeps.evaluation import evaluate

# Of the quantities that one function yields, so many are timed.
TIMED = 4


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        snakefile = metered_copy(Path(folder))
        snakemake(snakefile, "all", "studies", "results/audit.csv")
        renew(usage(snakefile))


def renew(used: Mapping[str, Cost]) -> None:
    jobs = {name.removeprefix("results/"): cost for name, cost in used.items()}
    rows = {name: cost for name, cost in jobs.items() if name.endswith(".nc")}
    rows |= dict(of_quantities(rows))
    lines = [
        f"{name},{float(f'{c.seconds:.2g}'):g},{c.megabytes:.0f}\n"
        for name, c in sorted(rows.items())
    ]
    for paper in *OUR_PAPERS, STUDIES:
        own = (line for line in lines if line.removeprefix("audit/").startswith(paper))
        paper_called(paper).recorded("costs").write_text("name,seconds,megabytes\n" + "".join(own))


def of_quantities(jobs: Mapping[str, Cost]) -> Iterator[tuple[str, Cost]]:
    """A sweep keeps as many runs in memory as the experiment's own job does."""
    config = load_config()
    for paper in OUR_PAPERS:
        for experiment in experiments_of(paper):
            start = f"{paper}/data/{experiment.__name__.rpartition('.')[2]}"
            megabytes = max(c.megabytes for name, c in jobs.items() if name.startswith(start))
            measures = measures_of(experiment, p=config.at(paper))
            for function, group in groupby(measures, lambda each: each.function.__name__):
                ids = [each.id for each in group]
                some = ids[:: math.ceil(len(ids) / TIMED)]
                times = [seconds_of(experiment, each, config.at(paper)) for each in some]
                name = quantity_name(experiment.__name__, function)
                yield name, Cost(statistics.mean(times), megabytes)


def seconds_of(experiment: ModuleType, name: str, p: Section) -> float:
    """With no run left from another quantity. A short time is taken twice, as loops may compile."""
    times: list[float] = []
    while len(times) < 2 and sum(times) < 10:
        for module in [each for key, each in sys.modules.items() if ".model." in key]:
            for member in vars(module).values():
                if hasattr(member, "cache_clear"):
                    member.cache_clear()
        start = time.process_time()
        evaluate(experiment, name, p, 1)
        times.append(time.process_time() - start)
    return min(times)
