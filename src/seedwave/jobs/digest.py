"""A fingerprint of the code that a job runs, so that exactly the jobs it concerns are redone.

It depends on contents alone. So `touch` reruns nothing, and an edit counts whatever its date.
"""

import hashlib
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from seedwave.jobs.imports import SOURCE_ROOT, dependencies, is_installed, module_file
from seedwave.paper.folders import HOME, Paper, project_file


def job_files(sources: Mapping[str, Any]) -> set[Path]:
    """Return a job's script, the modules and the files that it lists, and all that these import."""
    files = [project_file(f"scripts/{name}") for name in ("launch.py", sources["script"])]
    files += [project_file(f"workflow/{name}") for name in sources["reads"]]
    files += filter(None, map(module_file, sources["modules"]))
    return dependencies(files) | set(map(Path, sources["data"]))


def job_digest(sources: Mapping[str, Any]) -> str:
    # Two data files may swap their contents.
    in_order = [file_digest(Path(name)) for name in sources["data"]]
    return digest_of([*sorted(map(file_digest, job_files(sources))), *in_order])


def model_digest(paper: Paper, data: Iterable[str]) -> str:
    """Digest a paper's model, the user's own modules that it imports, and its data files."""
    files = dependencies(paper.scripts.glob("model/[!.]*.py"))
    # In a wheel, our papers lie within the library's folder.
    own = [file for file in files if file.is_relative_to(HOME / "scripts") or _is_users(file)]
    return digest_of([*sorted(map(file_digest, own)), *(file_digest(Path(name)) for name in data)])


def _is_users(file: Path) -> bool:
    return not (file.is_relative_to(SOURCE_ROOT / "seedwave") or is_installed(file))


def digest_of(texts: Iterable[str]) -> str:
    return hashlib.sha256("".join(texts).encode()).hexdigest()[:16]


@cache
def file_digest(path: Path) -> str:
    """Digest a file, or all the files in a folder. A missing one has an empty digest.

    For an installed package, the versions of those that it requires count too.
    """
    files = sorted(path.rglob("*")) if path.is_dir() else [path]
    files = [file for file in files if file.is_file() and file.suffix != ".pyc"]
    texts = [hashlib.sha256(file.read_bytes()).hexdigest() for file in files]
    if is_installed(path):
        texts += _versions_behind(path.name.partition(".")[0])
    return "".join(texts)


def _versions_behind(package: str) -> list[str]:
    pending, versions = list(metadata.packages_distributions().get(package, ())), dict[str, str]()
    while pending:
        with suppress(metadata.PackageNotFoundError):  # as for another platform
            if (name := pending.pop().lower()) not in versions:
                versions[name] = metadata.version(name)
                needed = (each for each in metadata.requires(name) or () if "extra" not in each)
                pending += (re.split(r"[^\w.-]", each)[0] for each in needed)
    return sorted(f"{name} {version}" for name, version in versions.items())
