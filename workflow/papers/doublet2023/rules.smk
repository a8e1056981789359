# Doublet et al. (2023): seed predation, masting and the sources of seeds.


rule doublet2023_data_kernels:
    input:
        record=rerun_if_stale("doublet2023_data_kernels"),
    output:
        "results/doublet2023/data/kernels.nc",
    log:
        "logs/doublet2023/data_kernels.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **experiment("doublet2023.kernels", "kernels probes.long_distance"),
    shell:
        RUN_SCRIPT


rule doublet2023_data_allee:
    input:
        record=rerun_if_stale("doublet2023_data_allee"),
    output:
        "results/doublet2023/data/allee.nc",
    log:
        "logs/doublet2023/data_allee.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **experiment("doublet2023.allee", "theta mu masting plants responses probes.sparse_density"),
    shell:
        RUN_SCRIPT


rule doublet2023_data_lemmas:
    input:
        record=rerun_if_stale("doublet2023_data_lemmas"),
    output:
        "results/doublet2023/data/lemmas.nc",
    log:
        "logs/doublet2023/data_lemmas.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **experiment("doublet2023.lemmas", "theta mu masting longest_period lemma_densities"),
    shell:
        RUN_SCRIPT


rule doublet2023_data_mixing:
    input:
        record=rerun_if_stale("doublet2023_data_mixing"),
    output:
        "results/doublet2023/data/mixing.nc",
    log:
        "logs/doublet2023/data_mixing.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **experiment(
            "doublet2023.mixing",
            "theta mu masting plants kernels sources extent text_variant"
            " probes.mixing probes.limit probes.past_b probes.dip probes.around_b probes.far",
        ),
    shell:
        RUN_SCRIPT


rule doublet2023_data_origins:
    input:
        record=rerun_if_stale("doublet2023_data_origins"),
    output:
        "results/doublet2023/data/origins.nc",
    log:
        "logs/doublet2023/data_origins.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("doublet2023_data_origins"),
    params:
        **experiment(
            "doublet2023.origins",
            "theta mu masting plants kernels extent text_variant"
            " probes.near probes.far probes.likeness",
        ),
    shell:
        RUN_SCRIPT


rule doublet2023_data_predators:
    input:
        record=rerun_if_stale("doublet2023_data_predators"),
    output:
        "results/doublet2023/data/predators.nc",
    log:
        "logs/doublet2023/data_predators.log",
    priority: 1
    conda:
        "../../envs/environment.yaml"
    resources:
        **experiment_resources("doublet2023_data_predators"),
    params:
        **experiment("doublet2023.predators", "theta plants.core predator_diffusion invasion"),
    shell:
        RUN_SCRIPT


rule doublet2023_fig1:
    input:
        "results/doublet2023/data/allee.nc",
        record=rerun_if_stale("doublet2023_fig1"),
    output:
        figure("doublet2023/fig1"),
    log:
        "logs/doublet2023/fig1.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("doublet2023/fig1.py"),
    shell:
        RUN_SCRIPT


rule doublet2023_fig2:
    input:
        "results/doublet2023/data/kernels.nc",
        record=rerun_if_stale("doublet2023_fig2"),
    output:
        figure("doublet2023/fig2"),
    log:
        "logs/doublet2023/fig2.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("doublet2023/fig2.py"),
    shell:
        RUN_SCRIPT


rule doublet2023_fig3:
    input:
        "results/doublet2023/data/allee.nc",
        record=rerun_if_stale("doublet2023_fig3"),
    output:
        figure("doublet2023/fig3"),
    log:
        "logs/doublet2023/fig3.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("doublet2023/fig3.py"),
    shell:
        RUN_SCRIPT


rule doublet2023_fig4:
    input:
        "results/doublet2023/data/mixing.nc",
        record=rerun_if_stale("doublet2023_fig4"),
    output:
        figure("doublet2023/fig4"),
    log:
        "logs/doublet2023/fig4.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("doublet2023/fig4.py"),
    shell:
        RUN_SCRIPT


rule doublet2023_fig5:
    input:
        "results/doublet2023/data/origins.nc",
        record=rerun_if_stale("doublet2023_fig5"),
    output:
        figure("doublet2023/fig5"),
    log:
        "logs/doublet2023/fig5.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("doublet2023/fig5.py"),
    shell:
        RUN_SCRIPT


rule doublet2023_fig6:
    input:
        "results/doublet2023/data/mixing.nc",
        record=rerun_if_stale("doublet2023_fig6"),
    output:
        figure("doublet2023/fig6"),
    log:
        "logs/doublet2023/fig6.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("doublet2023/fig6.py"),
    shell:
        RUN_SCRIPT


rule doublet2023_fig7:
    input:
        "results/doublet2023/data/origins.nc",
        record=rerun_if_stale("doublet2023_fig7"),
    output:
        figure("doublet2023/fig7"),
    log:
        "logs/doublet2023/fig7.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("doublet2023/fig7.py"),
    shell:
        RUN_SCRIPT


rule doublet2023_fig8:
    input:
        "results/doublet2023/data/predators.nc",
        record=rerun_if_stale("doublet2023_fig8"),
    output:
        figure("doublet2023/fig8"),
    log:
        "logs/doublet2023/fig8.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("doublet2023/fig8.py"),
    shell:
        RUN_SCRIPT


rule doublet2023_lemmas:
    input:
        "results/doublet2023/data/lemmas.nc",
        record=rerun_if_stale("doublet2023_lemmas"),
    output:
        figure("doublet2023/lemmas"),
    log:
        "logs/doublet2023/lemmas.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **script("doublet2023/lemmas.py"),
    shell:
        RUN_SCRIPT


rule doublet2023_finding_core_reach:
    input:
        "results/doublet2023/data/origins.nc",
        record=rerun_if_stale("doublet2023_finding_core_reach"),
    output:
        figure("doublet2023/findings/core_reach"),
    log:
        "logs/doublet2023/finding_core_reach.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("doublet2023", "core_reach"),
    shell:
        RUN_SCRIPT


rule doublet2023_finding_masting_lag:
    input:
        "results/doublet2023/data/origins.nc",
        record=rerun_if_stale("doublet2023_finding_masting_lag"),
    output:
        figure("doublet2023/findings/masting_lag"),
    log:
        "logs/doublet2023/finding_masting_lag.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("doublet2023", "masting_lag"),
    shell:
        RUN_SCRIPT


rule doublet2023_finding_barren_years:
    input:
        "results/doublet2023/data/allee.nc",
        record=rerun_if_stale("doublet2023_finding_barren_years"),
    output:
        figure("doublet2023/findings/barren_years"),
    log:
        "logs/doublet2023/finding_barren_years.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("doublet2023", "barren_years"),
    shell:
        RUN_SCRIPT


rule doublet2023_finding_masting_share:
    input:
        "results/doublet2023/data/mixing.nc",
        record=rerun_if_stale("doublet2023_finding_masting_share"),
    output:
        figure("doublet2023/findings/masting_share"),
    log:
        "logs/doublet2023/finding_masting_share.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("doublet2023", "masting_share"),
    shell:
        RUN_SCRIPT


rule doublet2023_finding_proportional_masting:
    input:
        "results/doublet2023/data/allee.nc",
        record=rerun_if_stale("doublet2023_finding_proportional_masting"),
    output:
        figure("doublet2023/findings/proportional_masting"),
    log:
        "logs/doublet2023/finding_proportional_masting.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("doublet2023", "proportional_masting"),
    shell:
        RUN_SCRIPT


rule doublet2023_finding_mean_crop:
    input:
        "results/doublet2023/data/allee.nc",
        record=rerun_if_stale("doublet2023_finding_mean_crop"),
    output:
        figure("doublet2023/findings/mean_crop"),
    log:
        "logs/doublet2023/finding_mean_crop.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("doublet2023", "mean_crop"),
    shell:
        RUN_SCRIPT


rule doublet2023_finding_blunt_kernel_dip:
    input:
        "results/doublet2023/data/mixing.nc",
        record=rerun_if_stale("doublet2023_finding_blunt_kernel_dip"),
    output:
        figure("doublet2023/findings/blunt_kernel_dip"),
    log:
        "logs/doublet2023/finding_blunt_kernel_dip.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("doublet2023", "blunt_kernel_dip"),
    shell:
        RUN_SCRIPT


rule doublet2023_finding_blunt_kernel_tail:
    input:
        "results/doublet2023/data/kernels.nc",
        record=rerun_if_stale("doublet2023_finding_blunt_kernel_tail"),
    output:
        figure("doublet2023/findings/blunt_kernel_tail"),
    log:
        "logs/doublet2023/finding_blunt_kernel_tail.log",
    localrule: True
    conda:
        "../../envs/environment.yaml"
    params:
        **picture("doublet2023", "blunt_kernel_tail"),
    shell:
        RUN_SCRIPT
