# Velazquez-Castro and Eichhorn (2017): ranges of mating and dispersal.

from scripts.velazquez2017.model import SYNDROMES

experiment_rule(
    "velazquez2017_data_mean_field",
    "model/mean_field.py",
    keys="beta mu mus clustering",
    is_local=True,
)
experiment_rule(
    "velazquez2017_data_structure",
    "model/structure.py",
    keys="beta mu mus grid_side short_range neighbourhood settlement pattern",
    is_random=True,
    priority=1,
)
experiment_rule(
    "velazquez2017_data_settlement",
    "model/settlement.py",
    keys="beta mu mus grid_side short_range neighbourhood horizon least_lifetimes precision"
    " settlement",
    is_random=True,
    priority=1,
)

# The lattice runs are shared among jobs. No result depends on how.
BLOCKS = dict.fromkeys(SYNDROMES, 1) | {"shorea": 2}


def piece_of(wildcards):
    syndrome = wildcards.syndrome
    return {"syndrome": syndrome, "block": int(wildcards.block), "blocks": BLOCKS[syndrome]}


experiment_rule(
    "velazquez2017_data_threshold_block",
    "model/thresholds.py",
    keys="beta mu mus grid_side short_range neighbourhood protocol horizon least_lifetimes"
    " precision settlement other_species negligible_beside late_mu ranked_by concurring_in",
    is_random=True,
    priority=2,
    file="thresholds_{syndrome,[a-z]+}_{block,[0-9]+}",
    piece=piece_of,
)
merging_rule(
    "velazquez2017_data_thresholds",
    *(
        f"results/velazquez2017/data/thresholds_{syndrome}_{block}.nc"
        for syndrome, blocks in BLOCKS.items()
        for block in range(blocks)
    ),
)

figure_rule("velazquez2017_fig1", "fig1.py")
figure_rule("velazquez2017_fig2", "fig2.py", "results/velazquez2017/data/mean_field.nc")
figure_rule("velazquez2017_fig3", "fig3.py", "results/velazquez2017/data/mean_field.nc")
figure_rule("velazquez2017_fig4", "fig4.py", "results/velazquez2017/data/thresholds.nc")
figure_rule("velazquez2017_figA1", "figA1.py", "results/velazquez2017/data/structure.nc")
table_rule("velazquez2017_table1", "table1.py")
figure_rule(
    "velazquez2017_finding_barnacle_order",
    "findings/barnacle_order.py",
    thresholds="results/velazquez2017/data/thresholds.nc",
    others="results/velazquez2017/data/settlement.nc",
)
