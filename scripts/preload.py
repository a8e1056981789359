"""Imports the libraries once for a whole run, and forks a process for each job that start.py sends.

That saves each job over a second. None of our own code is loaded here, and no job runs here, so a
job inherits nothing from another. The argument is a socket's path. This ends when its input does.
"""

import gc
import json
import os
import runpy
import select
import signal
import socket
import sys
import threading
from contextlib import suppress
from importlib import import_module

LIBRARIES = (
    *("xarray", "netCDF4", "pydantic.main", "yaml", "jinja2", "fontTools.subset"),
    *("matplotlib.figure", "matplotlib.backends.backend_agg", "matplotlib.backends.backend_pdf"),
    *("scipy.integrate", "scipy.interpolate"),
)


def load_libraries() -> None:
    for name in LIBRARIES:
        import_module(name)
    import_module("numba").njit(lambda: 0)()  # it loads most of itself on first use
    gc.freeze()


def next_job(path: str) -> socket.socket:
    """Returns in a new process for each job. This one only listens."""
    with socket.create_server(path, family=socket.AF_UNIX) as listener:
        while sys.stdin not in select.select([listener, sys.stdin], [], [])[0]:
            connection, _ = listener.accept()
            if os.fork() == 0:
                return connection
            connection.close()
            while os.waitpid(-1, os.WNOHANG)[0]:
                pass
    with suppress(ChildProcessError):
        while True:
            os.wait()
    sys.exit()


def fork_under_watch(connection: socket.socket) -> None:
    """Returns in a new process. This one reports how that ends, or kills it if start.py goes."""
    interrupt = signal.signal(signal.SIGINT, signal.SIG_IGN)
    if (worker := os.fork()) == 0:
        signal.signal(signal.SIGINT, interrupt)
        connection.close()
        return

    def kill_when_abandoned() -> None:
        with suppress(OSError):
            connection.recv(1)
        os.kill(worker, signal.SIGKILL)

    threading.Thread(target=kill_when_abandoned).start()
    status = os.waitstatus_to_exitcode(os.waitpid(worker, 0)[1])
    with suppress(OSError):
        connection.send(bytes([status if status >= 0 else 128 - status]))  # as a shell has it
    os._exit(0)


load_libraries()
connection = next_job(sys.argv[1])
streams = socket.recv_fds(connection, 1, 3)[1]
with connection.makefile("rb") as request:
    sys.argv, folder, environment = json.loads(request.readline())
fork_under_watch(connection)
for number, stream in enumerate(streams):
    os.dup2(stream, number)
os.chdir(folder)
os.environ.clear()
# The loader's variables have had their effect, or been dropped, when this process started.
os.environ.update({k: v for k, v in environment.items() if not k.startswith(("LD_", "GLIBC_"))})
runpy.run_path(sys.argv[0], run_name="__main__")
