# Lou Vega (2013): kernels made by animals, and pulsed invasions.


use rule light as louvega2013_data_line_kernels with:
    output:
        "results/louvega2013/data/line_kernels.nc",
    log:
        "logs/louvega2013/data_line_kernels.log",
    localrule: True
    params:
        **experiment("louvega2013.line_kernels", "kernels peaks"),


use rule light as louvega2013_data_plane_kernel with:
    output:
        "results/louvega2013/data/plane_kernel.nc",
    log:
        "logs/louvega2013/data_plane_kernel.log",
    localrule: True
    params:
        **experiment("louvega2013.plane_kernel", "kernels"),


use rule light as louvega2013_data_growth with:
    output:
        "results/louvega2013/data/growth.nc",
    log:
        "logs/louvega2013/data_growth.log",
    localrule: True
    params:
        **experiment("louvega2013.growth", "r q s allee_strengths"),


use rule heavy as louvega2013_data_invasion with:
    output:
        "results/louvega2013/data/invasion.nc",
    log:
        "logs/louvega2013/data_invasion.log",
    params:
        **experiment(
            "louvega2013.invasion",
            "r q s omega gamma gammas omegas start front_level resolution allee_strengths"
            " generations earlier_snapshot later_snapshot probe pulses",
        ),


use rule heavy as louvega2013_data_pulses with:
    output:
        "results/louvega2013/data/pulses.nc",
    log:
        "logs/louvega2013/data_pulses.log",
    params:
        **experiment(
            "louvega2013.pulses",
            "r q s omega gamma start front_level resolution gammas omegas allee_strengths"
            " generations earlier_snapshot later_snapshot pulses",
        ),


use rule heavy as louvega2013_data_periodic_wave with:
    output:
        "results/louvega2013/data/periodic_wave.nc",
    log:
        "logs/louvega2013/data_periodic_wave.log",
    params:
        **experiment(
            "louvega2013.periodic_wave",
            "r q s omega gamma start front_level resolution long_run pulses.shape_reach",
        ),


use rule heavy as louvega2013_data_speeds with:
    output:
        "results/louvega2013/data/speeds.nc",
    log:
        "logs/louvega2013/data_speeds.log",
    params:
        **experiment(
            "louvega2013.speeds",
            "r q s omega gamma gammas omegas start front_level resolution long_run estimator",
        ),


use rule light as louvega2013_fig1_1 with:
    input:
        "results/louvega2013/data/line_kernels.nc",
    output:
        figure("louvega2013/fig1_1"),
    log:
        "logs/louvega2013/fig1_1.log",
    localrule: True
    params:
        **script("louvega2013/fig1_1.py"),


use rule light as louvega2013_fig1_2 with:
    input:
        "results/louvega2013/data/line_kernels.nc",
    output:
        figure("louvega2013/fig1_2"),
    log:
        "logs/louvega2013/fig1_2.log",
    localrule: True
    params:
        **script("louvega2013/fig1_2.py"),


use rule light as louvega2013_fig1_3 with:
    input:
        "results/louvega2013/data/line_kernels.nc",
    output:
        figure("louvega2013/fig1_3"),
    log:
        "logs/louvega2013/fig1_3.log",
    localrule: True
    params:
        **script("louvega2013/fig1_3.py"),


use rule light as louvega2013_fig1_4 with:
    input:
        "results/louvega2013/data/line_kernels.nc",
    output:
        figure("louvega2013/fig1_4"),
    log:
        "logs/louvega2013/fig1_4.log",
    localrule: True
    params:
        **script("louvega2013/fig1_4.py"),


use rule light as louvega2013_fig1_5 with:
    input:
        "results/louvega2013/data/line_kernels.nc",
    output:
        figure("louvega2013/fig1_5"),
    log:
        "logs/louvega2013/fig1_5.log",
    localrule: True
    params:
        **script("louvega2013/fig1_5.py"),


use rule light as louvega2013_fig1_6 with:
    input:
        "results/louvega2013/data/plane_kernel.nc",
    output:
        figure("louvega2013/fig1_6"),
    log:
        "logs/louvega2013/fig1_6.log",
    localrule: True
    params:
        **script("louvega2013/fig1_6.py"),


use rule light as louvega2013_fig1_7 with:
    input:
        "results/louvega2013/data/plane_kernel.nc",
    output:
        figure("louvega2013/fig1_7"),
    log:
        "logs/louvega2013/fig1_7.log",
    localrule: True
    params:
        **script("louvega2013/fig1_7.py"),


use rule light as louvega2013_fig1_8 with:
    input:
        "results/louvega2013/data/line_kernels.nc",
    output:
        figure("louvega2013/fig1_8"),
    log:
        "logs/louvega2013/fig1_8.log",
    localrule: True
    params:
        **script("louvega2013/fig1_8.py"),


use rule light as louvega2013_fig1_9 with:
    input:
        "results/louvega2013/data/plane_kernel.nc",
    output:
        figure("louvega2013/fig1_9"),
    log:
        "logs/louvega2013/fig1_9.log",
    localrule: True
    params:
        **script("louvega2013/fig1_9.py"),


use rule light as louvega2013_fig2_1 with:
    output:
        figure("louvega2013/fig2_1"),
    log:
        "logs/louvega2013/fig2_1.log",
    localrule: True
    params:
        **script("louvega2013/fig2_1.py"),


use rule light as louvega2013_fig2_2 with:
    input:
        "results/louvega2013/data/growth.nc",
    output:
        figure("louvega2013/fig2_2"),
    log:
        "logs/louvega2013/fig2_2.log",
    localrule: True
    params:
        **script("louvega2013/fig2_2.py"),


use rule light as louvega2013_fig2_3 with:
    input:
        "results/louvega2013/data/growth.nc",
    output:
        figure("louvega2013/fig2_3"),
    log:
        "logs/louvega2013/fig2_3.log",
    localrule: True
    params:
        **script("louvega2013/fig2_3.py"),


use rule light as louvega2013_fig2_4 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_4"),
    log:
        "logs/louvega2013/fig2_4.log",
    localrule: True
    params:
        **script("louvega2013/fig2_4.py"),


use rule light as louvega2013_fig2_5 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_5"),
    log:
        "logs/louvega2013/fig2_5.log",
    localrule: True
    params:
        **script("louvega2013/fig2_5.py"),


use rule light as louvega2013_fig2_6 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_6"),
    log:
        "logs/louvega2013/fig2_6.log",
    localrule: True
    params:
        **script("louvega2013/fig2_6.py"),


use rule light as louvega2013_fig2_7 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_7"),
    log:
        "logs/louvega2013/fig2_7.log",
    localrule: True
    params:
        **script("louvega2013/fig2_7.py"),


use rule light as louvega2013_fig2_8 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_8"),
    log:
        "logs/louvega2013/fig2_8.log",
    localrule: True
    params:
        **script("louvega2013/fig2_8.py"),


use rule light as louvega2013_fig2_9 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_9"),
    log:
        "logs/louvega2013/fig2_9.log",
    localrule: True
    params:
        **script("louvega2013/fig2_9.py"),


use rule light as louvega2013_fig2_10 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_10"),
    log:
        "logs/louvega2013/fig2_10.log",
    localrule: True
    params:
        **script("louvega2013/fig2_10.py"),


use rule light as louvega2013_fig2_11 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_11"),
    log:
        "logs/louvega2013/fig2_11.log",
    localrule: True
    params:
        **script("louvega2013/fig2_11.py"),


use rule light as louvega2013_fig2_12 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_12"),
    log:
        "logs/louvega2013/fig2_12.log",
    localrule: True
    params:
        **script("louvega2013/fig2_12.py"),


use rule light as louvega2013_fig2_13 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_13"),
    log:
        "logs/louvega2013/fig2_13.log",
    localrule: True
    params:
        **script("louvega2013/fig2_13.py"),


use rule light as louvega2013_fig2_14 with:
    input:
        "results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/fig2_14"),
    log:
        "logs/louvega2013/fig2_14.log",
    localrule: True
    params:
        **script("louvega2013/fig2_14.py"),


use rule light as louvega2013_table2_1 with:
    input:
        "results/louvega2013/data/speeds.nc",
    output:
        table("louvega2013/table2_1"),
    log:
        "logs/louvega2013/table2_1.log",
    localrule: True
    params:
        **script("louvega2013/table2_1.py", reads=["claims/louvega2013.yaml"]),


use rule light as louvega2013_finding_cause_of_pulses with:
    input:
        "results/louvega2013/data/pulses.nc",
    output:
        figure("louvega2013/findings/cause_of_pulses"),
    log:
        "logs/louvega2013/finding_cause_of_pulses.log",
    localrule: True
    params:
        **picture("louvega2013", "cause_of_pulses"),


use rule light as louvega2013_finding_speed_table with:
    input:
        "results/louvega2013/data/speeds.nc",
    output:
        figure("louvega2013/findings/speed_table"),
    log:
        "logs/louvega2013/finding_speed_table.log",
    localrule: True
    params:
        **picture("louvega2013", "speed_table"),


use rule light as louvega2013_finding_survival_condition with:
    input:
        "results/louvega2013/data/growth.nc",
    output:
        figure("louvega2013/findings/survival_condition"),
    log:
        "logs/louvega2013/finding_survival_condition.log",
    localrule: True
    params:
        **picture("louvega2013", "survival_condition"),


use rule light as louvega2013_finding_periodic_wave with:
    input:
        wave="results/louvega2013/data/periodic_wave.nc",
        invasion="results/louvega2013/data/invasion.nc",
    output:
        figure("louvega2013/findings/periodic_wave"),
    log:
        "logs/louvega2013/finding_periodic_wave.log",
    localrule: True
    params:
        **picture("louvega2013", "periodic_wave"),
