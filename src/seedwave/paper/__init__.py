"""What the author of a paper's model and figures needs. docs/paper-api.md describes each name.

The names in `__all__` keep working in every later release. All submodules are private.
"""

from typing import Any

from seedwave.exports import exported, exports_of

__all__ = sorted(exports_of(__file__))


def __getattr__(name: str) -> Any:
    return exported(__name__, __file__, name)


def __dir__() -> list[str]:
    return __all__
