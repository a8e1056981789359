"""Starts a job: in a copy of the process of preload.py if that is ready, and otherwise afresh.

    python -I -X utf8 scripts/start.py SCRIPT [ARGUMENT ...]

Either way launch.py runs it, with these arguments, this folder and these streams.
"""

import json
import os
import socket
import sys
from contextlib import suppress
from pathlib import Path

SECONDS_TO_CLEAR_UP = 5

command = [str(Path(__file__).with_name("launch.py")), *sys.argv[1:]]
try:
    os.fstat(0)  # if it is closed, the connection would take its place
    connection = socket.socket(socket.AF_UNIX)
    connection.connect(os.environ["SEEDWAVE_PRELOADED"])
    socket.send_fds(connection, [b"."], [0, 1, 2])
    connection.sendall(json.dumps([command, str(Path.cwd()), dict(os.environ)]).encode() + b"\n")
except (KeyError, OSError):
    os.execv(sys.executable, [sys.executable, "-I", "-X", "utf8", *command])

try:
    status = connection.recv(1)
except KeyboardInterrupt:  # the job has had it too, and is killed once this process ends
    with suppress(TimeoutError, KeyboardInterrupt):
        connection.settimeout(SECONDS_TO_CLEAR_UP)
        connection.recv(1)
    sys.exit(130)
sys.exit(status[0] if status else "The job's process was lost. Run the same command again.")
