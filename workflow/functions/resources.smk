# What each job asks a cluster for. docs/clusters.md has the method.

from functools import cache as remembered

from snakemake.io import apply_wildcards

from seedwave.pipeline import costs

MEASURED = costs.read_costs(ROOT / "workflow/costs.csv")
# A figure, a table or a check.
LIGHT_JOB = costs.Cost(10, 250)


@remembered
def growth(section, *experiments):
    return costs.growth_of(CONFIG.at(section), experiments)


def estimate(rulename, wildcards):
    declared = workflow.get_rule(rulename)
    script, module = declared.params.get("script"), declared.params.get("module")
    if not workflow.is_main_process:  # it is within its job already
        return LIGHT_JOB
    if script == "sweeps/batch.py":
        return plan_of(wildcards.name).cost_of(int(wildcards.start))
    if script in ("sweeps/gather.py", "sweeps/plot.py"):
        return plan_of(wildcards.name).cost_of_gathering()
    if script == "species/family.py":
        return costs.Cost(20 + 0.03 * CONFIG.species[wildcards.species].resamples, 400)
    if script != "audit/trials.py" and not module:
        return LIGHT_JOB
    name = unprefixed([apply_wildcards(declared.output[0], wildcards)])[0].removeprefix("results/")
    usual = MEASURED.get(name, costs.UNMEASURED_JOB)
    return usual.grown(growth(*module.split(".")[-2:]) if module else growth(wildcards.paper))


def megabytes(wildcards, attempt, rulename):
    return estimate(rulename, wildcards).megabytes_asked(attempt)


def minutes(wildcards, attempt, rulename):
    return estimate(rulename, wildcards).minutes_asked(attempt)


def start_the_longest_first():
    """The short jobs then fill the gaps at the end."""
    for each in own_rules():
        if each.params.get("module"):
            own = (name for name in MEASURED if each.rule.is_producer(RESULTS + name))
            each.rule.priority = max((MEASURED[name].seconds for name in own), default=0)
