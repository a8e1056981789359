"""How a species moves: by diffusion that may depend on the place, and by drift.

    flux = −D ∂u/∂x + v u   (Fickian)        flux = −∂(Du)/∂x + v u   (ecological)

Uniform diffusion on a line has a stencil of fourth order. All else has one conservative operator of
second order, in which each cell gains what flows in through its two faces. Its coefficients are
means of 1/D and v/D, so that a steady flux is right wherever in a cell the land changes.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from seedwave.arrays import Array, Function
from seedwave.solvers import grid
from seedwave.solvers.functions import is_pointwise, sample

MOVEMENTS = "fickian", "ecological"
POINTS_PER_HALF_CELL = 8
# Beyond this Péclet number v h/D, central differences make ripples.
GREATEST_PECLET = 2
# A step in the starting density is smooth on the grid after this many times h²/D.
SMOOTHING_TIME = 8
# At second order, a front's speed is off by 1 % once its tail falls by this much per cell.
STEEPEST_TAIL = 0.5


class Movement(NamedTuple):
    """A species' movement on one grid.

    Uniform diffusion on a line has `mixing` = D/h². Otherwise that is 0, and `bands` has three
    rows: each cell's gain per unit of density on its left, in itself, and on its right. `is_smooth`
    marks the windows of five cells in which the land leaves no kink in the density.
    """

    mixing: float
    bands: Array | None = None
    is_smooth: np.ndarray | None = None

    @property
    def moves(self) -> bool:
        """Whether the species moves at all."""
        return bool(self.mixing) or self.bands is not None

    @property
    def smoothing_time(self) -> float:
        """The time after which the grid should resolve the density, whatever the start."""
        mixing = self.mixing
        if self.bands is not None:
            mixing = -float(np.median(self.bands[1])) / 2 * STEEPEST_TAIL**2
        return SMOOTHING_TIME / mixing if mixing > 0 else np.inf

    def resolves(self, densities: Array) -> bool:
        """Tell whether the grid is fine enough for these profiles, and for the land."""
        if self.is_smooth is None:
            return grid.is_resolved(densities)
        return bool(self.is_smooth.any()) and grid.is_resolved(
            densities, STEEPEST_TAIL, self.is_smooth
        )


def on_grid(
    name: str,
    diffusivity: float | Function,
    drift: float | Function,
    kind: str,
    x: Array,
    mirrors: Array,
    is_radial: bool,
) -> Movement:
    """Return the movement of the species `name`, for cells with the centres x.

    `kind` is one of MOVEMENTS. An end whose entry in `mirrors` is negative absorbs.
    """
    spacing = grid.width(x)
    diffusivities = _in_half_cells(f"the diffusivity of {name}", diffusivity, x)
    velocities = _in_half_cells(f"the drift of {name}", drift, x)
    for is_wrong, fault in (
        (diffusivities < 0, f"the diffusivity of {name} is negative"),
        ((diffusivities == 0) & (velocities != 0), f"{name} has a drift but no diffusivity"),
    ):
        if is_wrong.any():
            raise ValueError(f"{fault} at x = {x[is_wrong.any(axis=(1, 2)).argmax()]:g}")
    is_uniform = not (np.ptp(diffusivities) or velocities.any() or is_radial)
    if is_uniform or not diffusivities.any():
        return Movement(diffusivities.item(0) / spacing**2)

    slowness = 1 / np.maximum(diffusivities, 1e-200)  # where D = 0, nothing gets through
    peclet = _across_faces((velocities * slowness).mean(axis=2), spacing)
    if np.abs(peclet).max() > GREATEST_PECLET * (1 + 1e-9):
        grid.warn_of_spacing(f"the drift of {name}, beside its diffusivity", spacing)
    # What evens out between neighbours is u if movement is Fickian, and D u if it is ecological.
    if kind == "fickian":
        factors, resistance = np.ones(x.size), _across_faces(slowness.mean(axis=2), spacing)
    else:
        factors = 1 / slowness.mean(axis=(1, 2))
        resistance = _across_faces(np.ones((x.size, 2)), spacing)
    faces = np.append(x - spacing / 2, x[-1] + spacing / 2)
    conductance = (np.abs(faces) if is_radial else 1) / resistance
    conductance[[0, -1]] *= mirrors < 0
    rightwards, leftwards = conductance * (1 + peclet / 2), conductance * (1 - peclet / 2)
    beside = np.pad(factors, 1)
    bands = np.array(
        [
            rightwards[:-1] * beside[:-2],
            -(leftwards[:-1] + rightwards[1:]) * factors,
            leftwards[1:] * beside[2:],
        ]
    )
    means = diffusivities.mean(axis=(1, 2)), velocities.mean(axis=(1, 2))
    is_smooth = np.abs(np.diff(means[0], 4)) <= 0.01 * means[0][2:-2]
    is_smooth &= np.abs(np.diff(means[1], 4)) * spacing <= 0.01 * means[0][2:-2]
    is_smooth &= (means[0] * slowness.mean(axis=(1, 2)) < 1.05)[2:-2]  # no patches within a cell
    return Movement(0.0, bands / (spacing * (x if is_radial else 1)), is_smooth)


def stacked_bands(movements: Sequence[Movement], cells: int) -> Array:
    """Return the bands of all these rows in one array, which is empty if no row has any."""
    if all(each.bands is None for each in movements):
        return np.zeros((0, 3, cells))
    return np.array([np.zeros((3, cells)) if m.bands is None else m.bands for m in movements])


def _in_half_cells(name: str, land: float | Function, x: Array) -> Array:
    """Return a property of the land at some points in the left and the right half of each cell."""
    if not callable(land):
        return np.full((x.size, 2, 1), float(land))
    centres = sample(name, land, x)
    if not is_pointwise(land, x):
        return np.repeat(centres[:, None, None], 2, axis=1)
    offsets = (np.arange(2 * POINTS_PER_HALF_CELL) + 0.5) / (2 * POINTS_PER_HALF_CELL) - 0.5
    points = np.add.outer(x, offsets * grid.width(x))
    return sample(name, land, points.ravel(), compared=0).reshape(x.size, 2, -1)


def _across_faces(halves: Array, spacing: float) -> Array:
    """Integrate from each cell's centre to the next, given the means in the cells' halves.

    The first and the last integral reach only from an end to the nearest centre.
    """
    return np.pad(halves.ravel(), 1).reshape(-1, 2).sum(axis=1) * spacing / 2
