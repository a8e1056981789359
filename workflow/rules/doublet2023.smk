# Doublet et al. (2023): seed predation, masting and the sources of seeds.


use rule light as doublet2023_data_kernels with:
    output:
        "results/doublet2023/data/kernels.nc",
    log:
        "logs/doublet2023/data_kernels.log",
    localrule: True
    params:
        **experiment("doublet2023.kernels", "kernels probes.long_distance"),


use rule light as doublet2023_data_allee with:
    output:
        "results/doublet2023/data/allee.nc",
    log:
        "logs/doublet2023/data_allee.log",
    localrule: True
    params:
        **experiment("doublet2023.allee", "theta mu masting plants responses probes.sparse_density"),


use rule light as doublet2023_data_lemmas with:
    output:
        "results/doublet2023/data/lemmas.nc",
    log:
        "logs/doublet2023/data_lemmas.log",
    localrule: True
    params:
        **experiment("doublet2023.lemmas", "theta mu masting longest_period lemma_densities"),


use rule light as doublet2023_data_mixing with:
    output:
        "results/doublet2023/data/mixing.nc",
    log:
        "logs/doublet2023/data_mixing.log",
    localrule: True
    params:
        **experiment(
            "doublet2023.mixing",
            "theta mu masting plants kernels sources extent text_variant"
            " probes.mixing probes.limit probes.past_b probes.around_b probes.far",
        ),


use rule heavy as doublet2023_data_origins with:
    output:
        "results/doublet2023/data/origins.nc",
    log:
        "logs/doublet2023/data_origins.log",
    params:
        **experiment(
            "doublet2023.origins",
            "theta mu masting plants kernels extent text_variant probes.near probes.far",
        ),


use rule heavy as doublet2023_data_predators with:
    output:
        "results/doublet2023/data/predators.nc",
    log:
        "logs/doublet2023/data_predators.log",
    params:
        **experiment("doublet2023.predators", "theta plants.core predator_diffusion invasion"),


use rule light as doublet2023_fig1 with:
    input:
        "results/doublet2023/data/allee.nc",
    output:
        figure("doublet2023/fig1"),
    log:
        "logs/doublet2023/fig1.log",
    localrule: True
    params:
        **script("doublet2023/fig1.py"),


use rule light as doublet2023_fig2 with:
    input:
        "results/doublet2023/data/kernels.nc",
    output:
        figure("doublet2023/fig2"),
    log:
        "logs/doublet2023/fig2.log",
    localrule: True
    params:
        **script("doublet2023/fig2.py"),


use rule light as doublet2023_fig3 with:
    input:
        "results/doublet2023/data/allee.nc",
    output:
        figure("doublet2023/fig3"),
    log:
        "logs/doublet2023/fig3.log",
    localrule: True
    params:
        **script("doublet2023/fig3.py"),


use rule light as doublet2023_fig4 with:
    input:
        "results/doublet2023/data/mixing.nc",
    output:
        figure("doublet2023/fig4"),
    log:
        "logs/doublet2023/fig4.log",
    localrule: True
    params:
        **script("doublet2023/fig4.py"),


use rule light as doublet2023_fig5 with:
    input:
        "results/doublet2023/data/origins.nc",
    output:
        figure("doublet2023/fig5"),
    log:
        "logs/doublet2023/fig5.log",
    localrule: True
    params:
        **script("doublet2023/fig5.py"),


use rule light as doublet2023_fig6 with:
    input:
        "results/doublet2023/data/mixing.nc",
    output:
        figure("doublet2023/fig6"),
    log:
        "logs/doublet2023/fig6.log",
    localrule: True
    params:
        **script("doublet2023/fig6.py"),


use rule light as doublet2023_fig7 with:
    input:
        "results/doublet2023/data/origins.nc",
    output:
        figure("doublet2023/fig7"),
    log:
        "logs/doublet2023/fig7.log",
    localrule: True
    params:
        **script("doublet2023/fig7.py"),


use rule light as doublet2023_fig8 with:
    input:
        "results/doublet2023/data/predators.nc",
    output:
        figure("doublet2023/fig8"),
    log:
        "logs/doublet2023/fig8.log",
    localrule: True
    params:
        **script("doublet2023/fig8.py"),


use rule light as doublet2023_lemmas with:
    input:
        "results/doublet2023/data/lemmas.nc",
    output:
        figure("doublet2023/lemmas"),
    log:
        "logs/doublet2023/lemmas.log",
    localrule: True
    params:
        **script("doublet2023/lemmas.py"),


use rule light as doublet2023_finding_core_reach with:
    input:
        "results/doublet2023/data/origins.nc",
    output:
        figure("doublet2023/findings/core_reach"),
    log:
        "logs/doublet2023/finding_core_reach.log",
    localrule: True
    params:
        **picture("doublet2023", "core_reach"),


use rule light as doublet2023_finding_masting_lag with:
    input:
        "results/doublet2023/data/origins.nc",
    output:
        figure("doublet2023/findings/masting_lag"),
    log:
        "logs/doublet2023/finding_masting_lag.log",
    localrule: True
    params:
        **picture("doublet2023", "masting_lag"),


use rule light as doublet2023_finding_barren_years with:
    input:
        "results/doublet2023/data/allee.nc",
    output:
        figure("doublet2023/findings/barren_years"),
    log:
        "logs/doublet2023/finding_barren_years.log",
    localrule: True
    params:
        **picture("doublet2023", "barren_years"),


use rule light as doublet2023_finding_masting_share with:
    input:
        "results/doublet2023/data/mixing.nc",
    output:
        figure("doublet2023/findings/masting_share"),
    log:
        "logs/doublet2023/finding_masting_share.log",
    localrule: True
    params:
        **picture("doublet2023", "masting_share"),


use rule light as doublet2023_finding_proportional_masting with:
    input:
        "results/doublet2023/data/allee.nc",
    output:
        figure("doublet2023/findings/proportional_masting"),
    log:
        "logs/doublet2023/finding_proportional_masting.log",
    localrule: True
    params:
        **picture("doublet2023", "proportional_masting"),


use rule light as doublet2023_finding_mean_crop with:
    input:
        "results/doublet2023/data/allee.nc",
    output:
        figure("doublet2023/findings/mean_crop"),
    log:
        "logs/doublet2023/finding_mean_crop.log",
    localrule: True
    params:
        **picture("doublet2023", "mean_crop"),
