"""Stops a job that reads a file of the user's which its record would not cover.

An edit to that file would leave the job's results stale, and nothing would tell.
"""

import os
import sys
from pathlib import Path
from typing import Any

from seedwave.jobs.digest import job_files
from seedwave.jobs.imports import SOURCE_ROOT, is_installed
from seedwave.jobs.job import Job
from seedwave.paper.folders import HOME


def refuse_undeclared_files(job: Job) -> None:
    """From now on, end the process if Python opens such a file within the working folder."""
    folder, covered = Path.cwd(), [*job_files(job.sources), *job.inputs]
    covered += [job.results, Path("workflow"), SOURCE_ROOT / "seedwave", HOME / "workflow"]
    covered += [Path(sys.prefix), Path(os.environ["SEEDWAVE_CACHE"])]
    allowed = {Path(os.path.normpath(folder / each)) for each in covered} - {folder}

    def examine(event: str, arguments: tuple[Any, ...]) -> None:
        if event != "open" or isinstance(arguments[0], int):
            return
        file = Path(os.path.normpath(folder / os.fsdecode(arguments[0])))
        if not file.is_relative_to(folder) or allowed.intersection([file, *file.parents]):
            return
        name = file.relative_to(folder)
        if arguments[2] & (os.O_CREAT | os.O_TRUNC):  # the job's own scratch file
            allowed.add(file)
        elif file.is_file() and not (name.parts[0].startswith(".") or is_installed(file)):
            cure = (
                "Import it by an `import` statement"
                if file.suffix == ".py"
                else f'Add "{name}" to the inputs in the paper\'s rules.smk'
            )
            sys.exit(f"This job reads {name}, and would not notice an edit to it. {cure}.")

    sys.addaudithook(examine)
