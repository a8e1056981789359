# Gives the rules of rules/sweeps.smk their inputs and params.
#
# The config alone decides how a sweep's points are shared among batches. Values from earlier runs
# are reused within the jobs.

SWEEP_NAMES = "|".join(map(re.escape, CONFIG.sweeps)) or "(?!)"  # the last matches nothing

if CONFIG.sweeps and IS_MAIN_PROCESS:  # these take a second to import
    from seedwave.sweeps.design import Design, Keys
    from seedwave.sweeps.stored_values import earlier_values
    from seedwave.sweeps.planning import Plan


@cache
def design_of(name):
    sweep = CONFIG.sweeps[name]
    points = sweep.columns, sweep.labels, sweep.about
    fixed, data = paper_slice(sweep.paper), data_of(sweep.paper)
    return Design(sweep.design, sweep.paper, fixed, CONFIG.seed, *points, data)


@cache
def plan_of(name):
    """Shares the sweep's points among batches, and tells the user how much work is left."""
    sweep, keys = CONFIG.sweeps[name], Keys(design_of(name), job_libraries())
    plan = Plan(
        keys, sweep.growths, MEASURED_COSTS, sweep.points_per_job, CONFIG.limits.job_minutes
    )
    known = {} if is_forced("sweep_batch") else earlier_values(Path(RESULTS), name, plan.wanted)
    print(f"Sweep {name}: {plan.summary(known)}", file=sys.stderr)
    return plan


def plan_settings(wildcards):
    return {
        "design": design_settings(wildcards),
        "batches": plan_of(wildcards.name).work,
        "afresh": is_forced("sweep_batch"),
    }


def design_settings(wildcards):
    return design_of(wildcards.name)._asdict()


def swept_paper(wildcards):
    return CONFIG.sweeps[wildcards.name].paper


def sweep_modules(wildcards):
    design = design_of(wildcards.name)
    return [*design.experiments, design.parameters, "scripts.sweeps.batch"]


def sweep_batches(wildcards):
    count = len(plan_of(wildcards.name).batches)
    return [f"results/sweeps/batches/{wildcards.name}/{batch}.nc" for batch in range(count)]


def batch_cost(wildcards):
    return plan_of(wildcards.name).cost_of(int(wildcards.batch))


def batch_cores(wildcards):
    """Snakemake lowers this to --cores. A cluster gives each job one."""
    is_local = IS_MAIN_PROCESS and not submits_jobs()
    return plan_of(wildcards.name).useful_cores(int(wildcards.batch)) if is_local else 1


def gathering_cost(wildcards):
    return plan_of(wildcards.name).cost_of_gathering()


def sweep_results(wildcards):
    if not CONFIG.sweeps:
        advice = "Add one under `sweeps:`, or give its --configfile."
        print(f"No sweep is configured. {advice}", file=sys.stderr)
    suffixes = "nc", "csv", "pdf", "png"
    return expand("results/sweeps/{name}.{suffix}", name=CONFIG.sweeps, suffix=suffixes)
