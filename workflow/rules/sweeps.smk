# The user's sweeps. Finished batches outlive an interruption, and are deleted once gathered.


wildcard_constraints:
    name=SWEEP_NAMES,


# Gathers the values that earlier runs have computed, and writes down the points of each batch.
rule sweep_plan:
    input:
        record=rerun_if_stale("sweep_plan"),
    output:
        temp("results/sweeps/batches/{name}/plan.json"),
    log:
        "logs/sweeps/{name}/plan.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("sweeps/plan.py", plan_settings, sweep_modules, paper=swept_paper),
    shell:
        RUN_SCRIPT


rule sweep_batch:
    input:
        "results/sweeps/batches/{name}/plan.json",
        record=rerun_if_stale("sweep_batch"),
    output:
        temp("results/sweeps/batches/{name}/{batch,[0-9]+}.nc"),
    log:
        "logs/sweeps/{name}/batch_{batch}.log",
    conda:
        "../../envs/environment.yaml"
    threads: batch_cores
    resources:
        **resources_for(batch_cost),
    params:
        **script("sweeps/batch.py"),
    shell:
        RUN_SCRIPT_ON_CORES


rule sweep_data:
    input:
        sweep_batches,
        plan="results/sweeps/batches/{name}/plan.json",
        record=rerun_if_stale("sweep_data"),
    output:
        "results/sweeps/{name}.nc",
        "results/sweeps/{name}.csv",
        "results/provenance/sweeps/{name}.values.nc",
    log:
        "logs/sweeps/{name}/data.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    resources:
        **resources_for(gathering_cost),
    params:
        **script(
            "sweeps/gather.py",
            design_settings,
            sweep_modules,
            has_temporary_inputs=True,
            paper=swept_paper,
        ),
    shell:
        RUN_SCRIPT


rule sweep_plot:
    input:
        "results/sweeps/{name}.nc",
        record=rerun_if_stale("sweep_plot"),
    output:
        "results/sweeps/{name}.pdf",
        "results/sweeps/{name}.png",
    log:
        "logs/sweeps/{name}/plot.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("sweeps/plot.py"),
    shell:
        RUN_SCRIPT


rule sweeps:
    input:
        sweep_results,
