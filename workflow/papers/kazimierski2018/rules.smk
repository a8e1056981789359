# Kazimierski et al. (2018): seeds that animals deposit after a delay.

experiment_rule(
    "kazimierski2018_data_theory",
    "model/theory.py",
    keys="alpha r diffusivity theory_diffusivity tau taus probes.long_delay probes.short_delay",
    is_local=True,
)
experiment_rule(
    "kazimierski2018_data_one_component",
    "model/one_component.py",
    keys="alpha r diffusivity tau taus numerics probes.trailing_level probes.leading_level",
    priority=1,
)
experiment_rule(
    "kazimierski2018_data_homogeneous",
    "model/homogeneous.py",
    keys="alpha r diffusivity r_f k_f k_u tau b numerics taus bs probes.small_b delayed_ripening",
    priority=2,
)
experiment_rule(
    "kazimierski2018_data_heterogeneous",
    "model/heterogeneous.py",
    keys="alpha r diffusivity r_f k_f k_u tau b numerics taus bs delayed_ripening",
    priority=1,
)
experiment_rule(
    "kazimierski2018_data_delayed_ripening",
    "model/delayed_ripening.py",
    keys="alpha r diffusivity r_f k_f k_u tau b numerics taus bs",
    priority=1,
)
experiment_rule(
    "kazimierski2018_data_germination",
    "model/germination.py",
    keys="alpha r diffusivity r_f k_f k_u tau b numerics taus g",
    priority=1,
)
experiment_rule(
    "kazimierski2018_data_scan",
    "model/scan.py",
    keys="alpha r diffusivity r_f k_f k_u tau b numerics scan delayed_ripening"
    " probes.carried_level probes.fruit_level probes.later probes.lag_between"
    " probes.lag_yardstick",
    priority=2,
)

figure_rule("kazimierski2018_fig1", "fig1.py")
figure_rule("kazimierski2018_fig2", "fig2.py", "results/kazimierski2018/data/theory.nc")
figure_rule(
    "kazimierski2018_fig3",
    "fig3.py",
    theory="results/kazimierski2018/data/theory.nc",
    simulated="results/kazimierski2018/data/one_component.nc",
)
figure_rule(
    "kazimierski2018_fig4",
    "fig4.py",
    two_components="results/kazimierski2018/data/homogeneous.nc",
    one_component="results/kazimierski2018/data/one_component.nc",
)
figure_rule(
    "kazimierski2018_fig5",
    "fig5.py",
    printed="results/kazimierski2018/data/heterogeneous.nc",
    delayed="results/kazimierski2018/data/delayed_ripening.nc",
)
figure_rule(
    "kazimierski2018_finding_delay_reversal",
    "findings/delay_reversal.py",
    printed="results/kazimierski2018/data/heterogeneous.nc",
    delayed="results/kazimierski2018/data/delayed_ripening.nc",
)
