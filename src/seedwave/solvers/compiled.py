"""Compiles inner loops with numba: on first use, once per machine, and never from stale code."""

import hashlib
import inspect
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import numba
from numba import types

VECTOR = types.float64[::1]
MATRIX = types.float64[:, ::1]
MATRICES = types.float64[:, :, ::1]
SOLVER_SOURCE = b"".join(file.read_bytes() for file in sorted(Path(__file__).parent.glob("*.py")))

# For helpers of a compiled loop. They live in its file or in this folder, so its digest sees them.
# Hot loops index a[k, i] directly, since numba is slow to count the references to a row a[k].
inner = numba.njit(error_model="numpy", forceinline=True)


class Compiled:
    """A function that numba compiles on its first call, and then runs as machine code.

    The attribute `function` is the same function in plain Python, which may call a user's code.
    """

    def __init__(self, function: Callable[..., Any], signature: Any) -> None:
        self.function = function
        self.signature = signature
        self.digest = _source_digest(function)  # now, before the file can change under this process

    @cached_property
    def machine_code(self) -> Any:
        """The compiled function, from the cache on disk if that can be used."""
        try:
            with _locked_cache(self.digest, self.function.__name__):
                return numba.njit(self.signature, error_model="numpy", cache=True)(self.function)
        except Exception:  # a cache may be unwritable; a real error comes up again here
            return numba.njit(self.signature, error_model="numpy")(self.function)

    def __call__(self, *arguments: Any) -> Any:
        return self.machine_code(*arguments)


def compiled(signature: Any) -> Callable[[Callable[..., Any]], Compiled]:
    """Return a decorator that makes a function `Compiled`, for this numba signature."""
    return lambda function: Compiled(function, signature)


def _source_digest(function: Callable[..., Any]) -> str:
    """Digest a function's file and all the solvers' files.

    numba itself watches only the function's own file, and would miss an edit to a helper.
    """
    own = Path(inspect.getfile(function)).read_bytes()
    return hashlib.sha256(own + SOLVER_SOURCE).hexdigest()[:16]


@contextmanager
def _locked_cache(digest: str, name: str) -> Iterator[None]:
    """Point numba at a cache folder named after the source, and keep other jobs waiting.

    numba would run damaged machine code. So the folder is emptied unless it has its checksum.
    """
    import fcntl

    home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "seedwave"
    folder = Path(os.environ.get("SEEDWAVE_CACHE") or home) / digest / name
    folder.parent.mkdir(parents=True, exist_ok=True)
    with folder.with_suffix(".lock").open("a+b") as lock:  # it also holds the checksum
        with suppress(OSError):  # some shared file systems have no locks; jobs then compile twice
            fcntl.flock(lock, fcntl.LOCK_EX)
        lock.seek(0)
        if (noted := lock.read()) != _checksum(folder):
            shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(exist_ok=True)
        settings: Any = numba.config
        previous, settings.CACHE_DIR = settings.CACHE_DIR, str(folder)
        try:
            yield
        finally:
            settings.CACHE_DIR = previous
        if noted != (checksum := _checksum(folder)):
            lock.truncate(0)
            lock.write(checksum)


def _checksum(folder: Path) -> bytes:
    digest = hashlib.sha256()
    for file in sorted(folder.rglob("*.nb[ic]")):
        digest.update(file.name.encode() + hashlib.sha256(file.read_bytes()).digest())
    return digest.hexdigest().encode()
