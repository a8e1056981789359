"""Where a paper's files lie. Ours and a user's are found, and imported, in the same way."""

import sys
import traceback
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from seedwave.errors import ConfigError

_PACKAGE = Path(__file__).parents[1]
# The folder of the Snakefile. A wheel carries it, and an editable install has it in the checkout.
IS_INSTALLED = (_PACKAGE / "_workflow").is_dir()
HOME = _PACKAGE / "_workflow" if IS_INSTALLED else _PACKAGE.parents[1]
OUR_PAPERS = "doublet2023", "louvega2013", "velazquez2017", "roques2012", "kazimierski2018"
# The studies are laid out as a paper is, but have no claims.
STUDIES = "studies"
# The folder and the model's code, as they were when each paper became importable.
_IMPORTED: dict[str, list[Path | bytes]] = {}


class Paper(NamedTuple):
    """A paper's name, and the folder that holds its `scripts` and its `workflow`."""

    name: str
    root: Path

    @property
    def scripts(self) -> Path:
        return self.root / "scripts" / self.name

    @property
    def texts(self) -> Path:
        """The folder of its rules, claims, captions and findings. Any of these may be missing."""
        return self.root / "workflow/papers" / self.name

    def recorded(self, kind: str) -> Path:
        """Return the file of its recorded "quantities", "audit", "audited_model" or "costs"."""
        return self.texts / "recorded" / f"{kind}.csv"

    def exists(self) -> bool:
        return (self.scripts / "model/parameters.py").is_file()

    def text(self, name: str) -> str:
        """Return the text of a file such as claims.yaml. A missing one counts as empty."""
        file = self.texts / name
        return file.read_text(encoding="utf-8-sig") if file.exists() else ""

    @property
    def is_ours(self) -> bool:
        return self.root == HOME and self.name in (*OUR_PAPERS, STUDIES)

    @property
    def is_writable(self) -> bool:
        return not (IS_INSTALLED and self.root == HOME)

    def module(self, name: str) -> str:
        """Return the full name of one of its model's modules."""
        return f"scripts.{self.name}.model.{name}"

    def modules(self) -> list[str]:
        return [self.module(file.stem) for file in sorted(self.scripts.glob("model/[!_.]*.py"))]


def paper_called(name: str) -> Paper:
    """Return the paper of this name in the working folder, or else the one among ours."""
    own, ours = Paper(name, Path.cwd()), Paper(name, HOME)
    return own if own.exists() and own.scripts.resolve() != ours.scripts.resolve() else ours


def known_papers() -> list[str]:
    """List the papers that can be built here, with ours first."""
    found = (file for root in (HOME, Path()) for file in root.glob("scripts/*/model/parameters.py"))
    names = {file.parts[-3] for file in found} - {*OUR_PAPERS, STUDIES}
    return [*OUR_PAPERS, *sorted(filter(str.isidentifier, names))]


def project_file(name: str) -> Path:
    """Return the file with a path such as scripts/report.py, or workflow/papers/…/claims.yaml."""
    match name.split("/"):
        case ("scripts", paper, _, *_) | ("workflow", "papers", paper, _, *_):
            return paper_called(paper).root / name
    return HOME / name


def make_importable() -> None:
    """Make each paper the package scripts.<name>, and let a user's import from its own folder."""
    for paper in map(paper_called, [*known_papers(), STUDIES]):
        package = f"scripts.{paper.name}"
        if not paper.is_ours and str(paper.root) not in sys.path:
            sys.path.append(str(paper.root))
        files = [] if paper.is_ours else sorted(paper.scripts.glob("model/[!.]*.py"))
        state: list[Path | bytes] = [paper.scripts, *map(Path.read_bytes, files)]
        if _IMPORTED.get(package) != state:  # a notebook may edit it, or go to another folder
            for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
                del sys.modules[name]
            sys.modules[package], _IMPORTED[package] = _package(package, paper.scripts), state


def _package(name: str, folder: Path) -> ModuleType:
    spec = ModuleSpec(name, None, is_package=True)
    spec.submodule_search_locations = [str(folder)]
    return module_from_spec(spec)


def imported(module: str) -> ModuleType:
    """Import a module of a paper. A mistake in it raises a ConfigError that names its line."""
    make_importable()
    # The name `scripts` is only borrowed, since a notebook's folder may have a use for it.
    borrowed = _package("scripts", Path("scripts").absolute())
    sys.modules.setdefault("scripts", borrowed)
    # Python trusts its bytecode by a file's date and size, which an edit may keep.
    earlier, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        return import_module(module)
    except Exception as error:
        folder = paper_called(module.split(".")[1]).scripts
        frames = traceback.extract_tb(error.__traceback__)
        own = [each for each in frames if Path(each.filename).is_relative_to(folder)]
        place = f"{own[-1].filename}, line {own[-1].lineno}" if own else module
        raise ConfigError(f"{place}: {type(error).__name__}: {error}") from error
    finally:
        sys.dont_write_bytecode = earlier
        if sys.modules["scripts"] is borrowed:
            del sys.modules["scripts"]
