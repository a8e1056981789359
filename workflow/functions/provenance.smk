# Has Snakemake decide by the records under results/provenance which results to trust.
#
# Its own memory of a job lies in .snakemake, which an archive loses, and it trusts a result that it
# cannot remember. It offers no hook for this, so the method that finds the jobs to run is wrapped,
# and so are the questions that it puts to that memory.

import json
import subprocess
from collections import Counter
from functools import cache as remembered

import yaml
from snakemake.dag import DAG
from snakemake.persistence import NO_PARAMS_CHANGE

from seedwave.pipeline import provenance
from seedwave.pipeline.job import Job

# For each of our jobs that has run before: why it must run again, or nothing.
DOUBTS = {}
# What this run makes, or will make.
PLANNED = set()
# Inputs up to this size are compared by content, so that a new date alone reruns nothing.
LARGEST_COMPARED = 10**8


@remembered
def job_libraries():
    if USES_CONDA:
        pins = yaml.safe_load((ROOT / "envs/environment.yaml").read_bytes())["dependencies"]
        versions = dict(each.replace("-base", "").split("=") for each in pins)
        return {name: versions[name] for name in provenance.LIBRARIES}
    return json.loads(subprocess.check_output([*LAUNCH, "libraries.py"]))


def as_our_job(job):
    """What its script would be given."""
    text = job.params.settings
    settings = json.loads(Path(text[1:]).read_bytes() if text.startswith("@") else text)
    inputs, outputs = ([Path(file) for file in files] for files in (job.input, job.output))
    named, sources = json.loads(job.params.named), json.loads(job.params.sources)
    return Job(inputs, outputs, settings, named, sources, Path(RESULTS))


def examine(jobs):
    """Returns the outputs that must be made again. A job is examined once, before any runs."""
    ours = script_rules()
    found = {}
    for job in jobs:
        is_ours = job.rule in ours
        is_new = job not in DOUBTS and PLANNED.isdisjoint(job.output)
        if is_ours and is_new and any(map(os.path.exists, job.output)):
            found[job] = provenance.doubt(as_our_job(job), ROOT, job_libraries())
    DOUBTS.update(found)
    for reason, count in Counter(filter(None, found.values())).items():
        print(f"Jobs whose results are out of date ({reason}): {count}", file=sys.stderr)
    return [file for job, reason in found.items() if reason for file in job.output]


def answer_for_sound_jobs(memory, question, answer):
    """Other jobs get Snakemake's own answer."""
    own_answer = getattr(memory, question)

    def answering(job, *arguments, **options):
        is_sound = DOUBTS.get(job) == ""
        return answer(*arguments) if is_sound else own_answer(job, *arguments, **options)

    setattr(memory, question, answering)


@remembered
def overrule(memory):
    """Of a job that matches its record nothing has changed, whatever the dates of its inputs."""
    answers = {
        "has_metadata": lambda: True,
        "has_outdated_metadata": lambda: False,
        "params_changed": lambda: NO_PARAMS_CHANGE,
        "input_changed": list,
        "input_checksums": lambda file: {f"sha256:{provenance.checksum(Path(file))}"},
    }
    for question, answer in answers.items():
        answer_for_sound_jobs(memory, question, answer)


def refuse_unfounded_checks(dag):
    """A job without outputs only vouches for its inputs, so their jobs must be in the plan."""
    ours = script_rules()
    checks = [job for job in dag.jobs if job.rule in ours and not job.output]
    if checks and workflow.dag_settings.allowed_rules:
        sys.exit(
            f"With --allowed-rules the results that `{checks[0].name}` reads cannot be vouched for:"
            " they may come from another config. Add -n instead, to see what is out of date."
        )


def going_by_the_records(update_needrun):
    async def update(dag, *arguments, **options):
        is_planning = dag.workflow is workflow and workflow.is_main_process
        if is_planning:
            refuse_unfounded_checks(dag)
            dag.max_checksum_file_size = max(dag.max_checksum_file_size, LARGEST_COMPARED)
            dag.forcefiles.update(examine(dag.jobs))
            overrule(workflow.persistence)
        await update_needrun(dag, *arguments, **options)
        if is_planning:
            PLANNED.update(str(file) for job in dag.needrun_jobs() for file in job.output)

    return update


def results_to_verify(wildcards):
    """Those that exist. Any that does not match its record is thereby made again."""
    files = [file for paper in PAPERS for file in outputs_of(paper)]
    return [
        file for file in [*files, "results/claims.csv", "results/report.html"] if is_built(file)
    ]


def verify_settings(record):
    return lambda wildcards: {"record": record, "recomputed": sorted(PLANNED)}


DAG.update_needrun = going_by_the_records(DAG.update_needrun)
