"""Makes up field tables, and reads them as a config would."""

import csv

import numpy as np

from seedwave import ConfigError, load_config
from seedwave.species.arguments import question_of_arguments

KERNEL = {"kernel": {"family": "gaussian", "scale": 1}}


def question(folder, table, key="distances", plant=None, **source):
    """`table` is a file's text, or a mapping from a header to its columns."""
    file = folder / "table.csv"
    with file.open("w", encoding="utf-8", newline="") as opened:
        if isinstance(table, str):
            opened.write(table)
        else:
            csv.writer(opened).writerows([table, *zip(*table.values(), strict=True)])
    entry = {"growth": 2, key: {"file": str(file), **source}} | (plant or {})
    entry |= KERNEL if key == "observed" else {}
    return load_config({"species": {"a": entry}}).species["a"].question


def columns(*arguments, **options):
    """The columns that were read, in the order of the distances."""
    read = question(*arguments, **options).observations.origin.columns
    return {name: values.tolist() for name, values in read.items()}


def stop(*arguments, **options):
    """The message with which a table is stopped, or an empty one."""
    try:
        question(*arguments, **options)
    except ConfigError as error:
        return str(error)
    return ""


def observations(distances, **recorded):
    return question_of_arguments({"growth": 2}, distances, recorded, None, None, {}).observations


def distances(random, count, decimals=2):
    """Of any scale from about 3 to 30, with a thin or a fat tail."""
    shapes = random.weibull(2, count), random.gamma(2, 0.5, count), random.lognormal(0, 1, count)
    return np.round(random.uniform(3, 30) * shapes[random.integers(3)], decimals)
