# Roques et al. (2012): neutral fractions in travelling waves.


rule roques2012_data_fractions:
    input:
        record=rerun_if_stale("roques2012_data_fractions"),
    output:
        "results/roques2012/data/fractions.nc",
    log:
        "logs/roques2012/data_fractions.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("roques2012_data_fractions"),
    params:
        **experiment(
            "roques2012.fractions",
            "rho duration start front_level profile_window pattern_start least_kept resolution",
        ),
    shell:
        RUN_SCRIPT


rule roques2012_data_limits:
    input:
        record=rerun_if_stale("roques2012_data_limits"),
    output:
        "results/roques2012/data/limits.nc",
    log:
        "logs/roques2012/data_limits.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("roques2012_data_limits"),
    params:
        **experiment("roques2012.limits", "rho start limits front_level resolution"),
    shell:
        RUN_SCRIPT


rule roques2012_fig1:
    input:
        "results/roques2012/data/fractions.nc",
        record=rerun_if_stale("roques2012_fig1"),
    output:
        figure("roques2012/fig1"),
    log:
        "logs/roques2012/fig1.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("roques2012/fig1.py"),
    shell:
        RUN_SCRIPT


rule roques2012_fig2:
    input:
        "results/roques2012/data/fractions.nc",
        record=rerun_if_stale("roques2012_fig2"),
    output:
        figure("roques2012/fig2"),
    log:
        "logs/roques2012/fig2.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("roques2012/fig2.py"),
    shell:
        RUN_SCRIPT
