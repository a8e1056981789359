# Four studies beyond the papers. They are not in the default build.


use rule heavy as studies_data_critical_predator with:
    output:
        "results/studies/critical_predator.nc",
    log:
        "logs/studies/data_critical_predator.log",
    params:
        **study("critical_predator", "doublet2023", "theta plants.core invasion"),


use rule light as studies_critical_predator with:
    input:
        "results/studies/critical_predator.nc",
    output:
        figure("studies/critical_predator"),
    log:
        "logs/studies/critical_predator.log",
    localrule: True
    params:
        **script("studies/critical_predator.py"),


use rule heavy as studies_data_masting_generations with:
    output:
        "results/studies/masting_generations.nc",
    log:
        "logs/studies/data_masting_generations.log",
    params:
        **study("masting_generations", "doublet2023", "theta mu masting plants.core kernels"),


use rule light as studies_masting_generations with:
    input:
        "results/studies/masting_generations.nc",
    output:
        figure("studies/masting_generations"),
    log:
        "logs/studies/masting_generations.log",
    localrule: True
    params:
        **script("studies/masting_generations.py"),


use rule heavy as studies_data_pinning with:
    output:
        "results/studies/pinning.nc",
    log:
        "logs/studies/data_pinning.log",
    params:
        **study(
            "pinning",
            "louvega2013",
            "r q s omega gamma gammas omegas start front_level long_run estimator resolution",
        ),


use rule light as studies_pinning with:
    input:
        "results/studies/pinning.nc",
    output:
        figure("studies/pinning"),
    log:
        "logs/studies/pinning.log",
    localrule: True
    params:
        **script("studies/pinning.py"),


use rule heavy as studies_data_three_components with:
    output:
        "results/studies/three_components.nc",
    log:
        "logs/studies/data_three_components.log",
    params:
        **study(
            "three_components", "kazimierski2018", "alpha r diffusivity r_f k_f k_u tau b numerics"
        ),


use rule light as studies_three_components with:
    input:
        "results/studies/three_components.nc",
    output:
        figure("studies/three_components"),
    log:
        "logs/studies/three_components.log",
    localrule: True
    params:
        **script("studies/three_components.py"),
