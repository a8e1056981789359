# Has Snakemake make a result again if it does not match its record under results/provenance.
#
# Snakemake remembers its jobs in .snakemake, which an archive loses, and it trusts a result that it
# cannot remember. So every run writes the file THIS_RUN anew, and every rule has that file as an
# input. For a result that matches its record the input is `ancient`, and has no effect. Any other
# result is older than its input, and Snakemake makes it again for that usual reason.

import subprocess
import uuid
from collections import Counter

from seedwave.jobs import provenance

THIS_RUN_INPUT = ".snakemake/this-run"
THIS_RUN = Path(with_module_prefix(THIS_RUN_INPUT))
if IS_MAIN_PROCESS:
    THIS_RUN.parent.mkdir(parents=True, exist_ok=True)
    THIS_RUN.write_text(uuid.uuid4().hex)  # Snakemake overlooks a new date on the same content

# Why each examined result is stale, by its job's first output. An up-to-date one has the reason "".
REASONS = {}


def rerun_if_stale(rule_name, section=""):
    """Returns the input function that the rule of this name has as its input `record`."""
    PRODUCING_RULES[rule_name] = section

    def this_run(wildcards):
        outputs = [str(file).format(**wildcards) for file in rule_called(rule_name).output]
        if not (IS_MAIN_PROCESS and any(map(os.path.exists, outputs))):
            return ancient(THIS_RUN_INPUT)
        if outputs[0] not in REASONS:
            REASONS[outputs[0]] = reason = why_stale(rule_called(rule_name), wildcards, outputs)
            if reason and (is_dry_run() or IS_IMPORTED):  # these runs call no `onstart`
                print(f"{outputs[0]} is out of date: {reason}.", file=sys.stderr)
        if not REASONS[outputs[0]]:
            return ancient(THIS_RUN_INPUT)
        make_older_than_this_run(outputs)
        return THIS_RUN_INPUT

    return this_run


def why_stale(own_rule, wildcards, outputs):
    """Compares the job's record with the record that the job would write now."""
    try:
        inputs = []
        for entry in own_rule.input:
            if entry is not own_rule.input.record:
                inputs += entry(wildcards) if callable(entry) else [str(entry).format(**wildcards)]
        named = {
            name: str(entry).format(**wildcards)
            for name, entry in own_rule.input.items()
            if isinstance(entry, str)
        }
        job = own_rule.params.command.job(wildcards, inputs, named, outputs)
        return provenance.doubt(job, job_libraries())
    except Exception as error:  # Snakemake might swallow the error, and trust the result
        return f"its record could not be checked, because of {error!r}"


def make_older_than_this_run(outputs):
    """Snakemake would keep a file that is dated in the future, or at 0 as in some archives."""
    now = THIS_RUN.stat().st_mtime
    for file in filter(os.path.exists, outputs):
        if not 0 < os.lstat(file).st_mtime < now:
            try:
                os.utime(file, (now - 10, now - 10), follow_symlinks=False)
            except OSError:
                sys.exit(f"{file} is out of date, but its date cannot be corrected. Delete it.")


@cache
def job_libraries():
    """Asks the jobs' interpreter for its libraries' versions. Under conda it may not exist yet."""
    try:
        python = CONDA_PYTHON_NOTE.read_text().strip() if USES_CONDA else sys.executable
        return json.loads(subprocess.check_output([python, *LAUNCHER, "libraries.py"]))
    except OSError:
        return {}


def announce_stale_results():
    for reason, count in Counter(filter(None, REASONS.values())).items():
        print(f"Jobs whose results are out of date ({reason}): {count}", file=sys.stderr)
