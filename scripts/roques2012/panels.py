"""Stacked fractions."""

from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes


def colours(count: int) -> list[Any]:
    """Return a colour for each fraction, from dark to light. The rightmost is light grey."""
    return [*mpl.colormaps["viridis"](np.linspace(0, 0.95, count - 1)), "0.82"]


def draw_stack(ax: Axes, x: np.ndarray, fractions: np.ndarray) -> None:
    """Draw the fractions on top of each other. They have no outline, which would hide thin ones."""
    labels = [f"fraction $v^{{{k}}}$" for k in range(1, len(fractions) + 1)]
    ax.stackplot(x, fractions, colors=colours(len(fractions)), labels=labels, linewidth=0)
    ax.set(ylim=(0, 1.06), xlim=(x[0], x[-1]), ylabel="density", yticks=[0, 0.5, 1])
