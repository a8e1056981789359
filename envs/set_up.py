"""Brings the environment of ./run up to date with the locks. It needs only the standard library.

    set_up.py FOLDER [--keep]

A step gets its stamp only when it is done, so after an interruption it is simply taken again. With
--keep, the environment's own Python runs this, and so cannot replace the environment.
"""

import ast
import fcntl
import hashlib
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NoReturn

MUST_BE_REPLACED, FAILED, INTERRUPTED = 3, 4, 130
ROOT, VENV = Path(__file__).parents[1], Path(sys.argv[1])
LOCK, PROJECT = ROOT / "envs/requirements.txt", ROOT / "pyproject.toml"
PYTHON = VENV / "bin/python"
# Only an environment with this file is ever cleared. It is made first, and is also the mutex.
OURS = VENV / "made-by-seedwave"
# Of the user's settings for pip, only those on how to reach the packages apply. Others, such as
# `user`, `target` or `constraint`, would install elsewhere, or other versions.
PIP_SETTINGS = (
    *("index-url", "extra-index-url", "no-index", "find-links", "trusted-host", "keyring-provider"),
    *("proxy", "cert", "client-cert", "timeout", "default-timeout", "retries"),
    *("cache-dir", "no-cache-dir"),
)
# uv's variables for those of pip's settings that decide which server it talks to.
UV_VARIABLES = {
    "PIP_INDEX_URL": "UV_DEFAULT_INDEX",
    "PIP_CERT": "SSL_CERT_FILE",
    "PIP_PROXY": "HTTPS_PROXY",
}
PIP_INSTALL = str(PYTHON), "-I", "-m", "pip", "install", "-q", "--disable-pip-version-check"
FIRST_IMPORTS = "snakemake.cli", "xarray, netCDF4", "scipy.integrate, scipy.interpolate", "numba"
NO_NETWORK = "NewConnectionError|ConnectionError|ProxyError|timed out|from versions: none"


def say(message: str) -> None:
    print(f"run: {message}", file=sys.stderr)


def fail(message: str) -> NoReturn:
    say(message)
    sys.exit(FAILED)


def stamp(source: Path) -> str:
    """An environment holds absolute paths, so this covers its place as well."""
    return hashlib.sha256(os.fsencode(f"{ROOT} {VENV}") + source.read_bytes()).hexdigest()


def stamp_file(source: Path) -> Path:
    return VENV / f"{source.name}.stamp"


def is_current(source: Path) -> bool:
    with suppress(OSError):
        return stamp_file(source).read_text() == stamp(source)
    return False


def extra_locks() -> list[Path]:
    known = {each.stem.partition("-")[2]: each for each in ROOT.glob("envs/requirements-*.txt")}
    names = os.environ.get("SEEDWAVE_EXTRAS", "").replace(",", " ").split()
    for name in set(names) - known.keys():
        fail(f"no extra is called {name}. There are {', '.join(sorted(known))}.")
    return [known[name] for name in names]


def is_as_good_as_empty() -> bool:
    """Making a venv may have been cut short before anything was put into it."""
    bare = {"bin", "include", "lib", "lib64", "pyvenv.cfg", ".gitignore"}
    names = {each.name for each in VENV.iterdir()}
    installed = {each.name for each in VENV.glob("lib/*/site-packages/*.dist-info")}
    is_bare = names <= bare and all(each.startswith(("pip-", "setuptools-")) for each in installed)
    return not names or (is_bare and VENV == ROOT / ".venv")


def wait_for_other_runs() -> int:
    """Returns the mutex. Commands inherit it, so that one which outlives this script holds it."""
    try:
        VENV.mkdir(parents=True, exist_ok=True)
        if is_as_good_as_empty():
            OURS.touch()
        if not (OURS.exists() or (VENV / "pyvenv.cfg").exists()):
            fail(f"{VENV} holds other files. Set SEEDWAVE_VENV to a new folder.")
        mutex = os.open(OURS if OURS.exists() else VENV / "pyvenv.cfg", os.O_WRONLY)
    except OSError:
        fail(f"cannot write to {VENV}. Set SEEDWAVE_VENV to a folder that you can write to.")
    try:
        fcntl.flock(mutex, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        say("waiting for another run to finish the set-up.")
        fcntl.flock(mutex, fcntl.LOCK_EX)
    except OSError:  # a file system without locks
        pass
    return mutex


def works(*arguments: str) -> bool:
    with suppress(OSError):
        return subprocess.run([PYTHON, "-I", *arguments], capture_output=True).returncode == 0
    return False


def bare_environment() -> dict[str, str]:
    foreign = "PIP_", "UV_", "PYTHON"
    kept = {key: value for key, value in os.environ.items() if not key.startswith(foreign)}
    return kept | {"PIP_CONFIG_FILE": os.devnull}


@cache
def pip_environment() -> dict[str, str]:
    """Returns the variables for pip, with those of the user's settings that apply."""
    asking = {key: value for key, value in os.environ.items() if key != "PIP_PYTHON"}
    command = [str(PYTHON), "-I", "-m", "pip", "config", "list"]
    listing = subprocess.run(command, env=asking, capture_output=True, text=True).stdout
    environment = bare_environment()
    for section in "global", "install", ":env:":
        for key, value in re.findall(rf"^{section}\.([\w-]+)=(.*)", listing, re.MULTILINE):
            if key in PIP_SETTINGS:
                environment[f"PIP_{key.upper().replace('-', '_')}"] = ast.literal_eval(value)
    return environment


def execute(command: list[str], environment: dict[str, str], mutex: int) -> None:
    run = subprocess.run(
        command, env=environment, pass_fds=[mutex], capture_output=True, text=True, errors="replace"
    )
    if run.returncode and re.search(NO_NETWORK, run.stderr):
        fail(
            "cannot reach the package index, which the set-up needs: connect to the network, or"
            " give pip a mirror or a proxy, and run this again."
        )
    if run.returncode:
        sys.stderr.write(run.stdout + run.stderr)
        fail("the set-up failed, for the reason above. Mend that, and run this again.")


def replace_environment(mutex: int) -> None:
    stamp_file(LOCK).unlink(missing_ok=True)
    for entry in set(VENV.iterdir()) - {OURS}:
        if entry.is_dir() and not entry.is_symlink():
            shutil.rmtree(entry)
        else:
            entry.unlink()
    execute([sys.executable, "-I", "-m", "venv", str(VENV)], bare_environment(), mutex)


def install_with_uv(arguments: list[str], is_retry: bool, mutex: int) -> bool:
    """uv is many times faster than pip. Returns False if pip has to do the work after all.

    That happens if the user's way to the packages needs a setting that only pip is given.
    """
    uv, settings = VENV / "bin/uv", pip_environment()
    pinned = re.search(r"^uv==.*\n(?: .*\n)*", LOCK.read_text(), re.MULTILINE)
    if not pinned or settings.get("PIP_NO_INDEX", "").lower() in ("1", "true", "yes", "on"):
        return False
    if not is_current(LOCK):
        (uv_lock := VENV / "uv.txt").write_text(pinned[0])
        command = [*PIP_INSTALL, "--force-reinstall", "--require-hashes", "-r", str(uv_lock)]
        execute(command, settings, mutex)
    translated = {new: settings[old] for old, new in UV_VARIABLES.items() if old in settings}
    command = [str(uv), "pip", "install", "--no-config", "--no-cache", "--python", str(PYTHON)]
    command += ["--reinstall", *arguments] if is_retry else arguments
    try:
        subprocess.run(
            command, env=settings | translated, pass_fds=[mutex], capture_output=True, check=True
        )
    except (OSError, subprocess.CalledProcessError):
        return False
    return True


def compile_bytecode() -> None:
    """Python compiles a module as it first imports it. A build starts with these, on one core."""
    with ThreadPoolExecutor() as pool:
        for names in FIRST_IMPORTS:
            pool.submit(works, "-c", f"import {names}")


def install(source: Path, mutex: int) -> None:
    # An earlier attempt may have left a package half installed.
    is_retry = stamp_file(source).exists() and stamp_file(source).read_text() == ""
    if source == PROJECT:
        arguments = ["--no-deps", "--no-build-isolation", "--editable", str(ROOT)]
    else:
        arguments = ["--no-deps", "--require-hashes", "--requirement", str(source)]
    stamp_file(source).write_text("")
    if not install_with_uv(arguments, is_retry, mutex):
        command = [*PIP_INSTALL, "--no-compile", *arguments]
        execute([*command, "--ignore-installed"] if is_retry else command, pip_environment(), mutex)
    if source == LOCK:
        compile_bytecode()
    stamp_file(source).write_text(stamp(source))


def main() -> None:
    sources, keeps = [LOCK, PROJECT, *extra_locks()], "--keep" in sys.argv[2:]
    if keeps and all(map(is_current, sources)):
        return
    mutex = wait_for_other_runs()
    if not (is_current(LOCK) and works("-c", "")):
        if keeps and OURS.exists():
            sys.exit(MUST_BE_REPLACED)
        say(f"setting up {VENV} from the lock. This happens once and takes about a minute.")
        if OURS.exists():
            replace_environment(mutex)
        elif not works("-m", "pip", "--version"):
            fail(f"{VENV} has no working pip. Delete it, or set SEEDWAVE_VENV to a new folder.")
    for source in sources:
        if not is_current(source):
            if source not in (LOCK, PROJECT):
                say(f"adding the {source.stem.partition('-')[2]} extra.")
            install(source, mutex)


try:
    main()
except KeyboardInterrupt:
    say("interrupted. The same command takes the set-up up again.")
    sys.exit(INTERRUPTED)
