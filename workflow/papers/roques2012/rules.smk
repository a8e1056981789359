# Roques et al. (2012): neutral fractions in travelling waves.

experiment_rule(
    "roques2012_data_fractions",
    "model/fractions.py",
    keys="rho duration start front_level profile_window pattern_start least_kept resolution",
    priority=1,
)
experiment_rule(
    "roques2012_data_limits",
    "model/limits.py",
    keys="rho start duration limits front_level staying least_kept resolution",
    priority=1,
)

figure_rule("roques2012_fig1", "fig1.py", "results/roques2012/data/fractions.nc")
figure_rule("roques2012_fig2", "fig2.py", "results/roques2012/data/fractions.nc")
