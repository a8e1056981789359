# Doublet et al. (2023): seed predation, masting and the sources of seeds.

experiment_rule(
    "doublet2023_data_kernels",
    "model/kernels.py",
    keys="kernels probes.long_distance",
    is_local=True,
)
experiment_rule(
    "doublet2023_data_allee",
    "model/allee.py",
    keys="theta mu masting plants responses probes.sparse_density",
    is_local=True,
)
experiment_rule(
    "doublet2023_data_lemmas",
    "model/lemmas.py",
    keys="theta mu masting longest_period lemma_densities",
    is_local=True,
)
experiment_rule(
    "doublet2023_data_mixing",
    "model/mixing.py",
    keys="theta mu masting plants kernels sources extent text_variant probes.mixing probes.limit"
    " probes.past_b probes.dip probes.around_b probes.far",
    is_local=True,
)
experiment_rule(
    "doublet2023_data_origins",
    "model/origins.py",
    keys="theta mu masting plants kernels extent text_variant probes.near probes.far"
    " probes.likeness",
    priority=1,
)
experiment_rule(
    "doublet2023_data_predators",
    "model/predators.py",
    keys="theta plants.core predator_diffusion invasion",
    priority=1,
)

figure_rule("doublet2023_fig1", "fig1.py", "results/doublet2023/data/allee.nc")
figure_rule("doublet2023_fig2", "fig2.py", "results/doublet2023/data/kernels.nc")
figure_rule("doublet2023_fig3", "fig3.py", "results/doublet2023/data/allee.nc")
figure_rule("doublet2023_fig4", "fig4.py", "results/doublet2023/data/mixing.nc")
figure_rule("doublet2023_fig5", "fig5.py", "results/doublet2023/data/origins.nc")
figure_rule("doublet2023_fig6", "fig6.py", "results/doublet2023/data/mixing.nc")
figure_rule("doublet2023_fig7", "fig7.py", "results/doublet2023/data/origins.nc")
figure_rule("doublet2023_fig8", "fig8.py", "results/doublet2023/data/predators.nc")
figure_rule("doublet2023_lemmas", "lemmas.py", "results/doublet2023/data/lemmas.nc")
figure_rule(
    "doublet2023_finding_core_reach",
    "findings/core_reach.py",
    "results/doublet2023/data/origins.nc",
)
figure_rule(
    "doublet2023_finding_masting_lag",
    "findings/masting_lag.py",
    "results/doublet2023/data/origins.nc",
)
figure_rule(
    "doublet2023_finding_barren_years",
    "findings/barren_years.py",
    "results/doublet2023/data/allee.nc",
)
figure_rule(
    "doublet2023_finding_masting_share",
    "findings/masting_share.py",
    "results/doublet2023/data/mixing.nc",
)
figure_rule(
    "doublet2023_finding_proportional_masting",
    "findings/proportional_masting.py",
    "results/doublet2023/data/allee.nc",
)
figure_rule(
    "doublet2023_finding_mean_crop",
    "findings/mean_crop.py",
    "results/doublet2023/data/allee.nc",
)
figure_rule(
    "doublet2023_finding_blunt_kernel_dip",
    "findings/blunt_kernel_dip.py",
    "results/doublet2023/data/mixing.nc",
)
figure_rule(
    "doublet2023_finding_blunt_kernel_tail",
    "findings/blunt_kernel_tail.py",
    "results/doublet2023/data/kernels.nc",
)
