"""Runs a script as a job: apart from the user's shell, from its source, and leaving its record.

    python -I -X utf8 scripts/launch.py SCRIPT [--job JSON]

The library is the one beside this file, whatever the interpreter has installed. So a conda
environment needs only the dependencies.
"""

import gc
import json
import marshal
import os
import runpy
import site
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager, suppress
from hashlib import sha256
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import MAGIC_NUMBER, find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

ROOT = Path(__file__).parents[1]
# The folder that holds the library. In a wheel, ROOT lies within the library.
SOURCE = ROOT / "src" if (ROOT / "src").is_dir() else ROOT.parents[1]
# Of the user's variables only these reach a job. Many others would change a library's results.
KEPT = ("HOME", "PATH", "TMPDIR", "XDG_CACHE_HOME", "SEEDWAVE_CACHE")
# These act as a program starts, so it is too late to unset them.
OF_THE_LOADER = ("LD_", "GLIBC_TUNABLES")
# This holds them across a restart without them.
SET_ASIDE = "SEEDWAVE_SET_ASIDE"
# The parts of the libraries that are linked to further libraries.
COMPILED = "netCDF4", "scipy.linalg", "llvmlite.binding", "matplotlib.ft2font", "PIL.Image", "yaml"
CACHE = Path.cwd() / ".snakemake/numba"
NUMBA_CONFIG = Path(".numba_config.yaml")


class FromSource(SourceFileLoader):
    """Python trusts its bytecode by a file's date and size, which an edit may keep.

    So ours is kept under the digest of its source, and starts with a checksum of its own.
    """

    def get_code(self, fullname: str) -> Any:
        source = self.get_data(self.path)
        name = sha256(MAGIC_NUMBER + os.fsencode(self.path) + source).hexdigest()
        file = Path(os.environ.get("SEEDWAVE_CACHE") or CACHE, "bytecode", name)
        with suppress(OSError):
            stored = file.read_bytes()
            if stored[:32] == sha256(stored[32:]).digest():
                return marshal.loads(stored[32:])
        dumped = marshal.dumps(code := self.source_to_code(source, self.path))
        with suppress(OSError):
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(sha256(dumped).digest() + dumped)
        return code

    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None, target: Any = None) -> ModuleSpec | None:
        if name == "scripts":  # ours, and those in the working folder
            package = ModuleSpec(name, None, is_package=True)
            package.submodule_search_locations = [str(ROOT / name), str(Path(name).absolute())]
            return package
        top = name.partition(".")[0]
        if not (top in ("seedwave", "scripts") or Path(top).is_dir() or Path(f"{top}.py").exists()):
            return None
        spec = PathFinder.find_spec(name, [str(SOURCE)] if name == "seedwave" else path)
        if spec and spec.origin and spec.origin.endswith(".py"):
            spec.loader = FromSource(name, spec.origin)
        return spec


def restart(environment: Mapping[str, str]) -> None:
    os.execve(sys.executable, [sys.executable, *sys.orig_argv[1:]], environment)


def restart_without_foreign_libraries() -> None:
    """Unless the interpreter needs them itself, as one from a cluster's module may."""
    foreign = {key: value for key, value in os.environ.items() if key.startswith(OF_THE_LOADER)}
    if not foreign or SET_ASIDE in os.environ:
        return
    clean = {key: value for key, value in os.environ.items() if key not in foreign}
    probe = "import bz2, ctypes, hashlib, pyexpat, sys, zlib; print(sys.version)"
    trial = subprocess.run(
        [sys.executable, "-Ic", probe], env=clean, capture_output=True, text=True
    )
    if trial.stdout.strip() == sys.version:
        restart(clean | {SET_ASIDE: json.dumps(foreign)})


def restart_if_a_library_needs_them(given: dict[str, str]) -> None:
    """A library from a cluster's module may find its own compiled parts only by those variables."""
    if foreign := json.loads(given.get(SET_ASIDE, "{}")):
        try:
            for name in COMPILED:
                import_module(name)
        except (ImportError, OSError):
            restart(given | foreign | {SET_ASIDE: "{}"})


def find_libraries() -> None:
    """PYTHONPATH and the user's own packages count only if the interpreter lacks a library."""
    needed = "numpy", "scipy", "numba", "xarray", "netCDF4", "pandas", "matplotlib", "pydantic"
    if not all(map(find_spec, [*needed, "jinja2", "yaml"])):
        given = filter(None, os.environ.get("PYTHONPATH", "").split(os.pathsep))
        sys.path[:0] = [*given, site.getusersitepackages()]


def set_environment() -> None:
    kept = {key: os.environ[key] for key in KEPT if os.environ.get(key)}
    os.environ.clear()
    os.environ.update(
        {"SEEDWAVE_CACHE": str(CACHE)} | kept,
        # One thread, so that sums are always taken in the same order.
        OMP_NUM_THREADS="1",
        OPENBLAS_NUM_THREADS="1",
        MKL_NUM_THREADS="1",
        NUMBA_NUM_THREADS="1",
        # Shared file systems often refuse locks, and no two jobs write one file.
        HDF5_USE_FILE_LOCKING="FALSE",
        MPLCONFIGDIR=str(Path.cwd() / ".snakemake/matplotlib"),
        MPL_IGNORE_SYSTEM_FONTS="1",
    )


@contextmanager
def apart_from_numba_config() -> Iterator[None]:
    """numba obeys a file in the current folder. So a job gets a folder of links without it."""
    if not NUMBA_CONFIG.exists():
        yield
        return
    with TemporaryDirectory() as folder:
        for entry in set(Path().iterdir()) - {NUMBA_CONFIG}:
            Path(folder, entry).symlink_to(entry.absolute())
        with chdir(folder):
            yield


def run(script: str, job: Any = None) -> None:
    from seedwave.jobs.undeclared import refuse_undeclared_files
    from seedwave.paper.folders import make_importable

    try:
        with apart_from_numba_config():
            make_importable()
            if job and job.sources["is_users"]:
                refuse_undeclared_files(job)
            module = ".".join(["scripts", *Path(script).with_suffix("").parts])
            runpy.run_module(module, run_name="__main__")
    except SystemExit as ending:
        if ending.code:
            raise


def main() -> None:
    restart_without_foreign_libraries()
    gc.set_threshold(200_000)  # or much of an import's time goes on searching it for cycles
    find_libraries()
    given = dict(os.environ)
    set_environment()
    restart_if_a_library_needs_them(given)
    sys.meta_path.insert(0, FromSource)
    script = sys.argv.pop(1)
    if "--job" not in sys.argv:
        run(script)
        return

    from seedwave.jobs import provenance
    from seedwave.jobs.digest import file_digest, job_digest
    from seedwave.jobs.job import current_job

    job = current_job()
    made_from = provenance.origin(job, provenance.library_versions())
    run(script, job)
    # If the code was edited meanwhile, nobody can tell which version made the outputs.
    file_digest.cache_clear()
    if job.outputs and job_digest(job.sources) == made_from["code"]:
        provenance.write_record(job, made_from)


if __name__ == "__main__":
    main()
    gc.freeze()  # or the interpreter's exit spends a tenth of a short job's time on collecting
