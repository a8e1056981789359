"""Renews a file under a paper's recorded/, unless that lies in the installed package."""

import pandas as pd

from seedwave.jobs.result_tables import write_csv
from seedwave.paper.folders import Paper


def write_record(table: pd.DataFrame, paper: Paper, kind: str, rows_are: str) -> None:
    if not paper.is_writable:
        print(f"{paper.name} keeps its record, which is part of the installed package.")
        return
    paper.recorded(kind).parent.mkdir(parents=True, exist_ok=True)
    write_csv(table, paper.recorded(kind))
    print(f"Recorded {len(table)} {rows_are} in {paper.recorded(kind)}.")
