# Makes the project's library importable, and loads the config as the checked object CONFIG.

import os
import sys

sys.dont_write_bytecode |= not os.access(ROOT, os.W_OK)  # a read-only checkout gets no .pyc files
if (ROOT / "src").is_dir():  # a checkout runs its own library, whatever else is installed
    sys.path.insert(0, str(ROOT / "src"))
if not IS_IMPORTED:  # the installed libraries come before any that PYTHONPATH names
    python_path = os.getenv("PYTHONPATH", "").split(os.pathsep)
    foreign = {os.path.abspath(each) for each in python_path if each} - {str(ROOT / "src")}
    sys.path.sort(key=lambda folder: folder in foreign)

from seedwave.config.loading import config_without_tables, load_config
from seedwave.config.reading import read_assignments
from seedwave.errors import ConfigError
from seedwave.paper.folders import STUDIES, paper_called


def config_sources():
    """Lists the config's sources, the weakest first.

    They are read again because Snakemake's own `config` drops duplicate keys and guesses types.
    """
    if IS_IMPORTED:
        return [ROOT / "config.yaml", config]
    files = dict.fromkeys([(ROOT / "config.yaml").resolve(), Path("config.yaml").resolve()])
    return [*filter(Path.exists, files), *CONFIG_FILES, read_assignments(CONFIG_ASSIGNMENTS)]


def stop(what, mistakes):
    """Ends the run before any job, with a list of the mistakes in the config or the project."""
    lines = "".join(f"\n  {each}" for each in mistakes)
    sys.exit(f"The {what} has a mistake, so no job was started:{lines}")


try:  # a job on a cluster gets the contents of the user's tables from its input files
    CONFIG = (load_config if IS_MAIN_PROCESS else config_without_tables)(*config_sources())
except ConfigError as error:
    stop("config", str(error).splitlines())

# The papers of the default build, of the claims, the audit and the report.
PAPERS = CONFIG.papers
# These have rules and a folder of results: every paper that the config knows, and the studies.
SECTIONS = CONFIG.sections


def config_slice(*keys, section=CONFIG):
    """Returns the values of the parameters at or below these dotted keys."""
    below = tuple(f"{key}." for key in keys)
    return {each.key: each.value for each in section.settings() if f"{each.key}.".startswith(below)}


def paper_slice(paper, keys=None):
    """Returns the slice of a paper's parameters for these keys, which spaces separate.

    Without keys it is all of them.
    """
    if keys is None:
        return {each.key: each.value for each in CONFIG.at(paper).settings()}
    for key in keys.split():
        if not config_slice(key, section=CONFIG.at(paper)):
            stop("project", [f"A rule asks for {paper}.{key}, which is no config key."])
    return config_slice(*keys.split(), section=CONFIG.at(paper))
