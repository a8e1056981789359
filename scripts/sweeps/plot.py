"""The plot of a sweep."""

import textwrap

from scripts.sweeps.grid import draw_grid
from scripts.sweeps.scatter import draw_points
from seedwave.jobs.drawing import input_data, save

LETTERS_PER_INCH = 16

sweep = input_data()
quantities = [str(name) for name in sweep if f"{name}_reason" in sweep]
figure, notes = (draw_points if "point" in sweep.dims else draw_grid)(sweep, quantities)
if any(sweep[quantity].isnull().any() for quantity in quantities):
    notes.append("Grey marks a point without an answer; the CSV file gives the reason.")
save(figure, textwrap.fill(" ".join(notes), round(LETTERS_PER_INCH * figure.get_figwidth())))
