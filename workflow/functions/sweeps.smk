# Lays out the jobs of the user's sweeps.

import json
import re
from functools import cache as remembered

from seedwave.config.sweeps import batch_size, point_count

SWEEP_NAMES = "|".join(map(re.escape, CONFIG.sweeps)) or "(?!)"


def sweep_batches(wildcards):
    sweep = CONFIG.sweeps[wildcards.name]
    starts = range(0, point_count(sweep), batch_size(sweep))
    return [f"results/sweeps/batches/{wildcards.name}/{start}.nc" for start in starts]


def sweep_modules(wildcards):
    sweep = CONFIG.sweeps[wildcards.name]
    return [*sweep.experiments, f"seedwave.models.{sweep.paper}.parameters", "scripts.sweeps.batch"]


@remembered
def sweep_json(name, for_batch):
    """All batches of a sweep share their settings. Each starts at the point that names its file."""
    sweep = CONFIG.sweeps[name]
    settings = {
        "paper": sweep.paper,
        "parameters": f"seedwave.models.{sweep.paper}.parameters",
        "config": {each.key: each.value for each in CONFIG.at(sweep.paper).settings()},
        "seed": CONFIG.seed,
        "vary": sweep.vary,
        "experiments": sweep.experiments,
        "quantities": sweep.quantities,
    }
    return json.dumps(settings | ({"batch_size": batch_size(sweep)} if for_batch else {}))


def sweep_settings(wildcards):
    return sweep_json(wildcards.name, False)


def batch_settings(wildcards):
    return sweep_json(wildcards.name, True)


def sweep_results(wildcards):
    if not CONFIG.sweeps:
        advice = "Add one under `sweeps:`, or give its --configfile."
        print(f"No sweep is configured. {advice}", file=sys.stderr)
    return expand("results/sweeps/{name}.{suffix}", name=CONFIG.sweeps, suffix=["csv", "png"])
