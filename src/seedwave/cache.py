"""Snakemake stops if it cannot create its source cache, as in a read-only home.

`./run` runs this file by itself, so it imports only the standard library.
"""

import os
import tempfile
from contextlib import suppress
from pathlib import Path


def writable_cache() -> str:
    """Return a value for XDG_CACHE_HOME: the user's own folder, or else a temporary one."""
    cache = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111
    with suppress(OSError):
        Path(cache).mkdir(parents=True, exist_ok=True)
    fallback = f"{tempfile.gettempdir()}/seedwave-cache-{os.getuid()}"
    return cache if os.access(cache, os.W_OK) else fallback


if __name__ == "__main__":
    print(writable_cache())
