"""Models of Allee effects and seed dispersal. docs/api.md describes each name.

The names in `__all__` are the public API, and keep working in every later release. So do those of
`seedwave.paper`. All other submodules are private.
"""

from typing import Any

from seedwave.exports import exported, exports_of
from seedwave.version import VERSION as __version__

__all__ = ["__version__"]
__all__ += sorted(exports_of(__file__))


def __getattr__(name: str) -> Any:
    return exported(__name__, __file__, name)


def __dir__() -> list[str]:
    return __all__
