"""Reads YAML as people save it. Every scalar stays text, for the typed model to interpret."""

import re
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from seedwave.errors import ConfigError
from seedwave.tables.encoding import decoded
from seedwave.trees import merged

NULLS = ("", "~", "null", "Null", "NULL")
DEEPEST = 12  # also ends an alias that contains itself


def read_file(path: Path) -> dict[str, Any]:
    """Read a YAML file of keys and values. A mistake raises a ConfigError that names the file."""
    try:
        tree = read_text(decoded(path.read_bytes()))
    except OSError as error:
        raise ConfigError(f"{path}: {error.strerror}") from None
    except ConfigError as error:
        raise ConfigError(f"{path}: {error}") from None
    if not isinstance(tree, dict | None):
        raise ConfigError(f"{path}: must hold keys with values, such as `seed: 1`")
    return tree or {}


def read_text(text: str, key: str = "") -> Any:
    """Parse one YAML document. `key` is the dotted key that it stands under, for messages."""
    # Word processors and web pages leave these behind.
    text = text.replace("\u00a0", " ").replace("\ufeff", "").rstrip("\x1a")
    try:
        documents = [_convert(node, key, 0) for node in yaml.compose_all(text, yaml.BaseLoader)]
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}" if error.problem_mark else "the text"
        hint = "; indent with spaces, not tabs" if "\\t" in str(error.problem) else ""
        raise ConfigError(f"{line} is not valid YAML: {error.problem}{hint}") from None
    except (yaml.YAMLError, RecursionError):
        raise ConfigError("this is not YAML text; save it as UTF-8") from None
    filled = [document for document in documents if document is not None]
    if len(filled) > 1:
        raise ConfigError("there are several YAML documents; remove the `---` between them")
    return filled[0] if filled else None


def read_assignments(assignments: list[str]) -> dict[str, Any]:
    """Parse the `key=value` arguments of --config into nested dictionaries."""
    tree: dict[str, Any] = {}
    for assignment in assignments:
        key, _, text = assignment.partition("=")
        tree = merged(tree, {key: read_text(text, key)})
    return tree


def _convert(node: yaml.Node, key: str, depth: int) -> Any:
    """Convert a YAML node into dictionaries, lists and strings, and refuse a repeated key."""
    if depth > DEEPEST:
        raise ConfigError(f"{key} is nested too deeply")
    if isinstance(node, yaml.ScalarNode):
        return None if node.style is None and node.value in NULLS else node.value
    if isinstance(node, yaml.SequenceNode):
        _refuse_doubtful_commas(node, key)
        return [_convert(item, key, depth + 1) for item in node.value]

    inherited: dict[str, Any] = {}
    own: dict[str, Any] = {}
    previous = None
    for name, value in node.value:
        if not isinstance(name, yaml.ScalarNode):
            raise ConfigError(f"line {name.start_mark.line + 1} has a key that is not a name")
        full_name = f"{key}.{name.value}" if key else name.value
        content = _convert(value, full_name, depth + 1)
        if previous and content is None and _split_at_comma(previous[1], name):
            own[previous[0].value] += f",{name.value}"  # {slow: 0,2} reads as a key "2"
        elif name.value == "<<":
            for parent in content if isinstance(content, list) else [content]:
                if not isinstance(parent, dict):
                    raise ConfigError(f"{full_name} must refer to a section")
                inherited = parent | inherited
        elif name.value in own:
            line = name.start_mark.line + 1
            raise ConfigError(f"{full_name} is given twice, again on line {line}; keep only one")
        else:
            own[name.value] = content
        previous = name, value
    return inherited | own


def _split_at_comma(left: yaml.Node, right: yaml.Node) -> bool:
    """Tell whether two items with a bare comma between them could be the halves of one number."""
    return bool(
        all(isinstance(node, yaml.ScalarNode) and node.style is None for node in (left, right))
        and right.start_mark.index - left.end_mark.index == 1
        and re.fullmatch(r"[+-]?\d+", left.value)
        and re.fullmatch(r"\d+([eE][+-]?\d+)?", right.value)
    )


def _refuse_doubtful_commas(node: yaml.SequenceNode, key: str) -> None:
    """Refuse a list such as [0,5, 1,5] or [1,000], whose commas may be decimal marks.

    A list such as [3,5,7] is accepted as three numbers.
    """
    pairs = list(pairwise(node.value))
    spaced = any(right.start_mark.index - left.end_mark.index > 1 for left, right in pairs)
    for left, right in pairs:
        if _split_at_comma(left, right) and (spaced or re.match(r"0\d", right.value)):
            raise ConfigError(
                f"{key} is ambiguous: {left.value},{right.value} may be one number or two; "
                "write decimals with a point, and put a space after each comma of a list"
            )
