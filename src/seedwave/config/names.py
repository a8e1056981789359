"""The names that users give their sweeps and species. Each becomes a file's name."""

import re
import unicodedata
from collections.abc import Iterable

from seedwave.errors import ConfigError

PLAIN_NAMES = r"[A-Za-z0-9][A-Za-z0-9_.-]{0,99}", "up to 100 of the letters a to z, digits"
WORDED_NAMES = r"[^\W_][\w. -]{0,49}(?<! )", "up to 50 letters, digits, spaces"


def require_file_names(section: str, names: Iterable[str], allowed: tuple[str, str]) -> None:
    """Raise a ConfigError unless each name can be a file's name, whatever the file system.

    `allowed` holds a regular expression for a name, and the same rule in words for the message.
    """
    seen = set()
    for name in names:
        composed = unicodedata.normalize("NFC", name)
        if not re.fullmatch(allowed[0], composed):
            raise ConfigError(
                f"{section}: {name!r} cannot be a file's name. Use {allowed[1]}, "
                "_, - and ., and start with a letter or a digit."
            )
        if composed.casefold() in seen:
            raise ConfigError(f"{section}.{name} differs from another name only in case.")
        seen.add(composed.casefold())
