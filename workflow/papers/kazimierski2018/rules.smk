# Kazimierski et al. (2018): seeds that animals deposit after a delay.


rule kazimierski2018_data_theory:
    input:
        record=rerun_if_stale("kazimierski2018_data_theory"),
    output:
        "results/kazimierski2018/data/theory.nc",
    log:
        "logs/kazimierski2018/data_theory.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **experiment(
            "kazimierski2018.theory",
            "alpha r diffusivity theory_diffusivity tau taus probes.long_delay probes.short_delay",
        ),
    shell:
        RUN_SCRIPT


rule kazimierski2018_data_one_component:
    input:
        record=rerun_if_stale("kazimierski2018_data_one_component"),
    output:
        "results/kazimierski2018/data/one_component.nc",
    log:
        "logs/kazimierski2018/data_one_component.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("kazimierski2018_data_one_component"),
    params:
        **experiment(
            "kazimierski2018.one_component",
            "alpha r diffusivity tau taus numerics probes.trailing_level probes.leading_level",
        ),
    shell:
        RUN_SCRIPT


rule kazimierski2018_data_homogeneous:
    input:
        record=rerun_if_stale("kazimierski2018_data_homogeneous"),
    output:
        "results/kazimierski2018/data/homogeneous.nc",
    log:
        "logs/kazimierski2018/data_homogeneous.log",
    priority: 2
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("kazimierski2018_data_homogeneous"),
    params:
        **experiment(
            "kazimierski2018.homogeneous",
            "alpha r diffusivity r_f k_f k_u tau b numerics taus bs probes.small_b"
            " delayed_ripening",
        ),
    shell:
        RUN_SCRIPT


rule kazimierski2018_data_heterogeneous:
    input:
        record=rerun_if_stale("kazimierski2018_data_heterogeneous"),
    output:
        "results/kazimierski2018/data/heterogeneous.nc",
    log:
        "logs/kazimierski2018/data_heterogeneous.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("kazimierski2018_data_heterogeneous"),
    params:
        **experiment(
            "kazimierski2018.heterogeneous",
            "alpha r diffusivity r_f k_f k_u tau b numerics taus bs delayed_ripening",
        ),
    shell:
        RUN_SCRIPT


rule kazimierski2018_data_delayed_ripening:
    input:
        record=rerun_if_stale("kazimierski2018_data_delayed_ripening"),
    output:
        "results/kazimierski2018/data/delayed_ripening.nc",
    log:
        "logs/kazimierski2018/data_delayed_ripening.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("kazimierski2018_data_delayed_ripening"),
    params:
        **experiment(
            "kazimierski2018.delayed_ripening",
            "alpha r diffusivity r_f k_f k_u tau b numerics taus bs",
        ),
    shell:
        RUN_SCRIPT


rule kazimierski2018_data_germination:
    input:
        record=rerun_if_stale("kazimierski2018_data_germination"),
    output:
        "results/kazimierski2018/data/germination.nc",
    log:
        "logs/kazimierski2018/data_germination.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("kazimierski2018_data_germination"),
    params:
        **experiment(
            "kazimierski2018.germination", "alpha r diffusivity r_f k_f k_u tau b numerics taus g"
        ),
    shell:
        RUN_SCRIPT


rule kazimierski2018_data_scan:
    input:
        record=rerun_if_stale("kazimierski2018_data_scan"),
    output:
        "results/kazimierski2018/data/scan.nc",
    log:
        "logs/kazimierski2018/data_scan.log",
    priority: 2
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("kazimierski2018_data_scan"),
    params:
        **experiment(
            "kazimierski2018.scan",
            "alpha r diffusivity r_f k_f k_u tau b numerics scan delayed_ripening"
            " probes.carried_level probes.fruit_level probes.later probes.lag_between",
        ),
    shell:
        RUN_SCRIPT


rule kazimierski2018_fig1:
    input:
        record=rerun_if_stale("kazimierski2018_fig1"),
    output:
        figure("kazimierski2018/fig1"),
    log:
        "logs/kazimierski2018/fig1.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("kazimierski2018/fig1.py"),
    shell:
        RUN_SCRIPT


rule kazimierski2018_fig2:
    input:
        "results/kazimierski2018/data/theory.nc",
        record=rerun_if_stale("kazimierski2018_fig2"),
    output:
        figure("kazimierski2018/fig2"),
    log:
        "logs/kazimierski2018/fig2.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("kazimierski2018/fig2.py"),
    shell:
        RUN_SCRIPT


rule kazimierski2018_fig3:
    input:
        theory="results/kazimierski2018/data/theory.nc",
        simulated="results/kazimierski2018/data/one_component.nc",
        record=rerun_if_stale("kazimierski2018_fig3"),
    output:
        figure("kazimierski2018/fig3"),
    log:
        "logs/kazimierski2018/fig3.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("kazimierski2018/fig3.py"),
    shell:
        RUN_SCRIPT


rule kazimierski2018_fig4:
    input:
        two_components="results/kazimierski2018/data/homogeneous.nc",
        one_component="results/kazimierski2018/data/one_component.nc",
        record=rerun_if_stale("kazimierski2018_fig4"),
    output:
        figure("kazimierski2018/fig4"),
    log:
        "logs/kazimierski2018/fig4.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("kazimierski2018/fig4.py"),
    shell:
        RUN_SCRIPT


rule kazimierski2018_fig5:
    input:
        printed="results/kazimierski2018/data/heterogeneous.nc",
        delayed="results/kazimierski2018/data/delayed_ripening.nc",
        record=rerun_if_stale("kazimierski2018_fig5"),
    output:
        figure("kazimierski2018/fig5"),
    log:
        "logs/kazimierski2018/fig5.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("kazimierski2018/fig5.py"),
    shell:
        RUN_SCRIPT


rule kazimierski2018_finding_delay_reversal:
    input:
        printed="results/kazimierski2018/data/heterogeneous.nc",
        delayed="results/kazimierski2018/data/delayed_ripening.nc",
        record=rerun_if_stale("kazimierski2018_finding_delay_reversal"),
    output:
        figure("kazimierski2018/findings/delay_reversal"),
    log:
        "logs/kazimierski2018/finding_delay_reversal.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("kazimierski2018", "delay_reversal"),
    shell:
        RUN_SCRIPT
