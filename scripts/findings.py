"""What the pictures of findings share: the paper in grey, we in blue, another reading in orange."""

from typing import Any

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from seedwave.jobs.drawing import BLUE, RED, quantity_in, save
from seedwave.paper.folders import paper_called
from seedwave.review.claims import Claim, read_claims

PAPER: dict[str, Any] = {"color": "0.72", "zorder": 0}
PAPER_INK = "0.3"
OURS: dict[str, Any] = {"color": BLUE, "marker": "o", "markersize": 4.5}
READING: dict[str, Any] = {
    "color": RED,
    "marker": "s",
    "markersize": 4.5,
    "markerfacecolor": "white",
    "linestyle": "--",
}


def claims_of(paper: str) -> dict[str, Claim]:
    claims = read_claims(paper_called(paper))
    return {claim.id: claim for claim in claims}


def published(claim: Claim) -> tuple[float, float]:
    """The ends of the interval that counts as the published value."""
    assert claim.published is not None
    assert claim.tolerance is not None
    return claim.published - claim.tolerance, claim.published + claim.tolerance


def curve(look: dict[str, Any]) -> dict[str, Any]:
    return look | {"marker": ""}


def draw_quantity(ax: Axes, x: float, data: xr.Dataset, name: str, **look: Any) -> None:
    value, uncertainty, _ = quantity_in(data, name)
    look["linestyle"] = "none"
    ax.errorbar(x, value, uncertainty, **look)


def save_finding(figure: Figure, data: xr.Dataset, gaps: str = "") -> None:
    caution = "The config changes the paper's parameters, so what was published does not apply."
    save(figure, caution * (data.attrs["departures"] != "none"), gaps)
