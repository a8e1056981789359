import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings
from support import ROOT, Workspace

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    phases=[Phase.generate],  # shrinking a failure would take many simulations
    deadline=None,
    max_examples=int(os.environ.get("SEEDWAVE_TEST_EXAMPLES", 8)),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def compiled_once(tmp_path_factory):
    os.environ.setdefault("SEEDWAVE_CACHE", str(tmp_path_factory.mktemp("numba")))


@pytest.fixture
def workspace(tmp_path):
    """An empty folder in which to run the checkout's workflow."""
    return Workspace(tmp_path / "work", ROOT)


@pytest.fixture(scope="session")
def default_build(tmp_path_factory):
    """The whole default build, not to be changed. SEEDWAVE_TEST_BUILD names one that exists."""
    folder = os.environ.get("SEEDWAVE_TEST_BUILD") or tmp_path_factory.mktemp("default")
    build = Workspace(Path(folder).resolve(), ROOT)
    build.snakemake()
    return build


@pytest.fixture
def built_copy(default_build, tmp_path):
    """A copy of the checkout and of the default build, free to be edited."""
    return default_build.copied_to(tmp_path / "copy")
