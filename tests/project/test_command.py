import subprocess
import sys

from support import ROOT

import seedwave
from seedwave.cli import with_own_profiles


def command(folder, *arguments):
    return subprocess.run(
        [sys.executable, "-m", "seedwave", *arguments],
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
    )


def test_help_and_version(tmp_path):
    assert "--write-config" in command(tmp_path, "--help").stdout
    assert command(tmp_path, "--version").stdout == f"seedwave {seedwave.__version__}\n"


def test_the_config_is_written_once_and_never_overwritten(tmp_path):
    assert command(tmp_path, "--write-config").returncode == 0
    assert seedwave.load_config(tmp_path / "config.yaml") == seedwave.load_config()
    (tmp_path / "config.yaml").write_text("seed: 5")
    again = command(tmp_path, "--write-config")
    assert again.returncode == 1
    assert "exists" in again.stderr
    assert (tmp_path / "config.yaml").read_text() == "seed: 5"


def test_snakemakes_arguments_pass_through_and_results_land_here(tmp_path):
    assert command(tmp_path, "--cores", "1", "velazquez2017_table1").returncode == 0
    assert "Abies alba" in (tmp_path / "results/velazquez2017/table1.md").read_text()


def test_the_packages_profile_is_found_unless_the_folder_has_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for arguments in ["--profile", "profiles/slurm"], ["--profile=profiles/slurm"]:
        assert with_own_profiles(arguments) == ["--profile", str(ROOT.resolve() / "profiles/slurm")]
    (tmp_path / "profiles/slurm").mkdir(parents=True)
    assert with_own_profiles(["--profile", "profiles/slurm"]) == ["--profile", "profiles/slurm"]
