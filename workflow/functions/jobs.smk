# Builds the `params` and the `shell` command with which a rule runs its script.
#
# Every job is one process of scripts/launch.py. That runs the script, and then writes a record of
# what made the outputs. staleness.smk reads those records.

import hashlib
import json
from dataclasses import dataclass
from typing import Any

from seedwave.jobs.job import Job

LAUNCHER = ["-I", "-X", "utf8", str(ROOT / "scripts/launch.py")]
# A job under conda notes its interpreter here, so that later runs can ask it for its libraries.
ENVIRONMENT_DIGEST = hashlib.sha256((ROOT / "envs/environment.yaml").read_bytes()).hexdigest()
CONDA_PYTHON_NOTE = Path(f".snakemake/conda-python-{ENVIRONMENT_DIGEST[:16]}")
NOTE_PYTHON = f"command -v python >{CONDA_PYTHON_NOTE} && " if USES_CONDA else ""
RUN_SCRIPT = f"{NOTE_PYTHON}{{params.command:q}} 2>&1 | tee {{log:q}}"
RUN_SCRIPT_ON_CORES = f"{NOTE_PYTHON}{{params.command:q}} --cores {{threads}} 2>&1 | tee {{log:q}}"


@dataclass
class Command:
    """A function for `params` that returns a job's command line. See script() for the fields."""

    script: str
    settings: Any
    modules: Any
    reads: Any
    watches: Any
    has_temporary_inputs: bool
    paper: Any

    def job(self, wildcards, inputs, named_inputs, outputs):
        """Returns all that the script is told."""
        settings = self.settings(wildcards) if callable(self.settings) else self.settings
        modules = self.modules(wildcards) if callable(self.modules) else self.modules
        paper = self.paper(wildcards) if callable(self.paper) else self.paper
        sources = {
            "script": self.script,
            "modules": sorted(modules),
            "reads": sorted(self.reads),
            "watches": sorted(self.watches),
            "consumes": self.has_temporary_inputs,
            "data": data_of(paper) if callable(self.paper) else [],
            "is_users": bool(paper) and not paper_called(paper).is_ours,
        }
        named = {name: str(file) for name, file in sorted(named_inputs.items()) if name != "record"}
        inputs = [Path(file) for file in inputs if Path(file) != THIS_RUN]
        return Job(inputs, list(map(Path, outputs)), settings or {}, named, sources, Path(RESULTS))

    def __call__(self, wildcards, input, output):
        named_inputs = {name: file for name, file in input.items() if isinstance(file, str)}
        job = self.job(wildcards, input, named_inputs, output)
        python = "python" if USES_CONDA else sys.executable
        return [python, *LAUNCHER, self.script, "--job", job.as_argument()]


def script(
    name, settings=None, modules=(), reads=(), watches=(), has_temporary_inputs=False, paper=""
):
    """Returns the params of a rule that runs scripts/<name>. The job's record covers all of this.

    settings: what the script is told, such as its slice of the config.
    modules: the modules that the script imports by name, and not by an `import` statement.
    reads: the files under workflow/ that the script reads.
    watches: the files under results/ that the script reads if they exist.
    has_temporary_inputs: the inputs will be gone, so `modules` lists the code that makes them.
    paper: the paper whose code it runs. If that is a function of the wildcards, the job may run any
        of the paper's experiments, and so depends on the data files of them all.

    `settings` and `modules` may be functions of the wildcards.
    """
    command = Command(name, settings, modules, reads, watches, has_temporary_inputs, paper)
    return {"command": command, "caption": caption_of_output}
