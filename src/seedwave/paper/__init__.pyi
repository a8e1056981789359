# The names for a paper's author. __init__.py imports each on first use.

from seedwave.arrays import axes as axes
from seedwave.arrays import labelled as labelled
from seedwave.jobs.drawing import input_data as input_data
from seedwave.jobs.drawing import legend as legend
from seedwave.jobs.drawing import line as line
from seedwave.jobs.drawing import new_figure as new_figure
from seedwave.jobs.drawing import quantity_in as quantity_in
from seedwave.jobs.drawing import save as save
from seedwave.jobs.netcdf import parameters_of as parameters_of
from seedwave.jobs.result_tables import save_table as save_table
from seedwave.paper.family import Family as Family
from seedwave.paper.family import Key as Key
from seedwave.paper.family import quantity as quantity
from seedwave.paper.section import Count as Count
from seedwave.paper.section import NonNegative as NonNegative
from seedwave.paper.section import Number as Number
from seedwave.paper.section import Positive as Positive
from seedwave.paper.section import Section as Section
from seedwave.paper.section import Several as Several
from seedwave.paper.section import Workload as Workload
from seedwave.paper.section import given as given
from seedwave.paper.section import open_value as open_value
from seedwave.paper.section import our_measure as our_measure
from seedwave.paper.section import part as part
from seedwave.paper.section import reading as reading
from seedwave.quantity import exact as exact
