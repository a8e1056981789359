# Builds the `resources` that a job asks a cluster for. docs/clusters.md has the method.

from seedwave.jobs import costs

MEASURED_COSTS = {
    name: cost
    for section in SECTIONS
    for name, cost in costs.read_costs(paper_called(section).recorded("costs")).items()
}


def resources_for(estimate):
    """Returns a rule's resources. `estimate` is a function from the wildcards to the job's cost."""

    def cost(wildcards):
        # A job on a cluster has been given its resources already.
        return estimate(wildcards) if IS_MAIN_PROCESS else costs.UNMEASURED_JOB

    return {
        "mem_mb": lambda wildcards, threads, attempt: threads
        * cost(wildcards).megabytes_asked(attempt),
        "runtime": lambda wildcards, attempt: minutes_asked(cost(wildcards), attempt),
    }


def minutes_asked(cost, attempt):
    if cost.seconds > 60 * CONFIG.limits.job_minutes and submits_jobs():
        warn_of_the_cap()
    return cost.minutes_asked(attempt, CONFIG.limits.job_minutes)


@cache
def warn_of_the_cap():
    print(
        f"Check: a job may take longer than the {CONFIG.limits.job_minutes} minutes that it may ask"
        " for. Raise `limits.job_minutes` if your partition allows that.",
        file=sys.stderr,
    )


def measured_cost(output, section, *experiments):
    """Scales the job's measured cost by how much more work this config needs than the default."""
    at_defaults = MEASURED_COSTS.get(output.removeprefix("results/"), costs.UNMEASURED_JOB)
    return at_defaults.grown(costs.growth_of(CONFIG.at(section), experiments))


def experiment_resources(rule_name):
    """Returns the resources of the rule of this name, which runs an experiment or a study."""

    def estimate(wildcards):
        own_rule = rule_called(rule_name)
        _, section, _, name = own_rule.params.module.split(".")
        return measured_cost(unprefixed(own_rule.output)[0].format(**wildcards), section, name)

    return resources_for(estimate)
