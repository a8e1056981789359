"""Shares a job's tasks among processes. Each takes the next task when it is free."""

import multiprocessing
import sys
from collections.abc import Callable, Iterator
from multiprocessing.connection import wait

from seedwave.progress import Progress, progress

# It is given its own number, and the numbers of its tasks.
Worker = Callable[[int, Iterator[int]], None]


def share(worker: Worker, tasks: int, cores: int, what: str) -> None:
    """Run the worker once on each core, until all tasks are done. `what` names those in the log.

    A worker hands its results back in files. If one fails, so does the job.
    """
    if cores == 1:
        worker(0, progress(range(tasks), what))
        return
    # A forked process has all that the job has loaded, and its checks of the files that it reads.
    context = multiprocessing.get_context("fork")
    taken, report = context.Value("q", 0), Progress(tasks, what)

    def untaken() -> Iterator[int]:
        parent = multiprocessing.parent_process()
        while parent and parent.is_alive():
            with taken.get_lock():
                task, taken.value = taken.value, taken.value + 1
            if task >= tasks:
                return
            yield task

    def run(number: int) -> None:
        try:
            worker(number, untaken())
        except (Exception, KeyboardInterrupt):
            sys.excepthook(*sys.exc_info())  # the job's own short message
            sys.exit(1)

    processes = [context.Process(target=run, args=[n], daemon=True) for n in range(cores)]
    for process in processes:
        process.start()
    while processes:
        wait([process.sentinel for process in processes], timeout=1)
        for process in [each for each in processes if not each.is_alive()]:
            if process.exitcode:
                sys.exit(f"A process of this job ended with the status {process.exitcode}.")
            processes.remove(process)
        report(max(min(taken.get_obj().value, tasks) - len(processes), 0))
