"""Runs the real workflow for the tests."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
import yaml

from seedwave.paper.folders import OUR_PAPERS, paper_called
from seedwave.review.findings import read_findings

ROOT = Path(__file__).parents[1]
PROJECT = ("Snakefile", "config.yaml", "workflow", "scripts", "src", "profiles", "envs")
# The papers of the first release. A test that counts results counts theirs, so others can be added.
FIRST_PAPERS = {"doublet2023", "louvega2013", "velazquez2017", "roques2012", "kazimierski2018"}
# Small enough to take seconds, and with several jobs that draw random numbers.
SMALL_LATTICE = {
    "grid_side": 16,
    "mus": [0.05, 0.1, 0.15],
    "precision": 0.02,
    "horizon": 100,
    "protocol": {"step": 0.05},
    "pattern": {"replicates": 4},
}


def copy_project(target):
    target.mkdir(parents=True)
    for name in PROJECT:
        if (ROOT / name).is_dir():
            shutil.copytree(
                ROOT / name, target / name, ignore=shutil.ignore_patterns("__pycache__")
            )
        else:
            shutil.copy2(ROOT / name, target / name)
    return target


def our_findings():
    return {k: v for name in OUR_PAPERS for k, v in read_findings(paper_called(name)).items()}


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def can_mount():
    return subprocess.run("unshare -rm true", shell=True, capture_output=True).returncode == 0


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "the event never came"
        time.sleep(0.02)


@dataclass
class Workspace:
    folder: Path
    project: Path

    def __post_init__(self):
        self.folder.mkdir(parents=True, exist_ok=True)
        self.results = self.folder / "results"

    def command(self, *arguments, config=None, cores=2):
        command = [sys.executable, "-m", "snakemake", *arguments, "--cores", str(cores)]
        command += ["--snakefile", str(self.project / "Snakefile"), "--directory", str(self.folder)]
        if config is not None:
            file = self.folder / "override.yaml"
            text = yaml.safe_dump(config, sort_keys=False) if isinstance(config, dict) else config
            file.write_bytes(text if isinstance(text, bytes) else text.encode())
            command += ["--configfile", str(file)]
        return command

    def start(self, *arguments, env=None, prefix=(), **options):
        return subprocess.Popen(
            [*prefix, *self.command(*arguments, **options)],
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            cwd=self.folder.parent,
            env=os.environ | (env or {}),
            start_new_session=True,
        )

    def snakemake(self, *arguments, fails=False, **options):
        """Returns all that the terminal would show."""
        process = self.start(*arguments, **options)
        output, _ = process.communicate()
        assert (process.returncode != 0) == fails, output[-6000:]
        return output

    def planned(self, *arguments, **options):
        """The rules that a run would execute, apart from mere targets."""
        output = self.snakemake(*arguments, "--dry-run", **options)
        return set(re.findall(r"^(?:local)?rule (\w+):", output, re.MULTILINE)) - {"all", "sweeps"}

    def digests(self, records=False):
        """With `records`, also of the files that say what made the results."""
        files = (file for file in self.results.rglob("*") if file.is_file())
        provenance = self.results / "provenance"
        return {
            file.relative_to(self.results).as_posix(): hashlib.sha256(file.read_bytes()).hexdigest()
            for file in files
            if file.name != ".gitkeep" and (records or not file.is_relative_to(provenance))
        }

    def agrees_with(self, build, records=True):
        """Whether each file here has the bytes that it has in a larger build."""
        found, expected = self.digests(records), build.digests(records)
        return bool(found) and found == {name: expected.get(name) for name in found}

    def table(self, name):
        return pd.read_csv(self.results / name, keep_default_na=False, na_values=["NaN"])

    def files(self, pattern):
        """Those of the papers."""
        return [file for paper in OUR_PAPERS for file in (self.results / paper).glob(pattern)]

    def copied_to(self, target):
        """As an archive has it: with the results, and without Snakemake's memory of them."""
        copy_project(target)
        shutil.copytree(self.results, target / "results")
        return Workspace(target, target)

    def inject(self, code):
        """Has each job run this before its script."""
        self.edit("scripts/launch.py", "\ndef main()", f"\n{code}\n\ndef main()")

    def edit(self, name, old, new):
        """Changes a file's text and not its date, as a restored backup would."""
        file = self.project / name
        before, text = file.stat(), file.read_text(encoding="utf-8")
        assert old in text
        file.write_text(text.replace(old, new, 1), encoding="utf-8")
        os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
