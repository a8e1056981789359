"""The workflow in a user's shell, under conda, and inside another workflow."""

import json
import os
import shutil
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import numpy as np
import pytest
import xarray as xr
import yaml
from support import ROOT, Workspace, blocks, copy_project

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
FIGURE = "doublet2023_fig8"
# As notebooks, conda shells and a cluster's modules leave them.
EXPORTED = {
    "MPLBACKEND": "module://matplotlib_inline.backend_inline",
    "NUMBA_DISABLE_JIT": "1",
    "NUMBA_CPU_NAME": "generic",
    "NUMBA_OPT": "0",
    "NPY_DISABLE_CPU_FEATURES": "X86_V3 X86_V4 AVX2 FMA3",
    "OPENBLAS_CORETYPE": "Prescott",
    "OMP_NUM_THREADS": "8",
    "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX2,-FMA",
    "HDF5_DRIVER": "core",
    "SOURCE_DATE_EPOCH": "1",
    "SCIPY_ARRAY_API": "1",
    "PYTHONOPTIMIZE": "2",
    "PYTHONIOENCODING": "latin-1",
    "LC_ALL": "POSIX",
}


def test_the_users_shell_does_not_reach_the_jobs(default_build, workspace, tmp_path):
    foreign = tmp_path / "foreign"
    for name in "numpy", "bottleneck":
        (foreign / name).mkdir(parents=True)
        (foreign / name / "__init__.py").write_text(f"raise ImportError('a foreign {name}')")
    (foreign / "numpy-1.0.dist-info").mkdir()
    (foreign / "numpy-1.0.dist-info/METADATA").write_text("Name: numpy\nVersion: 1.0\n")
    (foreign / "matplotlibrc").write_text("font.size: 20\nbackend: nowhere\n")
    paths = dict.fromkeys(["PYTHONPATH", "LD_LIBRARY_PATH", "MATPLOTLIBRC"], str(foreign))
    shell = EXPORTED | paths | {"SEEDWAVE_CACHE": ""}
    (workspace.folder / ".numba_config.yaml").write_text("opt: nonsense\ndisable_jit: 1\n")
    workspace.snakemake(FIGURE, env=shell)
    assert workspace.agrees_with(default_build)
    assert workspace.planned(FIGURE, env=shell) == set()


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_job_starts_without_the_loaders_variables(tmp_path):
    workspace = Workspace(tmp_path / "work", copy_project(tmp_path / "project"))
    script, started_with = "scripts/velazquez2017/table1.py", "open('/proc/self/environ').read()"
    workspace.edit(script, "traits =", f"assert 'LD_LIBRARY_PATH=' not in {started_with}\ntraits =")
    workspace.snakemake("velazquez2017_table1", env={"LD_LIBRARY_PATH": str(tmp_path)})


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_library_that_needs_the_loaders_variables_gets_them(tmp_path):
    """This netCDF4 stands for one from a module, which is linked to that module's libraries."""
    workspace = Workspace(tmp_path / "work", copy_project(tmp_path / "project"))
    workspace.inject(
        "class Linked:\n"
        "    def find_spec(name, *_):\n"
        "        if name == 'netCDF4' and sys._getframe(2).f_code.co_name != 'find_spec':\n"
        "            if 'LD_LIBRARY_PATH=' not in open('/proc/self/environ').read():\n"
        "                raise ImportError('libnetcdf.so.19: cannot open shared object file')\n"
        "sys.meta_path.insert(0, Linked)"
    )
    target = "results/doublet2023/data/lemmas.nc"
    assert "libnetcdf.so.19" in workspace.snakemake(target, fails=True)
    workspace.snakemake(target, env={"LD_LIBRARY_PATH": str(tmp_path)})


def test_damaged_bytecode_is_compiled_again(workspace, tmp_path):
    arguments, cache = ("velazquez2017_table1", "--forceall"), {"SEEDWAVE_CACHE": str(tmp_path)}
    workspace.snakemake(*arguments, env=cache)
    before, files = workspace.digests(), list(tmp_path.glob("bytecode/*"))
    for file in files:
        file.write_bytes(file.read_bytes()[:100] + bytes(64) + file.read_bytes()[164:])
    workspace.snakemake(*arguments, env=cache)
    assert files and workspace.digests() == before


def test_an_import_by_url_gets_one_line(tmp_path):
    handler = partial(SimpleHTTPRequestHandler, directory=ROOT)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/Snakefile"
        (tmp_path / "Snakefile").write_text(
            f"module seedwave:\n    snakefile: {address!r}\n\nuse rule * from seedwave\n"
        )
        output = Workspace(tmp_path, tmp_path).snakemake(fails=True, env={"no_proxy": "*"})
        server.shutdown()
    assert "cannot be imported by a URL" in output and len(output.splitlines()) < 4


@pytest.mark.skipif(not (shutil.which("conda") or "CI" in os.environ), reason="needs conda")
def test_jobs_run_under_conda_and_their_results_are_kept(default_build, tmp_path):
    workspace = Workspace(tmp_path / "work", copy_project(tmp_path / "project"))
    workspace.edit("envs/environment.yaml", "  - jinja2", "  - zlib\n  - jinja2")  # no version
    arguments = FIGURE, "--software-deployment-method", "conda"
    workspace.snakemake(*arguments)
    name = "doublet2023/data/predators.nc"
    record = json.loads((workspace.results / f"provenance/{name}.json").read_text())
    pins = yaml.safe_load((ROOT / "envs/environment.yaml").read_text())["dependencies"]
    assert f"pandas={record['libraries']['pandas']}" in pins
    assert list(workspace.folder.glob(".snakemake/conda/*/conda-meta/pandas-*.json"))
    found, expected = (xr.load_dataset(each.results / name) for each in (workspace, default_build))
    np.testing.assert_allclose(found.value, expected.value, rtol=1e-6, atol=1e-9)
    assert workspace.planned(*arguments) == set()


@pytest.mark.parametrize("rules", ["*", "doublet2023_data_mixing, doublet2023_fig4"])
def test_another_workflow_imports_ours_as_the_manual_shows(tmp_path, rules):
    (example,) = blocks(ROOT / "docs/running.md", "python")
    (tmp_path / "seedwave").symlink_to(ROOT)
    (tmp_path / "config.yaml").write_text("samples: [a, b]")
    other = Workspace(tmp_path, tmp_path)

    def build(text):
        (tmp_path / "Snakefile").write_text(text.replace("rule * from", f"rule {rules} from"))
        output = other.snakemake("--config", "its_own=1")
        data = xr.load_dataset(tmp_path / "theta2/results/doublet2023/data/mixing.nc")
        return output, json.loads(data.parameters)["theta"]

    assert build(example)[1] == 2
    assert (tmp_path / "theta2/results/doublet2023/fig4.pdf").exists()
    assert not other.results.exists()
    shutil.rmtree(tmp_path / ".snakemake")
    assert "Nothing to be done" in build(example)[0]
    assert build(example.replace('"theta": 2', '"theta": 3'))[1] == 3


def test_another_workflow_keeps_the_results_of_a_build_of_ours(default_build, tmp_path):
    (example,) = blocks(ROOT / "docs/running.md", "python")
    (tmp_path / "seedwave").symlink_to(ROOT)
    (tmp_path / "Snakefile").write_text(example.replace('"theta": 2', ""))
    shutil.copytree(default_build.results, tmp_path / "theta2/results")
    other = Workspace(tmp_path, tmp_path)
    assert "Nothing to be done" in other.snakemake("seedwave_all", "-n")
    (tmp_path / "theta2/results/roques2012/fig1.png").write_bytes(b"edited")
    assert other.planned("seedwave_all") == {
        f"seedwave_{rule}" for rule in ("roques2012_fig1", "report", "all")
    }
