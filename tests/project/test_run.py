"""./run on real machines. Its project here is a tiny one, whose packages lie in a folder."""

import hashlib
import os
import shutil
import signal
import socket
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support import ROOT, wait_for

pytestmark = pytest.mark.slow
# Builds the project's own wheel, and hangs for as long as a file named `hang` is there.
BACKEND = """
import os, shutil, time
def build_editable(folder, *_, **__):
    open("building", "w").close()
    while os.path.exists("hang"):
        time.sleep(0.05)
    return os.path.basename(shutil.copy("wheels/own-1-py3-none-any.whl", folder))
build_wheel = build_editable
"""
WORKS = "python", "-c", "import locked, own; print(locked.__file__)"


def write_wheel(folder, name):
    path = folder / f"{name}-1-py3-none-any.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        wheel.writestr(f"{name}.py", "")
        info = f"{name}-1.dist-info"
        wheel.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: 1\n")
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        wheel.writestr(f"{info}/RECORD", "")
    return hashlib.sha256(path.read_bytes()).hexdigest()


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "a project"
    (folder / "wheels").mkdir(parents=True)
    for name in "run", ".gitattributes", "envs/set_up.py", "src/seedwave/cache.py":
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if (ROOT / name).exists():
            shutil.copy(ROOT / name, folder / name)
    write_wheel(folder / "wheels", "own")
    checksum = write_wheel(folder / "wheels", "locked")
    (folder / "envs/requirements.txt").write_text(f"locked==1 --hash=sha256:{checksum}\n")
    (folder / "backend.py").write_text(BACKEND)
    (folder / "pyproject.toml").write_text(
        '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
    )
    return folder


def start(project, *command, **variables):
    shell = {k: v for k, v in os.environ.items() if not k.startswith(("PIP_", "SEEDWAVE_"))}
    shell |= {"PIP_CONFIG_FILE": os.devnull, "PIP_NO_INDEX": "1"}
    shell |= {"PIP_FIND_LINKS": (project / "wheels").as_uri()}
    return subprocess.Popen(
        [project / "run", *(command or WORKS)],
        env=shell | variables,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )


def succeeds(process):
    output, errors = process.communicate(timeout=120)
    assert process.returncode == 0, errors
    return output


def refusal(process):
    output, errors = process.communicate(timeout=120)
    assert (process.returncode, output) == (1, "")
    (sentence,) = (line for line in errors.splitlines() if "setting up" not in line)
    return sentence


@pytest.mark.parametrize(
    ("sign", "how"),
    [
        (".venv/pyvenv.cfg", signal.SIGINT),
        (".venv/lib/*/site-packages/pip", signal.SIGKILL),
        (".venv/lib/*/site-packages/locked.py", signal.SIGKILL),
        ("building", signal.SIGINT),
    ],
)
def test_an_interrupted_set_up_is_taken_up_again(project, sign, how):
    (project / "hang").touch()
    process = start(project)
    wait_for(lambda: any(project.glob(sign)))
    os.killpg(process.pid, how)
    assert "Traceback" not in process.communicate(timeout=60)[1]
    assert process.returncode != 0
    (project / "hang").unlink()
    assert str(project / ".venv") in succeeds(start(project))


def test_a_half_made_or_broken_environment_is_replaced(project):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", project / ".venv"], check=True)
    succeeds(start(project))
    for program in project.glob(".venv/bin/python*"):  # as after its interpreter is uninstalled
        program.unlink()
    succeeds(start(project))


def test_first_runs_at_once_wait_for_each_other(project):
    outputs = {succeeds(process) for process in [start(project) for _ in range(3)]}
    assert len(outputs) == 1


def test_a_folder_of_the_users_is_left_alone(project, tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/bin").write_text("data")
    assert "holds other files" in refusal(start(project, SEEDWAVE_VENV=str(tmp_path / "mine")))
    assert [each.name for each in (tmp_path / "mine").iterdir()] == ["bin"]


def test_a_clone_with_windows_line_ends_starts(project, tmp_path):
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org", "-C", project]
    clone = ["clone", "--config", "core.autocrlf=true", ".", tmp_path / "clone"]
    for command in ["init"], ["add", "."], ["commit", "-m", "All"], clone:
        subprocess.run([*git, *command], check=True, capture_output=True)
    succeeds(start(tmp_path / "clone"))


def test_the_users_settings_for_pip_and_python_do_no_harm(project, tmp_path):
    (tmp_path / "locked.py").write_text("raise SystemExit('a foreign module')")
    (tmp_path / "mine.py").write_text("")
    (tmp_path / "pins.txt").write_text("locked==2")
    (tmp_path / "pip.conf").write_text(f"[install]\ntarget = {tmp_path}/target\nno-binary = :all:")
    shell = {
        "PIP_USER": "1",
        "PIP_PREFIX": str(tmp_path / "prefix"),
        "PIP_CONSTRAINT": str(tmp_path / "pins.txt"),
        "PIP_CONFIG_FILE": str(tmp_path / "pip.conf"),
        "PYTHONPATH": str(tmp_path),
        "PYTHONHOME": str(tmp_path),
    }
    assert str(project / ".venv") in succeeds(start(project, **shell))
    succeeds(start(project, "python", "-c", "import mine", **shell))


def test_pip_does_the_work_if_uv_cannot(project):
    """Only pip is told of the folder of packages, and nothing listens at the index's address."""
    wheel = project / "wheels/uv-1-py3-none-any.whl"
    write_wheel(wheel.parent, "uv")
    with zipfile.ZipFile(wheel, "a") as contents:
        program = zipfile.ZipInfo("uv-1.data/scripts/uv")
        program.external_attr = 0o100755 << 16
        contents.writestr(program, '#!/bin/sh\necho "$UV_DEFAULT_INDEX" >"$0.asked"; exit 1\n')
    with (project / "envs/requirements.txt").open("a") as lock:
        lock.write(
            f"uv==1 \\\n    --hash=sha256:{hashlib.sha256(wheel.read_bytes()).hexdigest()}\n"
        )
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        index = f"http://127.0.0.1:{closed.getsockname()[1]}"
        settings = {"PIP_NO_INDEX": "", "PIP_INDEX_URL": index, "PIP_RETRIES": "0", "no_proxy": "*"}
        succeeds(start(project, **settings))
    assert (project / ".venv/bin/uv.asked").read_text().strip() == index


def pretend(folder, failing):
    """A python3 that fails whatever holds the word `failing`."""
    folder.mkdir()
    (folder / "python3").write_text(f'#!/bin/sh\ncase "$*" in *{failing}*) exit 1 ;; esac\n')
    (folder / "python3").chmod(0o755)
    return str(folder / "python3")


def test_an_unsuitable_python_is_passed_over_or_named(project, tmp_path):
    """The first stands for 3.16, and says so to the check of its version."""
    too_new = tmp_path / "new/python3"
    too_new.parent.mkdir()
    too_new.write_text(
        f"#!{sys.executable}\nimport sys\nsys.version_info = (3, 16, 0)\n"
        "exec(sys.argv[2]) if sys.argv[1].endswith('c') else sys.exit('no wheels')\n"
    )
    too_new.chmod(0o755)
    assert "from 3.11 to 3.15" in refusal(start(project, SEEDWAVE_PYTHON=str(too_new)))
    bare = pretend(tmp_path / "bare", "ensurepip")
    assert "python3-venv" in refusal(start(project, SEEDWAVE_PYTHON=bare))
    assert not (project / ".venv").exists()
    path = [too_new.parent, Path(sys.executable).parent, os.environ["PATH"]]
    succeeds(start(project, PATH=":".join(map(str, path))))


def test_a_new_python_without_a_compiler_and_an_intel_mac_get_one_line(project, tmp_path):
    (programs := tmp_path / "programs").mkdir()
    new = f"#!{sys.executable}\nimport sys\nsys.version_info = (3, 14, 0)\nexec(sys.argv[2])\n"
    for name, text in ("python3", new), ("uname", "#!/bin/sh\necho Darwin x86_64\n"):
        (programs / name).write_text(text)
        (programs / name).chmod(0o755)
    without = start(project, SEEDWAVE_PYTHON=str(programs / "python3"), CC="no-such-compiler")
    assert "needs a C compiler" in refusal(without)
    assert "Intel Macs" in refusal(start(project, PATH=f"{programs}:{os.environ['PATH']}"))
    assert not (project / ".venv").exists()


def test_no_network_gets_one_sentence_and_the_next_run_goes_on(project):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        index = {"PIP_INDEX_URL": f"http://127.0.0.1:{closed.getsockname()[1]}", "PIP_RETRIES": "1"}
        offline = start(project, PIP_NO_INDEX="0", PIP_FIND_LINKS="", no_proxy="*", **index)
        assert "cannot reach the package index" in refusal(offline)
    succeeds(start(project))
