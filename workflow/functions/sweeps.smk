# Lays out the jobs of the user's sweeps, and tells how far they are.
#
# What a sweep has to compute depends on earlier runs. So it is planned once, and the plan is written
# for the jobs when the folder is locked. Snakemake's own hooks do not serve a workflow that imports
# this one, so three of its methods are wrapped.

import json
import re
from functools import cache as remembered

from snakemake.dag import DAG
from snakemake.logging import logger
from snakemake.scheduling.job_scheduler import JobScheduler

SWEEP_NAMES = "|".join(map(re.escape, CONFIG.sweeps)) or "(?!)"

if CONFIG.sweeps:  # these take a second to import
    from seedwave.pipeline.design import Design, Keys
    from seedwave.pipeline.kept import scratch_file
    from seedwave.pipeline.planning import Plan


@remembered
def laid_out(name):
    """The plan as a job on a cluster finds it."""
    text = scratch_file(Path(RESULTS), name, ".json").read_bytes()
    return Design(**json.loads(text)["design"]), hashlib.sha256(text).hexdigest()


@remembered
def design_of(name):
    if not workflow.is_main_process:
        return laid_out(name)[0]
    sweep = CONFIG.sweeps[name]
    fixed = {each.key: each.value for each in CONFIG.at(sweep.paper).settings()}
    return Design(
        sweep.design, sweep.paper, fixed, CONFIG.seed, sweep.columns, sweep.labels, sweep.about
    )


@remembered
def plan_of(name):
    sweep, settings = CONFIG.sweeps[name], workflow.dag_settings
    cores = workflow.resource_settings.cores or 1
    is_forced = any(each.rule.name in settings.forcerun for each in own_rules("sweep_batch"))
    return Plan(
        name,
        Keys(design_of(name), ROOT, job_libraries()),
        sweep.growths,
        MEASURED,
        Path(RESULTS),
        sweep.points_per_job,
        1 if cores == sys.maxsize else cores,  # a cluster sets no bound
        afresh=settings.forceall or is_forced,
    )


def sweep_batches(wildcards):
    starts = plan_of(wildcards.name).batches
    return [f"results/sweeps/batches/{wildcards.name}/{start}.nc" for start in starts]


def sweep_modules(wildcards):
    design = design_of(wildcards.name)
    return [*design.experiments, design.parameters, "scripts.sweeps.batch"]


@remembered
def design_text(name):
    return json.dumps(design_of(name)._asdict())


def sweep_settings(wildcards):
    return design_text(wildcards.name)


def batch_settings(wildcards):
    name = wildcards.name
    return {"plan": plan_of(name).digest if workflow.is_main_process else laid_out(name)[1]}


def sweep_results(wildcards):
    if not CONFIG.sweeps:
        advice = "Add one under `sweeps:`, or give its --configfile."
        print(f"No sweep is configured. {advice}", file=sys.stderr)
    suffixes = "nc", "csv", "pdf", "png"
    return expand("results/sweeps/{name}.{suffix}", name=CONFIG.sweeps, suffix=suffixes)


def jobs_of(name, jobs):
    """Those of our rule, whatever a workflow that imports it calls that."""
    ours = {each.rule for each in own_rules(name)} if workflow.is_main_process else ()
    return [job for job in jobs if job.rule in ours]


def plans_in(dag):
    """Those of the sweeps that this run makes."""
    jobs = [
        job for name in ("sweep_batch", "sweep_data") for job in jobs_of(name, dag.needrun_jobs())
    ]
    return [plan_of(name) for name in sorted({job.wildcards.name for job in jobs})]


def with_summaries(stats):
    def extended(dag):
        text, counts = stats(dag)
        return text + "".join(f"\n{plan.summary()}\n" for plan in plans_in(dag)), counts

    return extended


def with_plans(schedule):
    def prepared(scheduler):
        plans = [] if workflow.dryrun or workflow.touch else plans_in(scheduler.workflow.dag)
        for plan in plans:
            plan.lay_out()
        try:
            return schedule(scheduler)
        finally:
            gathered = jobs_of("sweep_data", scheduler.workflow.dag.finished_jobs)
            for job in gathered if plans else ():
                plan_of(job.wildcards.name).clear_up()

    return prepared


def with_progress(finish):
    async def reported(dag, job, *arguments, **options):
        result = await finish(dag, job, *arguments, **options)
        if not (workflow.dryrun or workflow.touch):
            for each in jobs_of("sweep_batch", job if job.is_group() else [job]):
                at_once = workflow.cores if workflow.local_exec else workflow.nodes
                plan = plan_of(each.wildcards.name)
                logger.info(plan.finished(int(each.wildcards.start), at_once))
        return result

    return reported


if CONFIG.sweeps:
    DAG.stats = with_summaries(DAG.stats)
    DAG.finish = with_progress(DAG.finish)
    JobScheduler.schedule = with_plans(JobScheduler.schedule)
