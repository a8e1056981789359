"""Follows import statements, to find all the code that a job may run."""

import ast
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.machinery import PathFinder
from importlib.util import find_spec
from pathlib import Path

from seedwave.exports import exports_of
from seedwave.paper.folders import STUDIES, known_papers, paper_called, project_file

SOURCE_ROOT = Path(__file__).parents[2]
# The packages that compute a result or write its bytes, by the names of their distributions. A
# job's record has their versions, so their files are not followed.
LIBRARIES = {
    **{name: name for name in ("jinja2", "llvmlite", "markupsafe", "matplotlib", "numba", "numpy")},
    **{name: name for name in ("openpyxl", "pandas", "pydantic", "scipy", "xarray")},
    **{"bs4": "beautifulsoup4", "netCDF4": "netcdf4", "PIL": "pillow", "yaml": "pyyaml"},
}
# These import papers by their names.
READERS_OF_PAPERS = "compute_quantity", "load_config"


def dependencies(entries: Iterable[Path]) -> set[Path]:
    """Return these files and all that they import, directly or not, apart from the LIBRARIES.

    Any other installed package is returned as a whole, by its folder.
    """
    found, pending = set(), list(entries)
    while pending:
        if (file := pending.pop()) not in found:
            found.add(file)
            if file.suffix == ".py" and file.is_file() and not is_installed(file):
                pending += _imported_files(file)
    return found


def is_installed(file: Path) -> bool:
    """Tell whether a file belongs to an installed package other than this one."""
    is_ours = file.is_relative_to(SOURCE_ROOT / "seedwave")
    return not is_ours and (
        bool({"site-packages", "dist-packages"} & set(file.parts))
        or file.is_relative_to(sysconfig.get_path("stdlib"))
    )


def module_file(module: str) -> Path | None:
    """Return a module's file, unless it is Python's own, one of the LIBRARIES or none at all."""
    top, *rest = module.split(".")
    if top == "seedwave":
        return _file_at(SOURCE_ROOT.joinpath(top, *rest))
    if top == "scripts":
        stem = "/".join([top, *rest])
        return _file_at(project_file(f"{stem}/")) or _file_at(Path.cwd() / stem)
    if top in sys.stdlib_module_names or top in LIBRARIES or not (place := _place_of(top)):
        return None
    return place if is_installed(place) or place.is_file() else _file_at(place.joinpath(*rest))


@cache
def _place_of(package: str) -> Path | None:
    """Find a top-level module's file or folder, as a job would, and without importing it."""
    if not (spec := find_spec(package) or PathFinder.find_spec(package, [str(Path.cwd())])):
        return None
    place = next(iter(spec.submodule_search_locations or ()), spec.origin)
    return Path(place) if place else None


def _file_at(stem: Path) -> Path | None:
    return next((f for f in (stem / "__init__.py", stem.with_suffix(".py")) if f.is_file()), None)


@cache
def _imported_files(file: Path) -> list[Path]:
    """List what importing a file runs first: its packages' __init__.py, and its own imports."""
    try:
        tree = ast.parse(file.read_bytes(), file)
    except SyntaxError:  # running it will name the line
        return []
    found = [folder / "__init__.py" for folder in file.parents[:2]]
    found = [each for each in found if each.is_file() and (file.parent / "__init__.py").is_file()]
    for statement in _import_statements(tree):
        if isinstance(statement, ast.ImportFrom) and statement.level:
            stem = file.parents[statement.level - 1].joinpath(*(statement.module or "").split("."))
            stems = [stem, *(stem / alias.name for alias in statement.names)]
            found += filter(None, map(_file_at, stems))
        else:
            found += filter(None, map(module_file, _modules_for(statement, tree)))
    return found


def _import_statements(node: ast.AST) -> Iterator[ast.Import | ast.ImportFrom]:
    if isinstance(node, ast.Import | ast.ImportFrom):
        yield node
    elif not isinstance(node, ast.expr):
        for child in ast.iter_child_nodes(node):
            yield from _import_statements(child)


def _modules_for(statement: ast.Import | ast.ImportFrom, tree: ast.AST) -> Iterator[str]:
    """Yield every module that a statement may stand for, also through our packages' lazy names."""
    for alias in statement.names:
        if isinstance(statement, ast.Import):
            name, bound = alias.name, alias.asname or alias.name.partition(".")[0]
            package = name if alias.asname else bound
        else:
            name = package = f"{statement.module}.{alias.name}"
            bound = alias.asname or alias.name
        names = [name]
        if package in ("seedwave", "seedwave.paper"):
            names += [package + rest for rest in _uses_of(bound, tree)]
        for dotted in names:
            parts = dotted.split(".")
            for end in range(1, len(parts) + 1):
                yield from _with_lazy_name(".".join(parts[:end]))


def _uses_of(variable: str, tree: ast.AST) -> Iterator[str]:
    """Yield the attributes that follow a variable, such as ".Species". Any other use gives ".*"."""
    nodes = list(ast.walk(tree))
    outer = {node.value: node for node in nodes if isinstance(node, ast.Attribute)}
    for node in nodes:
        if isinstance(node, ast.Name) and node.id == variable:
            chain: ast.expr = node
            while chain in outer:
                chain = outer[chain]
            rest = ast.unparse(chain).removeprefix(variable)
            yield f"{rest}.*" if rest in ("", ".paper") else rest


def _with_lazy_name(name: str) -> Iterator[str]:
    yield name
    package, _, member = name.rpartition(".")
    if package in ("seedwave", "seedwave.paper"):
        exports = exports_of(SOURCE_ROOT.joinpath(*package.split("."), "__init__.py"))
        for each in exports if member == "*" else exports.keys() & {member}:
            yield exports[each]
            if each in READERS_OF_PAPERS:
                papers = map(paper_called, [*known_papers(), STUDIES])
                yield from (module for paper in papers for module in paper.modules())
