# Finds the project's files, and loads and checks the config.

import os
import sys
from pathlib import Path

ROOT = Path(str(workflow.current_basedir)).absolute().parents[1]
sys.dont_write_bytecode |= not os.access(ROOT, os.W_OK)
if (ROOT / "src").is_dir():  # a checkout runs its own library, whatever else is installed
    sys.path.insert(0, str(ROOT / "src"))

from snakemake.settings.types import DeploymentMethod

from seedwave.config.loading import config_without_tables, load_config
from seedwave.config.model import PAPERS
from seedwave.config.reading import ConfigError, read_assignments

USES_CONDA = DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method
CACHE = os.environ.get("SEEDWAVE_CACHE") or os.path.abspath(".snakemake/numba")
LAUNCH = [sys.executable, "-I", "-X", "utf8", ROOT / "scripts/launch.py"]
# Paths reach the jobs this way, so that a moved checkout reruns nothing.
os.environ.update(
    SEEDWAVE_JOB_PYTHON="python" if USES_CONDA else sys.executable,
    SEEDWAVE_SCRIPTS=str(ROOT / "scripts"),
)

# Another workflow may import this one as a module, and put a prefix before its paths.
IS_IMPORTED = not workflow.modifier.is_main_snakefile()
RESULTS = workflow.modifier.path_modifier.replace_prefix("results/")
if workflow.modifier.rule_whitelist:  # it names some rules, and every rule builds on these two
    workflow.modifier.rule_whitelist |= {"heavy", "light"}
if not IS_IMPORTED:  # Snakemake loads numpy too, and should get the installed one
    of_the_shell = os.getenv("PYTHONPATH", "").split(os.pathsep)
    foreign = {os.path.abspath(each) for each in of_the_shell if each} - {str(ROOT / "src")}
    sys.path.sort(key=foreign.__contains__)


def config_sources():
    """Snakemake's own reading drops duplicate keys and guesses types, so the sources are reread."""
    if IS_IMPORTED:
        return [ROOT / "config.yaml", config]
    files = dict.fromkeys([(ROOT / "config.yaml").resolve(), Path("config.yaml").resolve()])
    assignments = read_assignments(workflow.config_settings.config_args or [])
    return [*filter(Path.exists, files), *workflow.config_settings.configfiles, assignments]


def checked_config():
    load = load_config if workflow.is_main_process else config_without_tables
    try:
        return load(*config_sources())
    except ConfigError as error:
        lines = "".join(f"\n  {line}" for line in str(error).splitlines())
        sys.exit(f"The config has a mistake, so no job was started:{lines}")


def stop(mistakes):
    """Ends the run if the project's own files have any mistakes."""
    if lines := "".join(f"\n  {each}" for each in mistakes):
        sys.exit(f"The project has a mistake, so no job was started:{lines}")


CONFIG = checked_config()
SECTIONS = (*PAPERS, "studies")
