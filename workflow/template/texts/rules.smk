# One rule for each experiment, and one for each figure or table. A rule names its script, within
# scripts/NAME, and then its inputs. Those of an experiment are the data files that it reads.

experiment_rule("NAME_data_front", "model/front.py")
figure_rule("NAME_fig1", "fig1.py", "results/NAME/data/front.nc")
