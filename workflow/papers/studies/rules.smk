# Four studies beyond the papers. They are not in the default build.


rule studies_data_critical_predator:
    input:
        record=rerun_if_stale("studies_data_critical_predator"),
    output:
        "results/studies/critical_predator.nc",
    log:
        "logs/studies/data_critical_predator.log",
    priority: 2
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("studies_data_critical_predator"),
    params:
        **study("critical_predator", "doublet2023", "theta plants.core invasion"),
    shell:
        RUN_SCRIPT


rule studies_critical_predator:
    input:
        "results/studies/critical_predator.nc",
        record=rerun_if_stale("studies_critical_predator"),
    output:
        figure("studies/critical_predator"),
    log:
        "logs/studies/critical_predator.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("studies/critical_predator.py"),
    shell:
        RUN_SCRIPT


rule studies_data_masting_generations:
    input:
        record=rerun_if_stale("studies_data_masting_generations"),
    output:
        "results/studies/masting_generations.nc",
    log:
        "logs/studies/data_masting_generations.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("studies_data_masting_generations"),
    params:
        **study("masting_generations", "doublet2023", "theta mu masting plants.core kernels"),
    shell:
        RUN_SCRIPT


rule studies_masting_generations:
    input:
        "results/studies/masting_generations.nc",
        record=rerun_if_stale("studies_masting_generations"),
    output:
        figure("studies/masting_generations"),
    log:
        "logs/studies/masting_generations.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("studies/masting_generations.py"),
    shell:
        RUN_SCRIPT


rule studies_data_pinning:
    input:
        record=rerun_if_stale("studies_data_pinning"),
    output:
        "results/studies/pinning.nc",
    log:
        "logs/studies/data_pinning.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("studies_data_pinning"),
    params:
        **study(
            "pinning",
            "louvega2013",
            "r q s omega gamma gammas omegas start front_level long_run estimator resolution",
        ),
    shell:
        RUN_SCRIPT


rule studies_pinning:
    input:
        "results/studies/pinning.nc",
        record=rerun_if_stale("studies_pinning"),
    output:
        figure("studies/pinning"),
    log:
        "logs/studies/pinning.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("studies/pinning.py"),
    shell:
        RUN_SCRIPT


rule studies_data_three_components:
    input:
        record=rerun_if_stale("studies_data_three_components"),
    output:
        "results/studies/three_components.nc",
    log:
        "logs/studies/data_three_components.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("studies_data_three_components"),
    params:
        **study(
            "three_components", "kazimierski2018", "alpha r diffusivity r_f k_f k_u tau b numerics"
        ),
    shell:
        RUN_SCRIPT


rule studies_three_components:
    input:
        "results/studies/three_components.nc",
        record=rerun_if_stale("studies_three_components"),
    output:
        figure("studies/three_components"),
    log:
        "logs/studies/three_components.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("studies/three_components.py"),
    shell:
        RUN_SCRIPT
