# Lou Vega (2013): kernels made by animals, and pulsed invasions.

experiment_rule(
    "louvega2013_data_line_kernels",
    "model/line_kernels.py",
    keys="kernels peaks",
    is_local=True,
)
experiment_rule(
    "louvega2013_data_plane_kernel",
    "model/plane_kernel.py",
    keys="kernels",
    is_local=True,
)
experiment_rule(
    "louvega2013_data_growth",
    "model/growth.py",
    keys="r q s allee_strengths",
    is_local=True,
)
experiment_rule(
    "louvega2013_data_invasion",
    "model/invasion.py",
    keys="r q s omega gamma gammas omegas start front_level resolution allee_strengths"
    " generations earlier_snapshot later_snapshot probe pulses",
    priority=1,
)
experiment_rule(
    "louvega2013_data_pulses",
    "model/pulses.py",
    keys="r q s omega gamma start front_level resolution gammas omegas allee_strengths"
    " generations earlier_snapshot later_snapshot pulses",
    priority=1,
)
experiment_rule(
    "louvega2013_data_periodic_wave",
    "model/periodic_wave.py",
    keys="r q s omega gamma start front_level resolution long_run generations earlier_snapshot"
    " later_snapshot pulses.shape_reach pulses.periodicity pulses.transient_divisor",
    priority=1,
)
experiment_rule(
    "louvega2013_data_speeds",
    "model/speeds.py",
    keys="r q s omega gamma gammas omegas start front_level resolution long_run estimator",
    priority=2,
)

figure_rule("louvega2013_fig1_1", "fig1_1.py", "results/louvega2013/data/line_kernels.nc")
figure_rule("louvega2013_fig1_2", "fig1_2.py", "results/louvega2013/data/line_kernels.nc")
figure_rule("louvega2013_fig1_3", "fig1_3.py", "results/louvega2013/data/line_kernels.nc")
figure_rule("louvega2013_fig1_4", "fig1_4.py", "results/louvega2013/data/line_kernels.nc")
figure_rule("louvega2013_fig1_5", "fig1_5.py", "results/louvega2013/data/line_kernels.nc")
figure_rule("louvega2013_fig1_6", "fig1_6.py", "results/louvega2013/data/plane_kernel.nc")
figure_rule("louvega2013_fig1_7", "fig1_7.py", "results/louvega2013/data/plane_kernel.nc")
figure_rule("louvega2013_fig1_8", "fig1_8.py", "results/louvega2013/data/line_kernels.nc")
figure_rule("louvega2013_fig1_9", "fig1_9.py", "results/louvega2013/data/plane_kernel.nc")
figure_rule("louvega2013_fig2_1", "fig2_1.py")
figure_rule("louvega2013_fig2_2", "fig2_2.py", "results/louvega2013/data/growth.nc")
figure_rule("louvega2013_fig2_3", "fig2_3.py", "results/louvega2013/data/growth.nc")
figure_rule("louvega2013_fig2_4", "fig2_4.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_5", "fig2_5.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_6", "fig2_6.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_7", "fig2_7.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_8", "fig2_8.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_9", "fig2_9.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_10", "fig2_10.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_11", "fig2_11.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_12", "fig2_12.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_13", "fig2_13.py", "results/louvega2013/data/invasion.nc")
figure_rule("louvega2013_fig2_14", "fig2_14.py", "results/louvega2013/data/invasion.nc")
table_rule(
    "louvega2013_table2_1",
    "table2_1.py",
    "results/louvega2013/data/speeds.nc",
    reads_claims=True,
)
figure_rule(
    "louvega2013_finding_cause_of_pulses",
    "findings/cause_of_pulses.py",
    "results/louvega2013/data/pulses.nc",
)
figure_rule(
    "louvega2013_finding_speed_table",
    "findings/speed_table.py",
    "results/louvega2013/data/speeds.nc",
)
figure_rule(
    "louvega2013_finding_survival_condition",
    "findings/survival_condition.py",
    "results/louvega2013/data/growth.nc",
)
figure_rule(
    "louvega2013_finding_periodic_wave",
    "findings/periodic_wave.py",
    wave="results/louvega2013/data/periodic_wave.nc",
    invasion="results/louvega2013/data/invasion.nc",
)
