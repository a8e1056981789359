"""Merges and builds the nested dictionaries that hold a config before it is checked."""

from typing import Any


def merged(base: dict[str, Any], override: dict[str, Any]) -> dict[str, Any]:
    """Return `base` with the values of `override`.

    Nested dictionaries are merged, lists are replaced, and an empty section changes nothing.
    """
    result = dict(base)
    for key, value in override.items():
        if isinstance(result.get(key), dict) and isinstance(value, dict | None):
            result[key] = merged(result[key], value or {})
        else:
            result[key] = value
    return result


def nested(flat: dict[str, Any]) -> dict[str, Any]:
    """Turn dotted keys into nested dictionaries, so that {"a.b": 1} becomes {"a": {"b": 1}}."""
    tree: dict[str, Any] = {}
    for key, value in flat.items():
        for name in reversed(key.split(".")):
            value = {name: value}
        tree = merged(tree, value)
    return tree
