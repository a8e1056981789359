"""The names that a package offers. Its __init__.pyi lists them, for type checkers and for us."""

import ast
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any


@cache
def exports_of(init_file: str | Path) -> dict[str, str]:
    """Return the module that defines each name, given the package's __init__.py."""
    stub = ast.parse(Path(init_file).with_suffix(".pyi").read_bytes())
    imports = (node for node in stub.body if isinstance(node, ast.ImportFrom))
    return {
        alias.asname: str(node.module) for node in imports for alias in node.names if alias.asname
    }


def exported(package: str, init_file: str, name: str) -> Any:
    """Import one of a package's names on its first use, so that a job loads only what it needs."""
    if name not in exports_of(init_file):
        raise AttributeError(f"module {package!r} has no attribute {name!r}")
    return getattr(import_module(exports_of(init_file)[name]), name)
