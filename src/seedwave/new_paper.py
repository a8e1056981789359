"""Starts a paper of the user's own in the working folder, from workflow/template."""

from pathlib import Path

from seedwave.config.editing import with_entry
from seedwave.config.names import require_paper_name
from seedwave.config.reading import read_file, read_text
from seedwave.errors import ConfigError
from seedwave.jobs.job import write_text
from seedwave.paper.folders import HOME, OUR_PAPERS, Paper, known_papers
from seedwave.tables.encoding import decoded

CONFIG = Path("config.yaml")
NEW_CONFIG = """\
# The papers to build. A section with a paper's name changes its parameters, as in NAME: {r: 2}.
papers: [NAME]

sweeps:
  NAME_rates:
    paper: NAME
    vary: {r: [0.25, 0.5, 1, 2]}
    quantities: [speed]
"""
SWEEP = "NAME_rates: {paper: NAME, vary: {r: [0.25, 0.5, 1, 2]}, quantities: [speed]}"


def start_paper(name: str) -> list[Path]:
    """Write a new paper's files and list it in config.yaml, or else change nothing and raise.

    The result lists the new files.
    """
    require_paper_name(name)
    paper = Paper(name, Path())
    if name.lower() in map(str.lower, known_papers()):
        raise ConfigError(f"There is a paper {name} already. Choose another name.")
    for folder in paper.scripts, paper.texts:
        if folder.exists() or folder.is_symlink():
            raise ConfigError(f"{folder} exists, and was left as it is. Choose another name.")
    config = _listing(name) if CONFIG.exists() else NEW_CONFIG.replace("NAME", name)
    written = []
    for part, folder in ("scripts", paper.scripts), ("texts", paper.texts):
        source = HOME / "workflow/template" / part
        for file in sorted(source.rglob("*.*")):
            if file.suffix != ".pyc":
                written.append(target := folder / file.relative_to(source))
                target.parent.mkdir(parents=True, exist_ok=True)
                write_text(target, file.read_text(encoding="utf-8").replace("NAME", name))
    write_text(CONFIG.resolve(), config)
    return written


def _listing(name: str) -> str:
    """Return the text of the existing config, with this paper and its sweep added to it."""
    before, text = read_file(CONFIG), decoded(CONFIG.read_bytes())
    text = "".join(f"{line}\n" for line in text.splitlines())
    listed = before.get("papers") or list(OUR_PAPERS)
    listed = listed if isinstance(listed, list) else [listed]
    if name not in listed:
        listed = [name, *listed]
        text = with_entry(text, "papers", name, f"[{', '.join(map(str, listed))}]")
    sweeps, sweep = before.get("sweeps") or {}, SWEEP.replace("NAME", name)
    if isinstance(sweeps, dict) and f"{name}_rates" not in sweeps:
        sweeps = sweeps | read_text(sweep)
        text = with_entry(text, "sweeps", sweep, f"{{{sweep}}}")
    after = read_text(text)
    if after | {"papers": listed} != before | {"papers": listed, "sweeps": sweeps}:
        raise ConfigError(f"{CONFIG} cannot be added to. Move it away, and merge the two by hand.")
    return text
