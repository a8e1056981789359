# Velazquez-Castro and Eichhorn (2017): ranges of mating and dispersal.

from seedwave.models.velazquez2017 import SYNDROMES


use rule light as velazquez2017_data_mean_field with:
    output:
        "results/velazquez2017/data/mean_field.nc",
    log:
        "logs/velazquez2017/data_mean_field.log",
    localrule: True
    params:
        **experiment("velazquez2017.mean_field", "beta mu mus clustering"),


use rule heavy as velazquez2017_data_structure with:
    output:
        "results/velazquez2017/data/structure.nc",
    log:
        "logs/velazquez2017/data_structure.log",
    params:
        **experiment(
            "velazquez2017.structure",
            "beta mu mus grid_side short_range settlement pattern",
            seed=CONFIG.seed,
        ),


use rule heavy as velazquez2017_data_settlement with:
    output:
        "results/velazquez2017/data/settlement.nc",
    log:
        "logs/velazquez2017/data_settlement.log",
    params:
        **experiment(
            "velazquez2017.settlement",
            "beta mu mus grid_side short_range horizon least_lifetimes precision settlement",
            seed=CONFIG.seed,
        ),


# The lattice runs are shared among jobs. No result depends on how.
BLOCKS = dict.fromkeys(SYNDROMES, 1) | {"shorea": 2}


use rule heavy as velazquez2017_data_threshold_block with:
    output:
        "results/velazquez2017/data/thresholds_{syndrome,[a-z]+}_{block,[0-9]+}.nc",
    log:
        "logs/velazquez2017/data_thresholds_{syndrome}_{block}.log",
    params:
        **experiment(
            "velazquez2017.thresholds",
            "beta mu mus grid_side short_range protocol horizon least_lifetimes precision"
            " settlement other_species negligible_beside late_mu",
            seed=CONFIG.seed,
            piece=lambda wildcards: {
                "syndrome": wildcards.syndrome,
                "block": int(wildcards.block),
                "blocks": BLOCKS[wildcards.syndrome],
            },
        ),


use rule light as velazquez2017_data_thresholds with:
    input:
        [
            f"results/velazquez2017/data/thresholds_{syndrome}_{block}.nc"
            for syndrome, blocks in BLOCKS.items()
            for block in range(blocks)
        ],
    output:
        "results/velazquez2017/data/thresholds.nc",
    log:
        "logs/velazquez2017/data_thresholds.log",
    localrule: True
    params:
        **script("merge.py"),


use rule light as velazquez2017_fig1 with:
    output:
        figure("velazquez2017/fig1"),
    log:
        "logs/velazquez2017/fig1.log",
    localrule: True
    params:
        **script("velazquez2017/fig1.py"),


use rule light as velazquez2017_fig2 with:
    input:
        "results/velazquez2017/data/mean_field.nc",
    output:
        figure("velazquez2017/fig2"),
    log:
        "logs/velazquez2017/fig2.log",
    localrule: True
    params:
        **script("velazquez2017/fig2.py"),


use rule light as velazquez2017_fig3 with:
    input:
        "results/velazquez2017/data/mean_field.nc",
    output:
        figure("velazquez2017/fig3"),
    log:
        "logs/velazquez2017/fig3.log",
    localrule: True
    params:
        **script("velazquez2017/fig3.py"),


use rule light as velazquez2017_fig4 with:
    input:
        "results/velazquez2017/data/thresholds.nc",
    output:
        figure("velazquez2017/fig4"),
    log:
        "logs/velazquez2017/fig4.log",
    localrule: True
    params:
        **script("velazquez2017/fig4.py", reads=["claims/velazquez2017.yaml"]),


use rule light as velazquez2017_figA1 with:
    input:
        "results/velazquez2017/data/structure.nc",
    output:
        figure("velazquez2017/figA1"),
    log:
        "logs/velazquez2017/figA1.log",
    localrule: True
    params:
        **script("velazquez2017/figA1.py"),


use rule light as velazquez2017_table1 with:
    output:
        table("velazquez2017/table1"),
    log:
        "logs/velazquez2017/table1.log",
    localrule: True
    params:
        **script("velazquez2017/table1.py"),


use rule light as velazquez2017_finding_barnacle_order with:
    input:
        thresholds="results/velazquez2017/data/thresholds.nc",
        others="results/velazquez2017/data/settlement.nc",
    output:
        figure("velazquez2017/findings/barnacle_order"),
    log:
        "logs/velazquez2017/finding_barnacle_order.log",
    localrule: True
    params:
        **picture("velazquez2017", "barnacle_order"),
