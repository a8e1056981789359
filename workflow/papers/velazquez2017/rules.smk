# Velazquez-Castro and Eichhorn (2017): ranges of mating and dispersal.

from scripts.velazquez2017.model import SYNDROMES


rule velazquez2017_data_mean_field:
    input:
        record=rerun_if_stale("velazquez2017_data_mean_field"),
    output:
        "results/velazquez2017/data/mean_field.nc",
    log:
        "logs/velazquez2017/data_mean_field.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **experiment("velazquez2017.mean_field", "beta mu mus clustering"),
    shell:
        RUN_SCRIPT


rule velazquez2017_data_structure:
    input:
        record=rerun_if_stale("velazquez2017_data_structure"),
    output:
        "results/velazquez2017/data/structure.nc",
    log:
        "logs/velazquez2017/data_structure.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("velazquez2017_data_structure"),
    params:
        **experiment(
            "velazquez2017.structure",
            "beta mu mus grid_side short_range neighbourhood settlement pattern",
            seed=CONFIG.seed,
        ),
    shell:
        RUN_SCRIPT


rule velazquez2017_data_settlement:
    input:
        record=rerun_if_stale("velazquez2017_data_settlement"),
    output:
        "results/velazquez2017/data/settlement.nc",
    log:
        "logs/velazquez2017/data_settlement.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("velazquez2017_data_settlement"),
    params:
        **experiment(
            "velazquez2017.settlement",
            "beta mu mus grid_side short_range neighbourhood horizon least_lifetimes precision settlement",
            seed=CONFIG.seed,
        ),
    shell:
        RUN_SCRIPT


# The lattice runs are shared among jobs. No result depends on how.
BLOCKS = dict.fromkeys(SYNDROMES, 1) | {"shorea": 2}


rule velazquez2017_data_threshold_block:
    input:
        record=rerun_if_stale("velazquez2017_data_threshold_block"),
    output:
        "results/velazquez2017/data/thresholds_{syndrome,[a-z]+}_{block,[0-9]+}.nc",
    log:
        "logs/velazquez2017/data_thresholds_{syndrome}_{block}.log",
    priority: 2
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("velazquez2017_data_threshold_block"),
    params:
        **experiment(
            "velazquez2017.thresholds",
            "beta mu mus grid_side short_range neighbourhood protocol horizon least_lifetimes precision"
            " settlement other_species negligible_beside late_mu",
            seed=CONFIG.seed,
            piece=lambda wildcards: {
                "syndrome": wildcards.syndrome,
                "block": int(wildcards.block),
                "blocks": BLOCKS[wildcards.syndrome],
            },
        ),
    shell:
        RUN_SCRIPT


rule velazquez2017_data_thresholds:
    input:
        [
            f"results/velazquez2017/data/thresholds_{syndrome}_{block}.nc"
            for syndrome, blocks in BLOCKS.items()
            for block in range(blocks)
        ],
        record=rerun_if_stale("velazquez2017_data_thresholds"),
    output:
        "results/velazquez2017/data/thresholds.nc",
    log:
        "logs/velazquez2017/data_thresholds.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("merge.py"),
    shell:
        RUN_SCRIPT


rule velazquez2017_fig1:
    input:
        record=rerun_if_stale("velazquez2017_fig1"),
    output:
        figure("velazquez2017/fig1"),
    log:
        "logs/velazquez2017/fig1.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("velazquez2017/fig1.py"),
    shell:
        RUN_SCRIPT


rule velazquez2017_fig2:
    input:
        "results/velazquez2017/data/mean_field.nc",
        record=rerun_if_stale("velazquez2017_fig2"),
    output:
        figure("velazquez2017/fig2"),
    log:
        "logs/velazquez2017/fig2.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("velazquez2017/fig2.py"),
    shell:
        RUN_SCRIPT


rule velazquez2017_fig3:
    input:
        "results/velazquez2017/data/mean_field.nc",
        record=rerun_if_stale("velazquez2017_fig3"),
    output:
        figure("velazquez2017/fig3"),
    log:
        "logs/velazquez2017/fig3.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("velazquez2017/fig3.py"),
    shell:
        RUN_SCRIPT


rule velazquez2017_fig4:
    input:
        "results/velazquez2017/data/thresholds.nc",
        record=rerun_if_stale("velazquez2017_fig4"),
    output:
        figure("velazquez2017/fig4"),
    log:
        "logs/velazquez2017/fig4.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("velazquez2017/fig4.py", reads=["claims/velazquez2017.yaml"]),
    shell:
        RUN_SCRIPT


rule velazquez2017_figA1:
    input:
        "results/velazquez2017/data/structure.nc",
        record=rerun_if_stale("velazquez2017_figA1"),
    output:
        figure("velazquez2017/figA1"),
    log:
        "logs/velazquez2017/figA1.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("velazquez2017/figA1.py"),
    shell:
        RUN_SCRIPT


rule velazquez2017_table1:
    input:
        record=rerun_if_stale("velazquez2017_table1"),
    output:
        table("velazquez2017/table1"),
    log:
        "logs/velazquez2017/table1.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("velazquez2017/table1.py"),
    shell:
        RUN_SCRIPT


rule velazquez2017_finding_short_range:
    input:
        "results/velazquez2017/data/thresholds.nc",
        record=rerun_if_stale("velazquez2017_finding_short_range"),
    output:
        figure("velazquez2017/findings/short_range"),
    log:
        "logs/velazquez2017/finding_short_range.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("velazquez2017", "short_range"),
    shell:
        RUN_SCRIPT


rule velazquez2017_finding_barnacle_order:
    input:
        thresholds="results/velazquez2017/data/thresholds.nc",
        others="results/velazquez2017/data/settlement.nc",
        record=rerun_if_stale("velazquez2017_finding_barnacle_order"),
    output:
        figure("velazquez2017/findings/barnacle_order"),
    log:
        "logs/velazquez2017/finding_barnacle_order.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("velazquez2017", "barnacle_order"),
    shell:
        RUN_SCRIPT
