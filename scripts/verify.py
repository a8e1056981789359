"""Compares this build's quantities with each paper's record, or renews those records."""

import sys
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from scripts.records import write_record
from seedwave.jobs.job import current_job
from seedwave.jobs.netcdf import parameters_of, read_dataset
from seedwave.jobs.provenance import DOUBTS, doubt_by_record
from seedwave.jobs.result_tables import read_csv
from seedwave.paper.folders import paper_called
from seedwave.review.record import differences, record_of

job = current_job()
tables = [path for path in dict.fromkeys(job.inputs) if path.name == "quantities.csv"]
built = pd.concat(read_csv(path).assign(paper=path.parent.name) for path in tables)


def has_another_config(file: Path, section: str) -> bool:
    """A study's file names its keys in full, and a paper's file names them within its section."""
    dataset, config = read_dataset(file), job.settings["config"]
    prefix = "" if section == "studies" else f"{section}."
    if dataset.attrs["seed"] not in ("none", config["seed"]):
        return True
    return any(config.get(prefix + key) != value for key, value in parameters_of(dataset).items())


def faults() -> Iterator[tuple[Path, str]]:
    """Yields each result with its fault, if any. Options such as --batch can hide stale ones."""
    for path in tables:
        yield path, doubt_by_record(path, job.results)
    for path in (job.results / name for name in job.settings["others"]):
        yield path, doubt_by_record(path, job.results, follows_inputs=False)
    for section, data in dict.fromkeys(zip(built.paper, built.data, strict=True)):
        if has_another_config(path := job.results / section / data, section):
            yield path, DOUBTS["settings"]


for path, reason in faults():
    if reason:
        sys.exit(f"{path} cannot be vouched for. It, or a file behind it, has a fault: {reason}.")


def is_recomputed(file: Path) -> bool:
    """The settings hold the date that each data file had when this run began."""
    return job.settings["dates"].get(str(file)) != file.stat().st_mtime_ns


def tell_what_was_recomputed() -> None:
    files = built.groupby(["paper", "data"]).size()
    new = {
        f"{paper}/{data}": count
        for (paper, data), count in files.to_dict().items()
        if is_recomputed(job.results / paper / data)
    }
    print(f"Recomputed in this run: {sum(new.values())} quantities.")
    for file, count in new.items():
        print(f"  {count} in {file}")
    if kept := len(built) - sum(new.values()):
        print(
            f"Not recomputed: {kept}, from {len(files) - len(new)} files whose records match this"
            " code, these libraries, this config and their own bytes. --forceall recomputes them."
        )


by_paper = {
    paper_called(path.parent.name): built[built.paper == path.parent.name] for path in tables
}
if job.settings.get("renew"):
    for paper, own in by_paper.items():
        write_record(record_of(own), paper, "quantities", "quantities")
    sys.exit()
tell_what_was_recomputed()
found = list[str]()
for paper, own in by_paper.items():
    if not paper.recorded("quantities").exists():
        sys.exit(f"{paper.name} has no record to compare with. Build the target `record`.")
    found += differences(own, read_csv(paper.recorded("quantities")))
if found:
    sys.exit("\n".join([*found, f"{len(found)} quantities differ from the record."]))
print(f"All {len(built)} quantities agree with the record.")
