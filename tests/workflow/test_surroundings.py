"""The workflow in a user's shell, under conda, and inside another workflow."""

import json
import os
import shutil
import sys

import pytest
import xarray as xr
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


def test_a_job_starts_without_the_loaders_variables(tmp_path):
    workspace = Workspace(tmp_path / "work", copy_project(tmp_path / "project"))
    script, started_with = "scripts/velazquez2017/table1.py", "open('/proc/self/environ').read()"
    workspace.edit(script, "traits =", f"assert 'LD_LIBRARY' not in {started_with}\ntraits =")
    workspace.snakemake("velazquez2017_table1", env={"LD_LIBRARY_PATH": str(tmp_path)})


# Answers what Snakemake asks of conda. Its environments have the libraries, and not our package.
CONDA = """#!{python}
import json, pathlib, sys, sysconfig, venv
base, arguments = pathlib.Path(__file__).parents[1], sys.argv[1:]
if arguments == ["--version"]:
    print("conda 25.1.0")
elif arguments[0] == "info":
    print(json.dumps({{"conda_prefix": str(base), "platform": "linux-64"}}))
elif arguments[0] == "config":
    print(json.dumps({{"get": {{"channel_priority": "strict"}}}}))
elif "create" in arguments:
    prefix = pathlib.Path(arguments[arguments.index("--prefix") + 1])
    venv.create(prefix, symlinks=True)
    site = next(prefix.glob("lib/*/site-packages"))
    (site / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    (site / "used.pth").write_text(f"import os; open('{{base}}/used', 'a').close()")
"""


def test_conda_jobs_find_the_library(default_build, workspace, tmp_path):
    programs = tmp_path / "conda/bin"
    programs.mkdir(parents=True)
    (programs / "conda").write_text(CONDA.format(python=sys.executable))
    (programs / "conda").chmod(0o755)
    (programs / "activate").write_text('export PATH="$(realpath "$1")/bin:$PATH"\n')
    options = {"env": {"PATH": f"{programs}:{os.environ['PATH']}"}}
    arguments = "doublet2023_fig4", "--software-deployment-method", "conda"
    workspace.snakemake(*arguments, **options)
    assert (tmp_path / "conda/used").exists()
    assert workspace.agrees_with(default_build)
    if sys.version_info[:2] == (3, 11):  # the stand-in then has the versions that conda would
        assert workspace.planned(*arguments, **options) == set()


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


def test_the_date_of_a_large_file_does_not_count_in_another_workflow(default_build, tmp_path):
    (example,) = blocks(ROOT / "docs/running.md", "python")
    (tmp_path / "seedwave").symlink_to(ROOT)
    (tmp_path / "Snakefile").write_text(example.replace('"theta": 2', ""))
    shutil.copytree(default_build.results, tmp_path / "theta2/results")
    max((tmp_path / "theta2").rglob("data/*.nc"), key=lambda file: file.stat().st_size).touch()
    assert "Nothing to be done" in Workspace(tmp_path, tmp_path).snakemake("seedwave_all", "-n")
