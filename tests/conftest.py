import fcntl
import os
import signal
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings
from support import ROOT, Workspace

from seedwave.paper.folders import make_importable

make_importable()

# As in the jobs. The workers, which start later, would otherwise fight over the cores.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
# A shell's background job ignores Ctrl-C, and so would the builds that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    phases=[Phase.generate],  # shrinking a failure would take many simulations
    deadline=None,
    max_examples=int(os.environ.get("SEEDWAVE_TEST_EXAMPLES", 4)),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The default build alone takes as long as all the other tests."""
    for item in items:
        if "default_build" in item.fixturenames:
            item.add_marker("slow")


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory, worker_id):
    """One folder for all the workers of this test run."""
    own = tmp_path_factory.getbasetemp()
    return own if worker_id == "master" else own.parent


@pytest.fixture(scope="session", autouse=True)
def compiled_once(shared_folder):
    os.environ.setdefault("SEEDWAVE_CACHE", str(shared_folder / "numba"))


@pytest.fixture
def workspace(tmp_path):
    """An empty folder in which to run the checkout's workflow."""
    return Workspace(tmp_path / "work", ROOT)


@pytest.fixture(scope="session")
def default_build(shared_folder):
    """The whole default build, not to be changed. SEEDWAVE_TEST_BUILD names one that exists."""
    folder = os.environ.get("SEEDWAVE_TEST_BUILD") or shared_folder / "whole_build"
    build, marker = Workspace(Path(folder).resolve(), ROOT), shared_folder / "built"
    with marker.open("a") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not marker.read_text():
            build.snakemake()
            marker.write_text("done")
    return build


@pytest.fixture
def built_copy(default_build, tmp_path):
    """A copy of the checkout and of the default build, free to be edited."""
    return default_build.copied_to(tmp_path / "copy")
