"""A job that is forked from the preloaded libraries behaves as one that starts afresh."""

import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from support import ROOT, wait_for

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux preloads")
PYTHON = sys.executable, "-I", "-X", "utf8"
WAITING = """
import os, time
print(os.getpid(), flush=True)
time.sleep(100)
"""


@pytest.fixture(scope="module")
def address():
    with tempfile.TemporaryDirectory() as folder:  # pytest's own are too long for a socket
        socket = Path(folder, "socket")
        command = [*PYTHON, ROOT / "scripts/launch.py", "preload.py", socket]
        with subprocess.Popen(command, stdin=subprocess.PIPE, cwd=folder) as server:
            wait_for(socket.exists)
            yield str(socket)
        assert server.returncode == 0


def start(address, folder, code, *arguments):
    (folder / "job.py").write_text(code)
    return subprocess.Popen(
        [*PYTHON, ROOT / "scripts/start.py", folder / "job.py", *arguments],
        env=os.environ | {"SEEDWAVE_PRELOADED": address, "OF_THE_SHELL": "1"},
        cwd=folder,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )


@pytest.mark.parametrize("ending", ["", "sys.exit('wrong')", "sys.exit(3)", "1 / 0"])
def test_a_job_sees_and_tells_the_same_either_way(address, tmp_path, ending):
    code = f"import os, sys\nprint(sys.argv[1:], os.getcwd(), sorted(os.environ.items()))\n{ending}"
    jobs = [start(each, tmp_path, code, "a b", "ö$x" * 20_000) for each in (address, "nowhere")]
    told = [(*job.communicate(), job.returncode) for job in jobs]
    forked, fresh = ((out, error.splitlines()[-1:], status) for out, error, status in told)
    assert forked == fresh
    assert "OF_THE_SHELL" not in forked[0]
    assert bool(forked[2]) == bool(ending)


def test_a_job_has_the_libraries_and_nothing_of_an_earlier_job(address, tmp_path):
    code = """
import sys
print("xarray" in sys.modules, "seedwave" in sys.modules, hasattr(sys, "mark"))
import seedwave
sys.mark = 1
"""
    for _ in range(2):
        assert start(address, tmp_path, code).communicate()[0] == "True False False\n"


def test_a_killed_job_fails_and_one_that_is_abandoned_is_killed(address, tmp_path):
    job = start(address, tmp_path, WAITING)
    os.kill(int(job.stdout.readline()), signal.SIGKILL)
    job.communicate(timeout=30)
    assert job.returncode == 128 + signal.SIGKILL

    job = start(address, tmp_path, WAITING)
    worker = Path("/proc", job.stdout.readline().strip())
    job.kill()
    assert job.communicate(timeout=30)[0] == ""
    wait_for(lambda: not worker.exists())


def test_a_job_that_outlasts_an_interrupt_is_killed_without_a_traceback(address, tmp_path):
    job = start(address, tmp_path, WAITING)
    job.stdout.readline()
    job.send_signal(signal.SIGINT)
    assert (job.communicate(timeout=30), job.returncode) == (("", ""), 130)
