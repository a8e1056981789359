# Keeps scripts/preload.py running beside a run of many local jobs. Snakemake's own hooks do not
# serve a workflow that imports this one, so the method that runs the jobs is wrapped.

import subprocess
import tempfile
from contextlib import contextmanager

from snakemake.scheduling.job_scheduler import JobScheduler

# Fewer would not repay its start.
FEWEST_PRELOADED_JOBS = 6
os.environ.pop("SEEDWAVE_PRELOADED", None)


@contextmanager
def preloading():
    """If it fails, each job starts afresh and shows the cause itself."""
    streams = {"stdin": subprocess.PIPE, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with tempfile.TemporaryDirectory() as private:
        address = os.path.join(private, "socket")
        os.environ.update(SEEDWAVE_PRELOADED=address)
        with subprocess.Popen([*LAUNCH, "preload.py", address], **streams):
            yield


def with_preloading(schedule):
    def preloaded(scheduler):
        is_local = workflow.local_exec and workflow.is_main_process and not USES_CONDA
        is_wanted = sys.platform == "linux" and not os.environ.get("SEEDWAVE_NO_PRELOAD")
        is_running = not (workflow.dryrun or workflow.touch or "SEEDWAVE_PRELOADED" in os.environ)
        ours = script_rules()
        jobs = [job for job in scheduler.workflow.dag.needrun_jobs() if job.rule in ours]
        if not (is_local and is_wanted and is_running) or len(jobs) < FEWEST_PRELOADED_JOBS:
            return schedule(scheduler)
        with preloading():
            return schedule(scheduler)

    return preloaded


JobScheduler.schedule = with_preloading(JobScheduler.schedule)
