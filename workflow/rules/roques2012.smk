# Roques et al. (2012): neutral fractions in travelling waves.


use rule heavy as roques2012_data_fractions with:
    output:
        "results/roques2012/data/fractions.nc",
    log:
        "logs/roques2012/data_fractions.log",
    params:
        **experiment(
            "roques2012.fractions", "rho duration start front_level profile_window resolution"
        ),


use rule heavy as roques2012_data_limits with:
    output:
        "results/roques2012/data/limits.nc",
    log:
        "logs/roques2012/data_limits.log",
    params:
        **experiment("roques2012.limits", "rho start limits front_level resolution"),


use rule light as roques2012_fig1 with:
    input:
        "results/roques2012/data/fractions.nc",
    output:
        figure("roques2012/fig1"),
    log:
        "logs/roques2012/fig1.log",
    localrule: True
    params:
        **script("roques2012/fig1.py"),


use rule light as roques2012_fig2 with:
    input:
        "results/roques2012/data/fractions.nc",
    output:
        figure("roques2012/fig2"),
    log:
        "logs/roques2012/fig2.log",
    localrule: True
    params:
        **script("roques2012/fig2.py"),
