"""Gathers the quantities from a paper's data files, and notes where the config left the paper."""

from pathlib import Path

import pandas as pd

from seedwave.config.model import Config
from seedwave.pipeline.job import current_job
from seedwave.pipeline.netcdf import parameters_of, quantity_table, read_dataset
from seedwave.pipeline.tables import write_csv

inputs, (output,), _ = current_job()
section = output.parent.name
defaults = Config() if section == "studies" else Config().at(section)
published = {each.key: each.default for each in defaults.settings() if not each.is_chosen}


def quantities_in(path: Path) -> pd.DataFrame:
    dataset = read_dataset(path)
    departures = [
        key
        for key, value in parameters_of(dataset).items()
        if key in published
        and published[key] != (tuple(value) if isinstance(value, list) else value)
    ]
    return quantity_table(dataset).assign(
        data=path.relative_to(output.parent).as_posix(),
        stochastic=dataset.attrs["seed"] != "none",
        departures=" ".join(departures),
    )


write_csv(pd.concat(map(quantities_in, inputs)), output)
