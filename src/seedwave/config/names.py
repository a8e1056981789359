"""The names that users give their papers, sweeps and species. Each becomes a file's name."""

import keyword
import re
import unicodedata
from collections.abc import Iterable

from seedwave.config.model import Config
from seedwave.errors import ConfigError
from seedwave.paper.folders import HOME, STUDIES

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


def require_paper_name(name: str) -> None:
    """Raise a ConfigError unless a name can be that of a package, a config key and a target."""
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,49}", name) or keyword.iskeyword(name):
        raise ConfigError(
            f"{name!r} cannot be a paper's name. Use up to 50 of the letters a to z, digits and _, "
            "and start with a letter, as in wang2002."
        )
    rules = "".join(file.read_text("utf-8") for file in HOME.glob("workflow/rules/*.smk"))
    taken = {"all", "provenance", STUDIES, *Config.model_fields, *dir(Config)}
    taken |= {*re.findall(r"^rule (\w+):", rules, re.MULTILINE)}
    taken |= {each.stem for each in HOME.glob("scripts/*") if not (each / "model").is_dir()}
    if name.lower() in taken:
        raise ConfigError(f"{name} cannot be a paper's name, since the workflow has a use for it.")
