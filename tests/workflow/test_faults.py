"""After any fault, the same command finishes the build with the same bytes."""

import os
import shlex
import signal
import subprocess
from pathlib import Path

import pytest
from support import Workspace, can_mount, copy_project, wait_for

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
FIGURE = "doublet2023_fig4"


@pytest.fixture
def caught_writing(tmp_path):
    """A run whose job hangs halfway through writing its data file, and that job's process id."""
    workspace = Workspace(tmp_path / "work", copy_project(tmp_path / "project"))
    signal_file = tmp_path / "pid"
    workspace.inject(
        "import os, pathlib, sys, time\n"
        "def hang(descriptor):\n"
        "    os.truncate(next(pathlib.Path('results').rglob('*.partial')), 1000)\n"
        f"    pathlib.Path({str(signal_file)!r}).write_text(str(os.getpid()))\n"
        "    time.sleep(100)\n"
        f"if 'compute.py' in sys.argv and not os.path.exists({str(signal_file)!r}):\n"
        "    os.fsync = hang\n"
    )
    process = workspace.start(FIGURE)
    wait_for(lambda: signal_file.exists() and signal_file.read_text())
    return workspace, process, int(signal_file.read_text())


@pytest.mark.parametrize("fault", ["ctrl-c", "killed job", "killed snakemake"])
def test_the_build_recovers(default_build, caught_writing, fault):
    workspace, process, job = caught_writing
    if fault == "killed job":
        os.kill(job, signal.SIGKILL)
    else:
        os.killpg(process.pid, signal.SIGINT if fault == "ctrl-c" else signal.SIGKILL)
    process.communicate(timeout=60)
    assert process.returncode != 0
    assert not list(workspace.results.rglob("*.nc"))
    if fault == "ctrl-c":
        wait_for(lambda: not Path("/proc", str(job)).exists())
        assert not list(workspace.results.rglob("*.partial"))
    if fault == "killed snakemake":
        assert "--unlock" in workspace.snakemake(FIGURE, fails=True)
        workspace.snakemake("--unlock")
    workspace.snakemake(FIGURE)
    assert len(workspace.digests()) == 3
    assert workspace.agrees_with(default_build, records=False)


@pytest.mark.skipif(not can_mount(), reason="needs a private mount namespace")
@pytest.mark.parametrize("size", ["20k", "160k"], ids=["netcdf", "figure"])
def test_a_full_disk_is_named_and_leaves_nothing_half_written(default_build, workspace, size):
    workspace.results.mkdir()
    build = shlex.join(workspace.command(FIGURE))
    script = f"""set -e
        mount -t tmpfs -o size={size} none results
        if {build}; then exit 1; fi
        mount -o remount,size=10m results
        {build}
        cp -r results kept"""
    run = subprocess.run(
        ["unshare", "-rm", "sh", "-c", script], cwd=workspace.folder, capture_output=True, text=True
    )
    assert run.returncode == 0, run.stderr
    assert "No space left on device" in run.stdout + run.stderr
    workspace.results = workspace.folder / "kept"
    assert len(workspace.digests()) == 3
    assert workspace.agrees_with(default_build)


def test_a_failed_job_shows_its_cause_on_the_terminal(tmp_path):
    workspace = Workspace(tmp_path / "work", copy_project(tmp_path / "project"))
    workspace.edit("scripts/velazquez2017/table1.py", "traits =", "traits = 1 / 0,")
    output = workspace.snakemake("velazquez2017_table1", fails=True)
    assert "ZeroDivisionError" in output
    assert "logs/velazquez2017/table1.log" in output
