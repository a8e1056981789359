# Kazimierski et al. (2018): seeds that animals deposit after a delay.


use rule light as kazimierski2018_data_theory with:
    output:
        "results/kazimierski2018/data/theory.nc",
    log:
        "logs/kazimierski2018/data_theory.log",
    localrule: True
    params:
        **experiment(
            "kazimierski2018.theory",
            "alpha r diffusivity theory_diffusivity tau taus probes.long_delay probes.short_delay",
        ),


use rule heavy as kazimierski2018_data_one_component with:
    output:
        "results/kazimierski2018/data/one_component.nc",
    log:
        "logs/kazimierski2018/data_one_component.log",
    params:
        **experiment(
            "kazimierski2018.one_component",
            "alpha r diffusivity tau taus numerics probes.trailing_level probes.leading_level",
        ),


use rule heavy as kazimierski2018_data_homogeneous with:
    output:
        "results/kazimierski2018/data/homogeneous.nc",
    log:
        "logs/kazimierski2018/data_homogeneous.log",
    params:
        **experiment(
            "kazimierski2018.homogeneous",
            "alpha r diffusivity r_f k_f k_u tau b numerics taus bs probes.small_b",
        ),


use rule heavy as kazimierski2018_data_heterogeneous with:
    output:
        "results/kazimierski2018/data/heterogeneous.nc",
    log:
        "logs/kazimierski2018/data_heterogeneous.log",
    params:
        **experiment(
            "kazimierski2018.heterogeneous",
            "alpha r diffusivity r_f k_f k_u tau b numerics taus bs",
        ),


use rule heavy as kazimierski2018_data_delayed_ripening with:
    output:
        "results/kazimierski2018/data/delayed_ripening.nc",
    log:
        "logs/kazimierski2018/data_delayed_ripening.log",
    params:
        **experiment(
            "kazimierski2018.delayed_ripening",
            "alpha r diffusivity r_f k_f k_u tau b numerics taus bs",
        ),


use rule heavy as kazimierski2018_data_germination with:
    output:
        "results/kazimierski2018/data/germination.nc",
    log:
        "logs/kazimierski2018/data_germination.log",
    params:
        **experiment(
            "kazimierski2018.germination", "alpha r diffusivity r_f k_f k_u tau b numerics taus g"
        ),


use rule heavy as kazimierski2018_data_scan with:
    output:
        "results/kazimierski2018/data/scan.nc",
    log:
        "logs/kazimierski2018/data_scan.log",
    params:
        **experiment(
            "kazimierski2018.scan",
            "alpha r diffusivity r_f k_f k_u tau b numerics scan"
            " probes.carried_level probes.fruit_level probes.later",
        ),


use rule light as kazimierski2018_fig1 with:
    output:
        figure("kazimierski2018/fig1"),
    log:
        "logs/kazimierski2018/fig1.log",
    localrule: True
    params:
        **script("kazimierski2018/fig1.py"),


use rule light as kazimierski2018_fig2 with:
    input:
        "results/kazimierski2018/data/theory.nc",
    output:
        figure("kazimierski2018/fig2"),
    log:
        "logs/kazimierski2018/fig2.log",
    localrule: True
    params:
        **script("kazimierski2018/fig2.py"),


use rule light as kazimierski2018_fig3 with:
    input:
        theory="results/kazimierski2018/data/theory.nc",
        simulated="results/kazimierski2018/data/one_component.nc",
    output:
        figure("kazimierski2018/fig3"),
    log:
        "logs/kazimierski2018/fig3.log",
    localrule: True
    params:
        **script("kazimierski2018/fig3.py"),


use rule light as kazimierski2018_fig4 with:
    input:
        two_components="results/kazimierski2018/data/homogeneous.nc",
        one_component="results/kazimierski2018/data/one_component.nc",
    output:
        figure("kazimierski2018/fig4"),
    log:
        "logs/kazimierski2018/fig4.log",
    localrule: True
    params:
        **script("kazimierski2018/fig4.py"),


use rule light as kazimierski2018_fig5 with:
    input:
        printed="results/kazimierski2018/data/heterogeneous.nc",
        conjecture="results/kazimierski2018/data/delayed_ripening.nc",
    output:
        figure("kazimierski2018/fig5"),
    log:
        "logs/kazimierski2018/fig5.log",
    localrule: True
    params:
        **script("kazimierski2018/fig5.py"),


use rule light as kazimierski2018_finding_delay_reversal with:
    input:
        printed="results/kazimierski2018/data/heterogeneous.nc",
        conjecture="results/kazimierski2018/data/delayed_ripening.nc",
    output:
        figure("kazimierski2018/findings/delay_reversal"),
    log:
        "logs/kazimierski2018/finding_delay_reversal.log",
    localrule: True
    params:
        **picture("kazimierski2018", "delay_reversal"),
