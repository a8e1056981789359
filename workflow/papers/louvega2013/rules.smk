# Lou Vega (2013): kernels made by animals, and pulsed invasions.


rule louvega2013_data_line_kernels:
    input:
        record=rerun_if_stale("louvega2013_data_line_kernels"),
    output:
        "results/louvega2013/data/line_kernels.nc",
    log:
        "logs/louvega2013/data_line_kernels.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **experiment("louvega2013.line_kernels", "kernels peaks"),
    shell:
        RUN_SCRIPT


rule louvega2013_data_plane_kernel:
    input:
        record=rerun_if_stale("louvega2013_data_plane_kernel"),
    output:
        "results/louvega2013/data/plane_kernel.nc",
    log:
        "logs/louvega2013/data_plane_kernel.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **experiment("louvega2013.plane_kernel", "kernels"),
    shell:
        RUN_SCRIPT


rule louvega2013_data_growth:
    input:
        record=rerun_if_stale("louvega2013_data_growth"),
    output:
        "results/louvega2013/data/growth.nc",
    log:
        "logs/louvega2013/data_growth.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **experiment("louvega2013.growth", "r q s allee_strengths"),
    shell:
        RUN_SCRIPT


rule louvega2013_data_invasion:
    input:
        record=rerun_if_stale("louvega2013_data_invasion"),
    output:
        "results/louvega2013/data/invasion.nc",
    log:
        "logs/louvega2013/data_invasion.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("louvega2013_data_invasion"),
    params:
        **experiment(
            "louvega2013.invasion",
            "r q s omega gamma gammas omegas start front_level resolution allee_strengths"
            " generations earlier_snapshot later_snapshot probe pulses",
        ),
    shell:
        RUN_SCRIPT


rule louvega2013_data_pulses:
    input:
        record=rerun_if_stale("louvega2013_data_pulses"),
    output:
        "results/louvega2013/data/pulses.nc",
    log:
        "logs/louvega2013/data_pulses.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("louvega2013_data_pulses"),
    params:
        **experiment(
            "louvega2013.pulses",
            "r q s omega gamma start front_level resolution gammas omegas allee_strengths"
            " generations earlier_snapshot later_snapshot pulses",
        ),
    shell:
        RUN_SCRIPT


rule louvega2013_data_periodic_wave:
    input:
        record=rerun_if_stale("louvega2013_data_periodic_wave"),
    output:
        "results/louvega2013/data/periodic_wave.nc",
    log:
        "logs/louvega2013/data_periodic_wave.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("louvega2013_data_periodic_wave"),
    params:
        **experiment(
            "louvega2013.periodic_wave",
            "r q s omega gamma start front_level resolution long_run pulses.shape_reach",
        ),
    shell:
        RUN_SCRIPT


rule louvega2013_data_speeds:
    input:
        record=rerun_if_stale("louvega2013_data_speeds"),
    output:
        "results/louvega2013/data/speeds.nc",
    log:
        "logs/louvega2013/data_speeds.log",
    priority: 2
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("louvega2013_data_speeds"),
    params:
        **experiment(
            "louvega2013.speeds",
            "r q s omega gamma gammas omegas start front_level resolution long_run estimator",
        ),
    shell:
        RUN_SCRIPT


rule louvega2013_fig1_1:
    input:
        "results/louvega2013/data/line_kernels.nc",
        record=rerun_if_stale("louvega2013_fig1_1"),
    output:
        figure("louvega2013/fig1_1"),
    log:
        "logs/louvega2013/fig1_1.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig1_1.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig1_2:
    input:
        "results/louvega2013/data/line_kernels.nc",
        record=rerun_if_stale("louvega2013_fig1_2"),
    output:
        figure("louvega2013/fig1_2"),
    log:
        "logs/louvega2013/fig1_2.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig1_2.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig1_3:
    input:
        "results/louvega2013/data/line_kernels.nc",
        record=rerun_if_stale("louvega2013_fig1_3"),
    output:
        figure("louvega2013/fig1_3"),
    log:
        "logs/louvega2013/fig1_3.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig1_3.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig1_4:
    input:
        "results/louvega2013/data/line_kernels.nc",
        record=rerun_if_stale("louvega2013_fig1_4"),
    output:
        figure("louvega2013/fig1_4"),
    log:
        "logs/louvega2013/fig1_4.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig1_4.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig1_5:
    input:
        "results/louvega2013/data/line_kernels.nc",
        record=rerun_if_stale("louvega2013_fig1_5"),
    output:
        figure("louvega2013/fig1_5"),
    log:
        "logs/louvega2013/fig1_5.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig1_5.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig1_6:
    input:
        "results/louvega2013/data/plane_kernel.nc",
        record=rerun_if_stale("louvega2013_fig1_6"),
    output:
        figure("louvega2013/fig1_6"),
    log:
        "logs/louvega2013/fig1_6.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig1_6.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig1_7:
    input:
        "results/louvega2013/data/plane_kernel.nc",
        record=rerun_if_stale("louvega2013_fig1_7"),
    output:
        figure("louvega2013/fig1_7"),
    log:
        "logs/louvega2013/fig1_7.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig1_7.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig1_8:
    input:
        "results/louvega2013/data/line_kernels.nc",
        record=rerun_if_stale("louvega2013_fig1_8"),
    output:
        figure("louvega2013/fig1_8"),
    log:
        "logs/louvega2013/fig1_8.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig1_8.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig1_9:
    input:
        "results/louvega2013/data/plane_kernel.nc",
        record=rerun_if_stale("louvega2013_fig1_9"),
    output:
        figure("louvega2013/fig1_9"),
    log:
        "logs/louvega2013/fig1_9.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig1_9.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_1:
    input:
        record=rerun_if_stale("louvega2013_fig2_1"),
    output:
        figure("louvega2013/fig2_1"),
    log:
        "logs/louvega2013/fig2_1.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_1.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_2:
    input:
        "results/louvega2013/data/growth.nc",
        record=rerun_if_stale("louvega2013_fig2_2"),
    output:
        figure("louvega2013/fig2_2"),
    log:
        "logs/louvega2013/fig2_2.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_2.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_3:
    input:
        "results/louvega2013/data/growth.nc",
        record=rerun_if_stale("louvega2013_fig2_3"),
    output:
        figure("louvega2013/fig2_3"),
    log:
        "logs/louvega2013/fig2_3.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_3.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_4:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_4"),
    output:
        figure("louvega2013/fig2_4"),
    log:
        "logs/louvega2013/fig2_4.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_4.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_5:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_5"),
    output:
        figure("louvega2013/fig2_5"),
    log:
        "logs/louvega2013/fig2_5.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_5.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_6:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_6"),
    output:
        figure("louvega2013/fig2_6"),
    log:
        "logs/louvega2013/fig2_6.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_6.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_7:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_7"),
    output:
        figure("louvega2013/fig2_7"),
    log:
        "logs/louvega2013/fig2_7.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_7.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_8:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_8"),
    output:
        figure("louvega2013/fig2_8"),
    log:
        "logs/louvega2013/fig2_8.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_8.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_9:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_9"),
    output:
        figure("louvega2013/fig2_9"),
    log:
        "logs/louvega2013/fig2_9.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_9.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_10:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_10"),
    output:
        figure("louvega2013/fig2_10"),
    log:
        "logs/louvega2013/fig2_10.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_10.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_11:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_11"),
    output:
        figure("louvega2013/fig2_11"),
    log:
        "logs/louvega2013/fig2_11.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_11.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_12:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_12"),
    output:
        figure("louvega2013/fig2_12"),
    log:
        "logs/louvega2013/fig2_12.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_12.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_13:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_13"),
    output:
        figure("louvega2013/fig2_13"),
    log:
        "logs/louvega2013/fig2_13.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_13.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_fig2_14:
    input:
        "results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_fig2_14"),
    output:
        figure("louvega2013/fig2_14"),
    log:
        "logs/louvega2013/fig2_14.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/fig2_14.py"),
    shell:
        RUN_SCRIPT


rule louvega2013_table2_1:
    input:
        "results/louvega2013/data/speeds.nc",
        record=rerun_if_stale("louvega2013_table2_1"),
    output:
        table("louvega2013/table2_1"),
    log:
        "logs/louvega2013/table2_1.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("louvega2013/table2_1.py", reads=["claims/louvega2013.yaml"]),
    shell:
        RUN_SCRIPT


rule louvega2013_finding_cause_of_pulses:
    input:
        "results/louvega2013/data/pulses.nc",
        record=rerun_if_stale("louvega2013_finding_cause_of_pulses"),
    output:
        figure("louvega2013/findings/cause_of_pulses"),
    log:
        "logs/louvega2013/finding_cause_of_pulses.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("louvega2013", "cause_of_pulses"),
    shell:
        RUN_SCRIPT


rule louvega2013_finding_speed_table:
    input:
        "results/louvega2013/data/speeds.nc",
        record=rerun_if_stale("louvega2013_finding_speed_table"),
    output:
        figure("louvega2013/findings/speed_table"),
    log:
        "logs/louvega2013/finding_speed_table.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("louvega2013", "speed_table"),
    shell:
        RUN_SCRIPT


rule louvega2013_finding_survival_condition:
    input:
        "results/louvega2013/data/growth.nc",
        record=rerun_if_stale("louvega2013_finding_survival_condition"),
    output:
        figure("louvega2013/findings/survival_condition"),
    log:
        "logs/louvega2013/finding_survival_condition.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("louvega2013", "survival_condition"),
    shell:
        RUN_SCRIPT


rule louvega2013_finding_periodic_wave:
    input:
        wave="results/louvega2013/data/periodic_wave.nc",
        invasion="results/louvega2013/data/invasion.nc",
        record=rerun_if_stale("louvega2013_finding_periodic_wave"),
    output:
        figure("louvega2013/findings/periodic_wave"),
    log:
        "logs/louvega2013/finding_periodic_wave.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("louvega2013", "periodic_wave"),
    shell:
        RUN_SCRIPT
