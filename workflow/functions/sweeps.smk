# Lays out the jobs of the user's sweeps.

import json
import re
from functools import cache as remembered

from seedwave.config.sweeps import batch_size, point_count
from seedwave.models.catalogue import experiments_of

SWEEP_NAMES = "|".join(map(re.escape, CONFIG.sweeps)) or "(?!)"
SWEEP_EXPERIMENTS = {
    name: {
        quantity: known[quantity]
        for known in [experiments_of(sweep.paper, getattr(CONFIG, sweep.paper))]
        for quantity in sweep.quantities
    }
    for name, sweep in CONFIG.sweeps.items()
}


def sweep_batch_size(name):
    return batch_size(CONFIG.sweeps[name], SWEEP_EXPERIMENTS[name].values())


def sweep_batches(wildcards):
    starts = range(0, point_count(CONFIG.sweeps[wildcards.name]), sweep_batch_size(wildcards.name))
    return [f"results/sweeps/batches/{wildcards.name}/{start}.nc" for start in starts]


def sweep_modules(wildcards):
    paper = CONFIG.sweeps[wildcards.name].paper
    return [
        f"seedwave.models.{paper}.{each}" for each in SWEEP_EXPERIMENTS[wildcards.name].values()
    ]


@remembered
def sweep_json(name, for_batch):
    """All batches of a sweep share their settings. Each starts at the point that names its file."""
    sweep = CONFIG.sweeps[name]
    settings = {
        "paper": sweep.paper,
        "config": config_slice(sweep.paper, "seed"),
        "vary": sweep.vary,
        "experiments": SWEEP_EXPERIMENTS[name],
    }
    return json.dumps(settings | ({"batch_size": sweep_batch_size(name)} if for_batch else {}))


def sweep_settings(wildcards):
    return sweep_json(wildcards.name, False)


def batch_settings(wildcards):
    return sweep_json(wildcards.name, True)


def sweep_results(wildcards):
    if not CONFIG.sweeps:
        print("No sweep is configured. Add one under `sweeps:`, or give its --configfile.")
    return expand("results/sweeps/{name}.{suffix}", name=CONFIG.sweeps, suffix=["csv", "png"])
