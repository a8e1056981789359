# Four studies beyond the papers. They are not in the default build.

study_rule(
    "studies_data_critical_predator",
    "model/critical_predator.py",
    paper="doublet2023",
    keys="theta plants.core invasion",
    priority=2,
)
figure_rule(
    "studies_critical_predator",
    "critical_predator.py",
    "results/studies/critical_predator.nc",
)
study_rule(
    "studies_data_masting_generations",
    "model/masting_generations.py",
    paper="doublet2023",
    keys="theta mu masting plants.core kernels",
    priority=1,
)
figure_rule(
    "studies_masting_generations",
    "masting_generations.py",
    "results/studies/masting_generations.nc",
)
study_rule(
    "studies_data_pinning",
    "model/pinning.py",
    paper="louvega2013",
    keys="r q s omega gamma gammas omegas start front_level long_run estimator resolution",
    priority=1,
)
figure_rule("studies_pinning", "pinning.py", "results/studies/pinning.nc")
study_rule(
    "studies_data_three_components",
    "model/three_components.py",
    paper="kazimierski2018",
    keys="alpha r diffusivity r_f k_f k_u tau b numerics",
    priority=1,
)
figure_rule(
    "studies_three_components",
    "three_components.py",
    "results/studies/three_components.nc",
)
