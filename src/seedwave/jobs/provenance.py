"""Writes and checks the record of what made each result. docs/outputs.md has its fields."""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Any

from seedwave.jobs.digest import job_digest
from seedwave.jobs.imports import LIBRARIES
from seedwave.jobs.job import Job, write_text

LONGEST_SETTINGS = 50_000  # longer ones, such as a large sweep's, are recorded by their digest

NO_RECORD = "no record of what made it"
# What it means if a field of the record is not what a job would write now.
DOUBTS = {
    "code": "made by other code",
    "libraries": "made with other versions of the libraries",
    "settings": "made with another config",
    "inputs": "made from other inputs",
    "named": "made from other inputs",
    "watched": "made from other inputs",
}
ALTERED = "changed after it was made"


def library_versions() -> dict[str, str]:
    return {name: metadata.version(name) for name in sorted(LIBRARIES.values())}


def record_path(result: Path, results: Path) -> Path:
    """Return the path of the record of the job whose first output is `result`."""
    name = _relative(result, results).replace("../", "up/")
    return results / "provenance" / f"{name}.json"


def origin(job: Job, libraries: Mapping[str, str]) -> dict[str, Any]:
    """Return all that decides a job's results: its code, libraries, settings and inputs."""
    sources, settings = job.sources, json.dumps(job.settings)
    watched = [job.results / name for name in sources["watches"]]
    # Temporary inputs are gone by the next run. The rule lists the code that made them.
    inputs = [] if sources["consumes"] else [each for each in job.inputs if each not in watched]
    return {
        "sources": sources,
        "code": job_digest(sources),
        "libraries": dict(libraries),
        "settings": job.settings
        if len(settings) < LONGEST_SETTINGS
        else hashlib.sha256(settings.encode()).hexdigest(),
        "inputs": _checksums(inputs, job.results),
        "named": {name: _relative(Path(file), job.results) for name, file in job.named.items()},
        "watched": _checksums(watched, job.results),
    }


def write_record(job: Job, made_from: Mapping[str, Any]) -> None:
    """Write a finished job's record, from its `origin` and the checksums of its outputs."""
    path = record_path(job.outputs[0], job.results)
    path.parent.mkdir(parents=True, exist_ok=True)
    record = {"outputs": _checksums(job.outputs, job.results), **made_from}
    write_text(path, json.dumps(record, indent=1, ensure_ascii=False) + "\n")


def doubt(job: Job, libraries: Mapping[str, str]) -> str:
    """Say why a job's existing outputs may not be what it would make now, or return ""."""
    record = _read_record(job.outputs[0], job.results)
    if not record:
        return NO_RECORD
    for field, now in origin(job, libraries).items():
        if field in DOUBTS and json.dumps(record.get(field)) != json.dumps(now):
            return DOUBTS[field]
    return _alteration(record, job.outputs, job.results)


def doubt_by_record(result: Path, results: Path, follows_inputs: bool = True) -> str:
    """Says why a job's first output, or a file that it came from, differs from its record.

    The text is empty if none does. This does not compare the config.
    """
    record = _read_record(result, results)
    if not record:
        return NO_RECORD
    try:
        is_same_code = record["code"] == job_digest(record["sources"])
    except KeyError:  # the record is of another release
        is_same_code = False
    if not is_same_code:
        return DOUBTS["code"]
    if record.get("libraries") != library_versions():
        return DOUBTS["libraries"]
    inputs = [results / name for name in record["inputs"]]
    if record["inputs"] != _checksums(inputs, results):
        return DOUBTS["inputs"]
    made = (results / name for name in record["inputs"] if not name.startswith("../"))
    earlier = (doubt_by_record(each, results) for each in made if follows_inputs)
    outputs = [results / name for name in record["outputs"]]
    return _alteration(record, [result, *outputs], results) or next(filter(None, earlier), "")


def remove_if_unaltered(result: Path, results: Path) -> None:
    """Delete a job's only output and its record, unless no job made the file as it is now."""
    record = _read_record(result, results)
    if record and not _alteration(record, [result], results):
        result.unlink(missing_ok=True)
        record_path(result, results).unlink()


def checksum(path: Path) -> str | None:
    """Return a file's SHA-256, or None if the file does not exist."""
    with suppress(FileNotFoundError), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
    return None


def _alteration(record: Mapping[str, Any], outputs: Iterable[Path], results: Path) -> str:
    """Return the reason ALTERED if an existing output differs from its recorded checksum."""
    found = _checksums(outputs, results).items()
    is_altered = any(now and now != record["outputs"].get(name) for name, now in found)
    return ALTERED if is_altered else ""


def _read_record(result: Path, results: Path) -> dict[str, Any]:
    """Read the record of a result. A missing or damaged record is returned as an empty one."""
    with suppress(OSError, ValueError):
        record = json.loads(record_path(result, results).read_bytes())
        fields = "outputs", "inputs", "sources"
        if isinstance(record, dict) and all(isinstance(record.get(f), dict) for f in fields):
            return record
    return {}


def _checksums(files: Iterable[Path], results: Path) -> dict[str, str | None]:
    return {_relative(file, results): checksum(file) for file in files}


def _relative(file: Path, results: Path) -> str:
    return os.path.relpath(file, results)
