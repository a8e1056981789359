"""A fingerprint of the code that a job runs, so that exactly the jobs it concerns are redone.

It depends on contents alone. So `touch` reruns nothing, and an edit counts whatever its date.
"""

import ast
import hashlib
import os
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from importlib.util import resolve_name
from pathlib import Path
from typing import Any

SOURCE_ROOT = Path(__file__).parents[2]


def job_digest(sources: Mapping[str, Any], root: Path) -> str:
    """Digest a job's code: its script, the modules that it lists, and its files under workflow/."""
    files = [root / "scripts" / name for name in ("launch.py", sources["script"])]
    files += [root / "workflow" / name for name in sources["reads"]]
    files += [module_file(name, root) or root / name for name in sources["modules"]]
    return code_digest(files, root)


def code_digest(entries: Iterable[Path], script_root: Path) -> str:
    """Digest these files, and each module of the library or of the scripts that they import."""
    files = dependencies(entries, script_root)
    # Importing a module runs the __init__.py of its packages, which import nothing at that time.
    files |= {opening for file in files for opening in _package_files(file.parent)}
    return hashlib.sha256("".join(sorted(map(file_digest, files))).encode()).hexdigest()[:16]


def dependencies(entries: Iterable[Path], script_root: Path) -> set[Path]:
    """Return these files and all of the project's files that they import, directly or not."""
    found, pending = set(), list(entries)
    while pending:
        if (file := pending.pop()) not in found:
            found.add(file)
            pending += _imported_files(file, script_root) if file.suffix == ".py" else []
    return found


def module_file(module: str, script_root: Path) -> Path | None:
    """Return the file of a module of the library or of the scripts, or None for any other."""
    root = {"seedwave": SOURCE_ROOT, "scripts": script_root}.get(module.partition(".")[0])
    if root is None:
        return None
    stem = root.joinpath(*module.split("."))
    return next((f for f in (stem.with_suffix(".py"), stem / "__init__.py") if f.is_file()), None)


@cache
def file_digest(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()


@cache
def _package_files(folder: Path) -> list[Path]:
    """List the __init__.py of this folder and of each package around it."""
    opening = folder / "__init__.py"
    return [opening, *_package_files(folder.parent)] if opening.is_file() else []


@cache
def _imported_files(file: Path, script_root: Path) -> list[Path]:
    home = SOURCE_ROOT if file.is_relative_to(SOURCE_ROOT / "seedwave") else script_root
    package = ".".join(Path(os.path.relpath(file.parent, home)).parts)
    modules = set(_imported_names(ast.parse(file.read_bytes(), file), package))
    return [found for module in modules if (found := module_file(module, script_root))]


def _imported_names(node: ast.AST, package: str) -> Iterator[str]:
    """Yield every dotted name that the import statements below a node may stand for."""
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        module = resolve_name("." * node.level + (node.module or ""), package)
        yield from (module, *(f"{module}.{alias.name}" for alias in node.names))
    elif not isinstance(node, ast.expr):
        for child in ast.iter_child_nodes(node):
            yield from _imported_names(child, package)
