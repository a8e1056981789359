"""Boxes and arrows for the schematic figures."""

from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.text import Text

from seedwave.jobs.drawing import BLUE


def blank(ax: Axes, width: float, height: float) -> None:
    ax.set(xlim=(0, width), ylim=(0, height))
    ax.set_axis_off()


def box(ax: Axes, x: float, y: float, text: str, colour: str = BLUE) -> Text:
    tint = tuple(1 - 0.18 * (1 - channel) for channel in to_rgba(colour))
    frame = {"boxstyle": "round,pad=0.5", "facecolor": tint, "edgecolor": colour}
    return ax.text(x, y, text, ha="center", va="center", bbox=frame)


def arrow(
    ax: Axes, start: Text, end: Text, label: str, offset: tuple[float, float], bend: float = 0
) -> None:
    """`offset` moves the label from the middle of the arrow, in points."""
    (x0, y0), (x1, y1) = start.get_position(), end.get_position()
    look = {"arrowstyle": "-|>", "color": "black", "connectionstyle": f"arc3,rad={bend}"}
    look |= {"patchA": start.get_bbox_patch(), "patchB": end.get_bbox_patch()}  # type: ignore[dict-item]
    ax.annotate("", (x1, y1), (x0, y0), arrowprops=look, zorder=4)
    middle = (x0 + x1) / 2, (y0 + y1) / 2
    ax.annotate(label, middle, offset, textcoords="offset points", ha="center", va="center", size=7)
