"""∇²(DK) − K = −δ(x − ξ): where seeds come to rest when animals of motility D carry them.

With w = DK this is −∇²w + w/D = δ, which is symmetric and positive definite. Second-order
differences on a box centred on the source, with w = 0 on its sides.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
import xarray as xr
from scipy.fft import dstn, idstn, next_fast_len
from scipy.linalg import solveh_banded
from scipy.sparse.linalg import LinearOperator, cg

from seedwave import checks
from seedwave.arrays import Array, Numbers, labelled
from seedwave.quantity import Unreliable
from seedwave.solvers.functions import sample
from seedwave.solvers.grid import MOST_CELLS, warn_of_spacing

MOST_LOST = 0.01  # the share of the seeds that may leave the box without a warning


def solve_kernel_equation(
    motility: Callable[..., Any], *, source: Numbers, reach: float, spacing: float
) -> xr.DataArray:
    """Return where seeds from one source come to rest, when animals carry them.

        ∇²(DK) − K = −δ(x − ξ)

    The kernel K lies on a line if the source has one coordinate, and in the plane if it has two.

    Parameters
    ----------
    motility : callable
        The animals' motility D, as a function of x, or of x and y. It must be positive, and is a
        length squared.
    source : array_like
        The one or two coordinates of the source ξ.
    reach : float
        The least distance from the source to the edge of the grid, where K is set to 0.
    spacing : float
        The distance between grid points.

    Returns
    -------
    xarray.DataArray
        The density K over `x`, or over (`x`, `y`).

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.
    NoAnswer
        If the motility varies so much that the iteration does not converge.

    Warns
    -----
    AccuracyWarning
        If over 1 % of the seeds go beyond the reach, or the spacing is too coarse.

    Examples
    --------
    >>> import seedwave as sw
    >>> kernel = sw.solve_kernel_equation(lambda x: 1, source=[0], reach=15, spacing=0.01)
    >>> round(kernel.max().item(), 3)
    0.5
    """
    centres = checks.numbers("source", source)
    if centres.size not in (1, 2):
        raise ValueError(f"source must have one or two coordinates, not {centres.size}")
    if not checks.positive("spacing", spacing) < checks.positive("reach", reach):
        raise ValueError(f"spacing must be less than reach, but they are {spacing} and {reach}")
    if (2 * reach / spacing) ** centres.size > MOST_CELLS:
        raise ValueError(f"a reach of {reach:g} needs too many cells at a spacing of {spacing:g}")
    half = next_fast_len(math.ceil(reach / spacing))
    lines = [centre + spacing * np.arange(1 - half, half) for centre in centres]
    points = np.meshgrid(*lines, indexing="ij")
    diffusivity = sample("motility", motility, *points)
    if not (diffusivity > 0).all():
        raise ValueError("the motility must be positive everywhere")
    residence = 1 / diffusivity
    delta = np.zeros_like(residence)
    delta[(half - 1,) * centres.size] = spacing**-centres.size
    solve = _solve_line if centres.size == 1 else _solve_square
    names = "xy"[: centres.size]
    kernel = residence * solve(residence, delta, spacing)
    if (lost := 1 - kernel.sum() * spacing**centres.size) > MOST_LOST:
        checks.warn(f"{lost:.2%} of the seeds go beyond a reach of {reach:g}: raise it")
    if spacing**2 > (typical := 1 / np.average(residence, weights=kernel / residence)) / 4:
        warn_of_spacing(f"a motility of {typical:.3g}", spacing)
    return xr.DataArray(
        kernel,
        {name: labelled(name, line, "position") for name, line in zip(names, lines, strict=True)},
        dims=tuple(names),
        name="kernel",
        attrs={"long_name": "dispersal kernel", "units": "1"},
    )


def _solve_line(residence: Array, delta: Array, spacing: float) -> Array:
    """Solve −w″ + w/D = δ on a line, as a tridiagonal system. `residence` is 1/D."""
    return solveh_banded([np.full(delta.size, -(spacing**-2)), 2 / spacing**2 + residence], delta)


def _solve_square(residence: Array, delta: Array, spacing: float) -> Array:
    """Solve −∇²w + w/D = δ on a square, by conjugate gradients. `residence` is 1/D.

    The unknowns are sine modes, in which a uniform landscape is diagonal and so preconditions.
    """
    side = len(delta)
    eigenvalues = (2 / spacing * np.sin(np.pi * np.arange(1, side + 1) / (2 * side + 2))) ** 2
    laplacian = np.add.outer(eigenvalues, eigenvalues).ravel()

    def to_modes(values: Array) -> Array:
        return dstn(values, type=1, norm="ortho").ravel()

    def from_modes(modes: Array) -> Array:
        return idstn(modes.reshape(side, side), type=1, norm="ortho")

    shape = (side**2, side**2)
    operator = LinearOperator(
        shape,
        lambda modes: laplacian * modes + to_modes(residence * from_modes(modes)),
        dtype=float,
    )
    uniform = LinearOperator(
        shape, lambda modes: modes / (laplacian + residence.mean()), dtype=float
    )
    modes, failed = cg(operator, to_modes(delta), M=uniform, rtol=1e-10, maxiter=1000)
    if failed:
        raise Unreliable("the kernel equation did not converge: the motility varies too much")
    return from_modes(modes)
