"""One style for every figure. Series differ in line or marker as well as in colour."""

import logging
import string
import textwrap
from collections.abc import Iterable
from typing import Any

import matplotlib as mpl
import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from seedwave.jobs.job import atomically, current_job
from seedwave.jobs.netcdf import read_dataset
from seedwave.quantity import Quantity

COLUMN, PAGE = 3.5, 7.2  # inches: one and two columns of a journal
# Okabe and Ito's palette, which colour-blind readers can tell apart.
BLACK, BLUE, RED, GREEN, _, ORANGE, _ = COLOURS = (
    "#000000", "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9",
)  # fmt: skip
DASHES = ("-", "--", ":", "-.", (0, (6, 1.5, 1, 1.5, 1, 1.5)), (0, (8, 2)))
MARKERS = "osD^v*P"
GUIDE: dict[str, Any] = {"color": "0.45", "linewidth": 0.7, "linestyle": ":"}
STYLE: dict[Any, Any] = {
    "font.size": 8,
    "axes.titlesize": 8,
    "axes.titlelocation": "left",
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.xmargin": 0.02,
    "xtick.major.width": 0.6,
    "ytick.major.width": 0.6,
    "lines.linewidth": 1.3,
    "lines.markersize": 3.5,
    "lines.markeredgewidth": 0.7,
    "errorbar.capsize": 1.5,
    "legend.frameon": False,
    "legend.handlelength": 2.8,
    "legend.columnspacing": 1.3,
    "figure.labelsize": 8,
    "figure.constrained_layout.use": True,
    "image.cmap": "viridis",
    "pdf.fonttype": 42,
    "savefig.dpi": 220,
}


def input_data(name: str = "") -> xr.Dataset:
    """Read a NetCDF input of the figure's or the table's rule.

    Parameters
    ----------
    name : str, optional
        The name under which the rule gives it. An only NetCDF input needs none.

    Returns
    -------
    xarray.Dataset
        What the experiment's `dataset` returned, and its quantities.

    Examples
    --------
    >>> from seedwave.paper import input_data
    >>> theory = input_data("theory")  # doctest: +SKIP
    """
    return read_dataset(current_job().input(name, ".nc"))


def quantity_in(data: xr.Dataset, name: str) -> Quantity:
    """Return a quantity from an experiment's data.

    Parameters
    ----------
    data : xarray.Dataset
        The result of `input_data`.
    name : str
        The quantity's id.

    Returns
    -------
    Quantity
        Its value and error bar, or NaN if this config has no such quantity.

    Examples
    --------
    >>> from seedwave.paper import input_data, quantity_in
    >>> speed = quantity_in(input_data(), "speed").value  # doctest: +SKIP
    """
    if name not in data.quantity:
        return Quantity(np.nan, np.nan)
    one = data.sel(quantity=name)
    return Quantity(float(one.value), float(one.value_uncertainty), one.reason.item())


def explained(*reasons: xr.DataArray) -> str:
    """Return a note for `save` that lists each distinct reason for a missing value."""
    distinct = dict.fromkeys(str(each) for array in reasons for each in array.values.flat if each)
    return "\n".join(textwrap.fill(f"Missing where {reason}.", 130) for reason in distinct)


def new_figure(
    rows: int = 1, columns: int = 1, *, width: float = 0, height: float = 2.7, **options: Any
) -> tuple[Figure, Any]:
    """Return a matplotlib figure and its axes, in the project's style.

    Parameters
    ----------
    rows : int, optional
        The rows of panels.
    columns : int, optional
        The columns of panels.
    width : float, optional
        In inches. By default it is that of a journal's column, or of its page for several columns.
    height : float, optional
        In inches.
    **options : object
        Further arguments of `Figure.subplots`, such as `sharey`.

    Returns
    -------
    tuple
        The figure, and its axes or an array of them.

    Examples
    --------
    >>> from seedwave.paper import new_figure
    >>> figure, (left, right) = new_figure(1, 2, sharey=True)
    >>> len(figure.axes)
    2
    """
    mpl.rcdefaults()  # a user's matplotlibrc must not change the bytes
    mpl.rcParams.update(STYLE)
    figure = Figure((width or (COLUMN if columns == 1 else PAGE), height))
    return figure, figure.subplots(rows, columns, **options)


def line(index: int) -> dict[str, Any]:
    """Return the colour and the dashes of a curve. Colour-blind readers can tell them apart.

    Parameters
    ----------
    index : int
        The curve's number, from 0.

    Returns
    -------
    dict
        Arguments for `Axes.plot`.

    Examples
    --------
    >>> from seedwave.paper import line
    >>> line(1)
    {'color': '#0072B2', 'linestyle': '--'}
    """
    return {"color": COLOURS[index % len(COLOURS)], "linestyle": DASHES[index % len(DASHES)]}


def points(index: int, marker: str = "", filled: bool = True) -> dict[str, Any]:
    """Return the colour and the marker of a figure's set of points with this number."""
    colour = COLOURS[index % len(COLOURS)]
    return {
        "color": colour,
        "linestyle": "none",
        "marker": marker or MARKERS[index % len(MARKERS)],
        "markerfacecolor": colour if filled else "white",
    }


def title_panels(panels: Iterable[Axes], titles: Iterable[str], capitals: bool = False) -> None:
    """Give each panel its letter and its title."""
    letters = string.ascii_uppercase if capitals else string.ascii_lowercase
    for letter, ax, title in zip(letters, panels, titles, strict=False):
        ax.set_title(rf"$\mathbf{{{letter}}}$   {title}")


def legend(figure: Figure, columns: int = 2) -> None:
    """Add one legend above the panels, where it covers no data. Each label appears once.

    Parameters
    ----------
    figure : matplotlib.figure.Figure
        The figure, whose curves have labels.
    columns : int, optional
        The legend's columns.

    Examples
    --------
    >>> from seedwave.paper import legend, line, new_figure
    >>> figure, ax = new_figure()
    >>> curves = ax.plot([0, 1], label="density", **line(0))
    >>> legend(figure)
    """
    entries: dict[str, Any] = {}
    for ax in figure.axes:
        handles, labels = ax.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    figure.legend(entries.values(), entries, loc="outside upper center", ncols=columns)


def has_gaps(figure: Figure) -> bool:
    """Tell whether any curve of the figure has a missing value."""
    lines = [each for each in figure.findobj(Line2D) if each.axes]
    return any(np.isnan(np.asarray(each.get_xydata(), dtype=float)).any() for each in lines)


def fix_layout(figure: Figure) -> None:
    """Lay the figure out once for all its files. With a layout engine each is drawn twice."""
    figure.set_dpi(STYLE["savefig.dpi"])
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    mpl.rcParams["figure.constrained_layout.use"] = False
    figure.set_layout_engine(None)


def save(figure: Figure, note: str = "", gaps: str = "") -> None:
    """Write the figure to its rule's PDF and PNG files, with the same bytes in every build.

    Parameters
    ----------
    figure : matplotlib.figure.Figure
        The figure.
    note : str, optional
        A remark under the panels.
    gaps : str, optional
        A remark that is shown only if a curve has missing values.

    Examples
    --------
    >>> from seedwave.paper import new_figure, save
    >>> figure, ax = new_figure()
    >>> save(figure)  # doctest: +SKIP
    """
    if remarks := [text for text in (note, gaps if gaps and has_gaps(figure) else "") if text]:
        figure.supxlabel("\n".join(remarks), style="italic", fontsize=7, parse_math=False)
    logging.getLogger("fontTools").setLevel(logging.ERROR)  # it remarks on the dates of fonts
    fix_layout(figure)
    for path in sorted(current_job().outputs, key=lambda path: path.suffix, reverse=True):
        metadata = {"CreationDate": None} if path.suffix == ".pdf" else None
        with atomically(path) as partial:
            figure.savefig(partial, format=path.suffix[1:], metadata=metadata)
