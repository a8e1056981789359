"""What the figures of speed against delay share."""

import xarray as xr
from matplotlib.axes import Axes

from seedwave.jobs.drawing import BLUE, GUIDE, RED, points
from seedwave.paper import line

SPEED_LABELS = {"xlabel": r"delay $\tau$", "ylabel": "front speed $c$"}
NO_FRUIT_AHEAD = "front speed $c$, with no fruit ahead"
NO_ROOT = "Eq. 11 has no speed where its curve breaks off."


def draw_theory(ax: Axes, theory: xr.Dataset) -> None:
    ax.plot(theory.tau, theory.asymptotic, "--", color=RED, label="asymptotic, eq. 11")
    ax.plot(theory.tau, theory.exact, color=BLUE, label="iteration, eq. 14")
    for limit in theory.limit.values:
        ax.axhline(limit, **GUIDE)
    right = ax.secondary_yaxis("right")
    right.set_yticks(theory.limit.values, [r"$\tau \to 0$", r"$\tau \to \infty$"])
    right.spines["right"].set_visible(False)
    ax.set(**SPEED_LABELS)


def draw_speeds(ax: Axes, data: xr.Dataset) -> None:
    """A curve for each b."""
    for index, b in enumerate(data.b.values, start=1):
        one, look = data.sel(b=b), points(index) | line(index)
        errors = one.speed_uncertainty.values
        ax.errorbar(one.tau.values, one.speed.values, errors, label=f"$b$ = {b:g}", **look)
    ax.set(**SPEED_LABELS)
