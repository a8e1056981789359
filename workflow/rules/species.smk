# Forecasts for the user's own species. Each family of kernels is a job, unless it is quick.


wildcard_constraints:
    species=SPECIES_NAMES,


rule species_family:
    input:
        species_tables,
        record=rerun_if_stale("species_family"),
    output:
        "results/species/data/{species}/{family,[a-z_2]+}.nc",
    log:
        "logs/species/{species}/{family}.log",
    conda:
        "../../envs/environment.yaml"
    resources:
        **resources_for(family_cost),
    params:
        **script("species/family.py", family_settings),
    shell:
        RUN_SCRIPT


rule species_data:
    input:
        species_tables,
        kernel_fit_files,
        record=rerun_if_stale("species_data"),
    output:
        "results/species/{species}.nc",
        "results/species/{species}.csv",
    log:
        "logs/species/{species}/data.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("species/gather.py", plant_settings),
    shell:
        RUN_SCRIPT


rule species_elasticities:
    input:
        "results/species/{species}.nc",
        record=rerun_if_stale("species_elasticities"),
    output:
        "results/species/{species}_elasticities.csv",
    log:
        "logs/species/{species}/elasticities.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("species/elasticities.py"),
    shell:
        RUN_SCRIPT


rule species_plot:
    input:
        "results/species/{species}.nc",
        record=rerun_if_stale("species_plot"),
    output:
        "results/species/{species}.pdf",
        "results/species/{species}.png",
    log:
        "logs/species/{species}/plot.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("species/plot.py"),
    shell:
        RUN_SCRIPT


rule species_page:
    input:
        data="results/species/{species}.nc",
        picture="results/species/{species}.png",
        record=rerun_if_stale("species_page"),
    output:
        "results/species/{species}.html",
    log:
        "logs/species/{species}/page.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script(
            "species/page.py",
            reads=[
                "report/species/page.html",
                "report/species/model.html",
                "report/picture.html",
                "report/picture.js",
                "report/report.css",
            ],
        ),
    shell:
        RUN_SCRIPT


rule species:
    input:
        species_results,
