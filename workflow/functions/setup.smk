# Sets the jobs' environment, and loads and checks the config.

import os
import sys
from pathlib import Path

sys.dont_write_bytecode |= not os.access(workflow.basedir, os.W_OK)
ROOT = Path(workflow.basedir)
if (ROOT / "src").is_dir():  # a checkout runs its own library, whatever else is installed
    sys.path.insert(0, str(ROOT / "src"))

from snakemake.settings.types import DeploymentMethod

from seedwave.config.loading import load_config
from seedwave.config.model import PAPERS
from seedwave.config.reading import ConfigError, read_assignments

USES_CONDA = DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method
CACHE = os.environ.get("SEEDWAVE_CACHE") or os.path.abspath(".snakemake/numba")
os.environ.update(
    # Paths reach the jobs this way, so that a moved checkout reruns nothing.
    SEEDWAVE_JOB_PYTHON="python" if USES_CONDA else sys.executable,
    SEEDWAVE_SCRIPTS=str(ROOT / "scripts"),
    PYTHONPATH=os.pathsep.join(
        filter(None, [str(ROOT / "src"), str(ROOT), os.environ.get("PYTHONPATH")])
    ),
    PYTHONUTF8="1",
    # One thread, so that sums are always taken in the same order.
    OMP_NUM_THREADS="1",
    OPENBLAS_NUM_THREADS="1",
    MKL_NUM_THREADS="1",
    NUMBA_NUM_THREADS="1",
    # Shared file systems often refuse locks, and no two jobs write one file.
    HDF5_USE_FILE_LOCKING="FALSE",
    MPLCONFIGDIR=os.path.abspath(".snakemake/matplotlib"),
    SEEDWAVE_CACHE=CACHE,
)


def checked_config():
    """Snakemake's own reading drops duplicate keys and guesses types, so the sources are reread."""
    files = dict.fromkeys([(ROOT / "config.yaml").resolve(), Path("config.yaml").resolve()])
    try:
        return load_config(
            *filter(Path.exists, files),
            *workflow.config_settings.configfiles,
            read_assignments(workflow.config_settings.config_args or []),
        )
    except ConfigError as error:
        lines = "".join(f"\n  {line}" for line in str(error).splitlines())
        sys.exit(f"The config has a mistake, so no job was started:{lines}")


def stop(mistakes):
    """Ends the run if the project's own files have any mistakes."""
    if lines := "".join(f"\n  {each}" for each in mistakes):
        sys.exit(f"The project has a mistake, so no job was started:{lines}")


CONFIG = checked_config()
SECTIONS = (*PAPERS, "studies")
