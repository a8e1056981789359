"""Stacked fractions."""

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes


def draw_stack(ax: Axes, x: np.ndarray, fractions: np.ndarray) -> None:
    """From dark to light with the starting position. The rightmost fraction is light grey."""
    colours = [*mpl.colormaps["viridis"](np.linspace(0, 0.95, len(fractions) - 1)), "0.87"]
    labels = [f"$v^{{{k}}}$" for k in range(1, len(fractions) + 1)]
    ax.stackplot(x, fractions, colors=colours, labels=labels, edgecolor="white", linewidth=0.2)
    ax.set(ylim=(0, 1.06), xlim=(x[0], x[-1]), ylabel="density", yticks=[0, 0.5, 1])
