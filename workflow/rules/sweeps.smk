# The user's sweeps. Finished batches outlive an interruption, and go once they are gathered.


wildcard_constraints:
    name=SWEEP_NAMES,


use rule heavy as sweep_batch with:
    output:
        temp("results/sweeps/batches/{name}/{start,[0-9]+}.nc"),
    log:
        "logs/sweeps/{name}/batch_{start}.log",
    params:
        **script("sweeps/batch.py", batch_settings, sweep_modules),


use rule light as sweep_data with:
    input:
        sweep_batches,
    output:
        "results/sweeps/{name}.nc",
        "results/sweeps/{name}.csv",
        "results/provenance/sweeps/{name}.values.nc",
    log:
        "logs/sweeps/{name}/data.log",
    localrule: True
    params:
        **script("sweeps/gather.py", sweep_settings, sweep_modules, consumes=True),


use rule light as sweep_plot with:
    input:
        "results/sweeps/{name}.nc",
    output:
        "results/sweeps/{name}.pdf",
        "results/sweeps/{name}.png",
    log:
        "logs/sweeps/{name}/plot.log",
    localrule: True
    params:
        **script("sweeps/plot.py"),


rule sweeps:
    input:
        sweep_results,
