"""What a rule hands to its script, and how the script hands back its files."""

import argparse
import hashlib
import json
import logging
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import TracebackType
from typing import Any, NamedTuple

from seedwave.errors import ConfigError
from seedwave.quantity import NoAnswer

# A command line holds little more than this many characters in one argument.
LONGEST_ARGUMENT = 50_000


class Job(NamedTuple):
    """All that a rule tells its script: its files, its settings and the code that it runs."""

    inputs: list[Path]
    outputs: list[Path]
    settings: dict[str, Any]
    named: dict[str, str]
    sources: dict[str, Any]  # the code that it runs; see `script` in workflow/functions/jobs.smk
    results: Path

    def input(self, name: str = "", suffix: str = "") -> Path:
        """Return the input that the rule gives under this name, or its only one with the suffix."""
        inputs = [file for file in self.inputs if file.name.endswith(suffix)]
        if name in self.named or (not name and len(inputs) == 1):
            return Path(self.named[name]) if name else inputs[0]
        wanted = repr(name) if name else f"the only one of {len(inputs)} inputs"
        raise OSError(f"the script asks for {wanted}, and its rule names {list(self.named)}")

    def output(self, suffix: str = "") -> Path:
        """Return the job's only output whose name ends with this suffix."""
        (path,) = (each for each in self.outputs if each.name.endswith(suffix))
        return path

    def as_argument(self) -> str:
        """Returns the value of the option --job: JSON, or else @ and a file that holds the JSON."""
        text = json.dumps(self._asdict(), default=str)
        if len(text) < LONGEST_ARGUMENT:
            return text
        file = Path(f".snakemake/settings/{hashlib.sha256(text.encode()).hexdigest()}.json")
        if not file.exists():
            file.parent.mkdir(parents=True, exist_ok=True)
            write_text(file, text)
        return f"@{file}"


@cache
def command_line() -> argparse.Namespace:
    """Return the `job`, and the `cores` that it may use. Those must not change its results."""
    parser = argparse.ArgumentParser(fromfile_prefix_chars="@")
    parser.add_argument("--job", type=json.loads, required=True)
    parser.add_argument("--cores", type=int, default=1)
    return parser.parse_args()


@cache
def current_job() -> Job:
    """Return this process's job, from the command line.

    The first call also sends progress and foreseen failures to the terminal as short messages.
    """
    fields = command_line().job
    files = {key: [Path(file) for file in fields[key]] for key in ("inputs", "outputs")}
    job = Job(**fields | files | {"results": Path(fields["results"])})
    name = str(job.outputs[0]) if job.outputs else Path(sys.argv[0]).name
    logging.basicConfig(format=f"{name}: %(message)s")
    logging.getLogger("seedwave").setLevel(logging.INFO)

    def explain(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        if isinstance(error, ConfigError | NoAnswer | OSError | KeyboardInterrupt):
            print(f"{name} was not made: {str(error) or 'interrupted'}", file=sys.stderr)
        else:
            sys.__excepthook__(kind, error, trace)

    sys.excepthook = explain
    return job


@contextmanager
def atomically(path: Path) -> Iterator[Path]:
    """Yield a temporary path to write to. The file gets its real name only once it is whole."""
    partial = path.with_name(f".{path.name}.partial")
    try:
        partial.unlink(missing_ok=True)  # a killed job's orphan may still hold the old one open
        yield partial
        with partial.open("rb") as file:
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with atomically(path) as partial:
        partial.write_bytes(text.encode())
