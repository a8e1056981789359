"""The same bytes, wherever and however the build runs."""

import fcntl
import os

import pytest
from support import SMALL_LATTICE, Workspace, can_mount, copy_project

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
TARGETS = "velazquez2017_figA1", "velazquez2017_data_thresholds"
CONFIG = {"velazquez2017": SMALL_LATTICE}
FIGURE = "doublet2023_fig8"


def test_bytes_depend_on_the_seed_but_not_on_the_surroundings_or_the_split(workspace, tmp_path):
    workspace.snakemake(*TARGETS, config=CONFIG)
    project = copy_project(tmp_path / "prój ect")
    other = Workspace(tmp_path / "it's $elsewhere (é)", project)
    other.edit(
        "workflow/papers/velazquez2017/rules.smk",
        '"shorea": 2',
        '"shorea": 1, "barnacle": 2',
    )
    (other.folder / "matplotlibrc").write_text("font.size: 20\nsavefig.bbox: tight\n")
    surroundings = {"TZ": "Pacific/Auckland", "LC_ALL": "C", "PYTHONHASHSEED": "5"}
    other.snakemake(*TARGETS, config=CONFIG, cores=1, env=surroundings)

    def whole_results(build):
        return {
            name: digest for name, digest in build.digests().items() if "thresholds_" not in name
        }

    assert whole_results(other) == whole_results(workspace)
    other.snakemake(TARGETS[0], config=CONFIG | {"seed": 2})
    figure = "velazquez2017/figA1.png"
    assert other.digests()[figure] != workspace.digests()[figure]


@pytest.mark.skipif(not can_mount(), reason="needs a private mount namespace")
def test_a_read_only_checkout_and_home_will_do(default_build, tmp_path):
    frozen = tmp_path / "frozen"
    workspace = Workspace(tmp_path / "work", copy_project(frozen / "project"))
    freeze = (
        'mount --bind "$0" "$0" && mount -o remount,bind,ro "$0" && ! touch "$0/x" && exec "$@"'
    )
    environment = {
        "HOME": str(frozen),
        "XDG_CACHE_HOME": str(tmp_path / "cache"),
        "SEEDWAVE_CACHE": "",
    }
    workspace.snakemake(
        FIGURE, env=environment, prefix=["unshare", "-rm", "sh", "-c", freeze, frozen]
    )
    assert workspace.agrees_with(default_build)


def test_a_file_system_without_locks_and_with_a_skewed_clock_will_do(default_build, tmp_path):
    workspace = Workspace(tmp_path / "work", copy_project(tmp_path / "project"))
    workspace.inject(
        "import fcntl\n"
        "def refuse(*_): raise OSError(37, 'No locks available')\n"
        "fcntl.flock = fcntl.lockf = refuse\n"
    )
    environment = {"SEEDWAVE_CACHE": ""}
    workspace.snakemake("doublet2023_data_predators", env=environment)
    data = workspace.results / "doublet2023/data/predators.nc"
    with data.open() as held:
        fcntl.flock(held, fcntl.LOCK_EX)  # HDF5 would refuse the file, if it asked for a lock
        workspace.snakemake(FIGURE, env=environment)
    os.utime(data, (data.stat().st_mtime + 3600,) * 2)
    assert workspace.planned(FIGURE) == set()
    assert workspace.agrees_with(default_build, records=False)
