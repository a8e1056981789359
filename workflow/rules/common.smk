# Loads and checks the config, and describes jobs for the rules.

import csv
import json
import os
import re
import sys
from collections import Counter
from pathlib import Path

sys.dont_write_bytecode |= not os.access(workflow.basedir, os.W_OK)
ROOT = Path(workflow.basedir)
if (ROOT / "src").is_dir():  # a checkout runs its own library, whatever else is installed
    sys.path.insert(0, str(ROOT / "src"))

from snakemake.settings.types import DeploymentMethod

from seedwave.config.loading import load_config
from seedwave.config.model import PAPERS
from seedwave.config.reading import ConfigError, read_assignments
from seedwave.config.sweeps import batch_size, point_count
from seedwave.models.catalogue import experiments_of
from seedwave.pipeline.captions import read_descriptions, restructured_text
from seedwave.pipeline.digest import code_digest, file_digest, module_file
from seedwave.pipeline.verdicts import VERDICTS

USES_CONDA = DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method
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
    SEEDWAVE_CACHE=os.environ.get("SEEDWAVE_CACHE") or os.path.abspath(".snakemake/numba"),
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


CONFIG = checked_config()
DESCRIPTIONS = {
    name: read_descriptions(ROOT / f"workflow/captions/{name}.yaml", getattr(CONFIG, name))
    for name in (*PAPERS, "studies")
}
# For Snakemake's own --report, which reads them in workflow/report/caption.rst.
config["captions"] = {
    f"{name}_{result}": restructured_text(texts["caption"])
    for name, descriptions in DESCRIPTIONS.items()
    for result, texts in descriptions["results"].items()
}
SWEEP_EXPERIMENTS = {
    name: {
        quantity: known[quantity]
        for known in [experiments_of(sweep.paper, getattr(CONFIG, sweep.paper))]
        for quantity in sweep.quantities
    }
    for name, sweep in CONFIG.sweeps.items()
}


def script(name, settings=None, modules=(), reads=()):
    """The parameters of a job, all of which Snakemake watches for changes.

    `modules` are those that the script imports by name, and `reads` its files under workflow/.
    `settings` and `modules` may be functions of the wildcards.
    """

    def given(value, wildcards):
        return value(wildcards) if callable(value) else value

    def code(wildcards):
        files = [module_file(module, ROOT) for module in given(modules, wildcards)]
        files += [ROOT / "scripts" / name, *(ROOT / "workflow" / each for each in reads)]
        return code_digest(files, ROOT)

    return {
        "script": name,
        "settings": lambda wildcards: json.dumps(given(settings, wildcards) or {}),
        "code": code,
    }


def config_slice(*keys, section=CONFIG):
    """The parameters at or below these dotted keys."""
    below = tuple(f"{key}." for key in keys)
    return {each.key: each.value for each in section.settings() if f"{each.key}.".startswith(below)}


def experiment(name, keys, arguments=None):
    """Runs seedwave.models.<name>, which gets only the listed keys of its paper's section."""
    source = f"seedwave.models.{name}"
    parameters = config_slice(*keys.split(), section=CONFIG.at(name.partition(".")[0]))

    def settings(wildcards):
        given = arguments(wildcards) if callable(arguments) else arguments or {}
        return {"module": source, "config": parameters, "arguments": given}

    return script("compute.py", settings, [source])


def study(name, paper, keys):
    """Runs seedwave.studies.<name>, which gets its own section and the listed keys of a paper's."""
    source = f"seedwave.studies.{name}"
    parameters = config_slice(f"studies.{name}", *(f"{paper}.{key}" for key in keys.split()))
    return script("compute.py", {"module": source, "config": parameters}, [source])


def result(stem, *suffixes):
    """The files of a figure or a table. The last one is shown in Snakemake's own report."""
    *others, shown = (f"results/{stem}.{suffix}" for suffix in suffixes)
    caption, category = str(ROOT / "workflow/report/caption.rst"), stem.partition("/")[0]
    return [*others, report(shown, caption=caption, category=category)]


def figure(stem):
    return result(stem, "pdf", "png")


def table(stem):
    return result(stem, "md", "tex", "csv")


def rules_of(section):
    return [rule for rule in workflow.rules if rule.name.startswith(f"{section}_")]


def outputs_of(section, suffix=""):
    """What the rules named <section>_… make, apart from the pieces that wildcards name."""
    files = (str(file) for rule in rules_of(section) for file in rule.output)
    return [file for file in files if file.endswith(suffix) and "{" not in file]


def sweep_batch_size(name):
    return batch_size(CONFIG.sweeps[name], SWEEP_EXPERIMENTS[name].values())


def sweep_batches(wildcards):
    starts = range(0, point_count(CONFIG.sweeps[wildcards.name]), sweep_batch_size(wildcards.name))
    return [f"results/sweeps/batches/{wildcards.name}/{start}.nc" for start in starts]


def sweep_modules(wildcards):
    paper = CONFIG.sweeps[wildcards.name].paper
    return [
        f"seedwave.models.{paper}.{each}" for each in SWEEP_EXPERIMENTS[wildcards.name].values()
    ]


def sweep_settings(wildcards):
    sweep = CONFIG.sweeps[wildcards.name]
    return {
        "paper": sweep.paper,
        "config": config_slice(sweep.paper, "seed"),
        "vary": sweep.vary,
        "experiments": SWEEP_EXPERIMENTS[wildcards.name],
    }


def batch_settings(wildcards):
    start = int(wildcards.start)
    return sweep_settings(wildcards) | {"points": [start, start + sweep_batch_size(wildcards.name)]}


def targets():
    return {str(target) for target in workflow.dag_settings.targets} or {"all"}


def studies_to_wait_for(wildcards):
    return outputs_of("studies") if "studies" in targets() else []


def report_settings(wildcards):
    """Studies that were not asked for are shown as they stand, and are never rebuilt for it."""
    built = [file for file in outputs_of("studies") if Path(file).exists()]
    return {
        "config": config_slice(*PAPERS, "studies", "seed"),
        "data": {
            each.name: [str(file) for file in each.input]
            for section in (*PAPERS, "studies")
            for each in rules_of(section)
            if each.name in config["captions"]
        },
        "studies": studies_to_wait_for(wildcards) or [file_digest(Path(file)) for file in built],
    }


def report_if_built(wildcards):
    return [file for file in ["results/report.html"] if Path(file).exists()]


def announce_report():
    if targets() & {"all", "report", "results/report.html"}:
        with open("results/claims.csv", encoding="utf-8", newline="") as ledger:
            counts = Counter(row["verdict"] for row in csv.DictReader(ledger))
        tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS)
        print(f"\nClaims: {tally}.\nThe report is {os.path.abspath('results/report.html')}")
