"""The ways to move seeds along a line in one generation.

None uses an FFT, whose round-off would found false populations ahead of a front.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numba import types

from seedwave import checks
from seedwave.arrays import Array, Function, Profile
from seedwave.solvers import grid, tails
from seedwave.solvers.compiled import VECTOR, compiled
from seedwave.solvers.functions import sample
from seedwave.solvers.kernel_sampling import MASS_TOLERANCE, graded_edges, kernel_masses
from seedwave.solvers.quadrature import point_masses

# Beyond this many decay lengths an exponential kernel is below 10⁻¹³ of its peak.
DECAY_LENGTHS = 30
# A lost tail matters if it changes a pulled front's speed by this share.
SPEED_TOLERANCE = 5e-4


class Operator(NamedTuple):
    """A way of dispersal on one grid.

    `disperse` takes seeds, and the grid's cells in which they are made. It returns the arrivals in
    all but the first and the last `reach` of these cells.

    `is_endless` says that a faint tail goes beyond the reach. `masses` holds a kernel's share for
    each displacement from −reach to reach cells, if the kernel may be lopsided or cut off.
    """

    reach: int
    disperse: Callable[[Array, Any], Array]
    is_endless: bool = False
    masses: Array | None = None


class Dispersal(NamedTuple):
    """A way in which seeds move, before a grid is chosen.

    `on_grid` returns its Operator. It takes the cells' centres, and the most cells that a seed can
    cross and still land on the grid. A user's `kernel` is cut off at its `reach`.
    """

    on_grid: Callable[[Array, float], Operator]
    kernel: Profile | None = None
    reach: float = math.inf


def exponential_dispersal(decay: float, arrival: Function | None = None) -> Dispersal:
    """Move seeds along a line by an exponential kernel, in a time linear in the cells.

        K(x, ξ) = arrival(x) · (decay/2) exp(−decay |x − ξ|)

    Parameters
    ----------
    decay : float
        The kernel's decay rate, per unit length. The mean distance on the line is 1/decay.
    arrival : callable, optional
        A function of the place x at which seeds land, by which their number is multiplied.

    Returns
    -------
    Dispersal
        The argument `dispersal` of `solve_integrodifference`.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.

    Examples
    --------
    >>> import seedwave as sw
    >>> run = sw.solve_integrodifference(
    ...     initial=lambda x: x < 5,
    ...     survival=lambda n: 0,
    ...     fecundity=lambda n: 2 / (1 + n),
    ...     dispersal=sw.exponential_dispersal(decay=1),
    ...     domain=(0, 120),
    ...     spacing=0.1,
    ...     generations=20,
    ...     level=0.5,
    ... )
    >>> round(run.front[-1].item())
    32
    """
    decay = checks.positive("decay", decay)
    if arrival is not None:
        checks.require_function("arrival", arrival)

    def on_grid(x: Array, farthest: float) -> Operator:
        step = decay * grid.width(x)
        if step > 1.5:
            grid.warn_of_spacing(f"a kernel with a decay of {decay:g}", grid.width(x))
        # The trapezoidal rule, with the centre weight that makes the mass exactly 1. That cancels
        # the error at the kernel's kink, and raises the order from two to four.
        centre = 1 + step * math.exp(-step) / math.expm1(-step)
        factor = np.ones_like(x) if arrival is None else sample("arrival", arrival, x)
        if factor.min() < 0:
            raise ValueError(f"arrival is negative at x = {x[factor.argmin()]:g}")
        reach = math.ceil(min(DECAY_LENGTHS / step, farthest))

        def disperse(seeds: Array, cells: Any) -> Array:
            return _two_passes(seeds, math.exp(-step), step / 2, centre, factor[cells])[
                reach:-reach
            ]

        return Operator(reach, disperse, is_endless=True)

    return Dispersal(on_grid)


def kernel_dispersal(kernel: Function, reach: float) -> Dispersal:
    """Move seeds along a line by any kernel, through a direct convolution.

    Parameters
    ----------
    kernel : callable
        The density of a seed's displacement x − ξ on the line. It need not be symmetric. For a fit
        of distances in the plane, give its `line_kernel`.
    reach : float
        The distance at which the kernel is cut off, on both sides.

    Returns
    -------
    Dispersal
        The argument `dispersal` of `solve_integrodifference`.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.

    Warns
    -----
    AccuracyWarning
        If the kernel's mass within the reach differs from 1 by more than 10⁻⁴.

    Examples
    --------
    >>> import seedwave as sw
    >>> run = sw.solve_integrodifference(
    ...     initial=lambda x: x < 5,
    ...     survival=lambda n: 0,
    ...     fecundity=lambda n: 2 / (1 + n),
    ...     dispersal=sw.kernel_dispersal(sw.exponential_power_kernel(1, power=1), reach=30),
    ...     domain=(0, 120),
    ...     spacing=0.1,
    ...     generations=20,
    ...     level=0.5,
    ... )
    >>> round(run.front[-1].item())
    32
    """
    reach = checks.positive("reach", reach)
    points, masses, _ = kernel_masses(kernel, graded_edges(-reach, reach))
    if (mass := masses.sum()) == 0:
        raise ValueError(f"kernel has no mass within a reach of {reach:g}")
    if abs(mass - 1) > MASS_TOLERANCE:
        cure = "it is cut off too soon, or is no density" if mass < 1 else "it is no density"
        checks.warn(f"within its reach of {reach:g} the kernel's mass is {mass:.5g}, not 1: {cure}")
    deviation = math.sqrt(np.cov(points, aweights=masses, ddof=0))

    def on_grid(x: Array, farthest: float) -> Operator:
        spacing = grid.width(x)
        if spacing > 0.7 * deviation:  # the grid adds h²/12 to the variance, here 4 %
            grid.warn_of_spacing(f"a kernel with a standard deviation of {deviation:.3g}", spacing)
        count = math.ceil(min(reach / spacing, farthest))
        shares = cell_shares(kernel, reach, spacing, count)
        return Operator(count, lambda seeds, _: np.convolve(seeds, shares, "valid"), masses=shares)

    return Dispersal(on_grid, kernel if abs(mass - 1) <= MASS_TOLERANCE else None, reach)


def cell_shares(kernel: Profile, reach: float, spacing: float, count: int) -> Array:
    """Return the kernel's mass in each cell, for displacements from −count to count cells."""
    borders = (spacing * np.arange(-count - 0.5, count + 1)).clip(-reach, reach)
    edges = graded_edges(-reach, reach)
    places, parts, _ = kernel_masses(kernel, np.union1d(borders, edges[abs(edges) < borders[-1]]))
    cells = np.rint(places / spacing).astype(int).clip(-count, count)
    return np.bincount(cells + count, parts, 2 * count + 1).astype(float)


def diffusive_dispersal(motility: Function, largest_motility: float | None = None) -> Dispersal:
    """Move seeds along a line with animals whose motility depends on the place.

        (DK)″ − K = −seeds

    The arrivals K solve this equation, which is eq. 1.8 of Lou Vega (2013). Seeds collect where the
    animals are slow.

    Parameters
    ----------
    motility : callable
        The function D(x), which must be positive. It is a length squared: a constant D gives an
        exponential kernel with the mean distance √D.
    largest_motility : float, optional
        This has no effect, since the motility on the grid sets the reach.

    Returns
    -------
    Dispersal
        The argument `dispersal` of `solve_integrodifference`.

    Raises
    ------
    ValueError
        If an argument has the wrong type, shape or sign. The message names the argument.

    Examples
    --------
    >>> import seedwave as sw
    >>> run = sw.solve_integrodifference(
    ...     initial=lambda x: x < 5,
    ...     survival=lambda n: 0,
    ...     fecundity=lambda n: 2 / (1 + n),
    ...     dispersal=sw.diffusive_dispersal(lambda x: 1),
    ...     domain=(0, 120),
    ...     spacing=0.1,
    ...     generations=20,
    ...     level=0.5,
    ... )
    >>> round(run.front[-1].item())
    32
    """
    from scipy.linalg import solveh_banded

    checks.require_function("motility", motility)

    def on_grid(x: Array, _: float) -> Operator:
        values, spacing = sample("motility", motility, x), grid.width(x)
        if values.min() <= 0:
            raise ValueError(f"motility must be positive, but is not at x = {x[values.argmin()]:g}")
        if spacing**2 > np.median(values):
            grid.warn_of_spacing(f"a motility of {np.median(values):.3g}", spacing)
        residence, coupling = 1 / values, spacing**-2
        reach = math.ceil(DECAY_LENGTHS * math.sqrt(values.max()) / spacing)

        def disperse(seeds: Array, cells: Any) -> Array:
            bands = [np.full(seeds.size, -coupling), 2 * coupling + residence[cells]]
            return (residence[cells] * solveh_banded(bands, seeds))[reach:-reach]

        return Operator(reach, disperse, is_endless=True)

    return Dispersal(on_grid)


def warn_of_lost_tail(
    dispersal: Dispersal, shares: Array, spacing: float, lone: tuple[float, float], generations: int
) -> None:
    """Warn if the kernel's tail beyond its reach would make a pulled front noticeably faster.

    `shares` holds the kernel's mass in each cell within the reach. `lone` holds the survival and
    the fecundity of a lone plant. If such a plant multiplies, so would the seeds that are cut off.
    """
    (survival, fecundity), reach = lone, dispersal.reach
    if dispersal.kernel is None or not fecundity > 0 or survival + fecundity * shares.sum() <= 1:
        return
    kept = spacing * (np.arange(shares.size) - shares.size // 2)
    for side, sign in tails.SIDES.items():
        edges = np.sort(sign * reach * np.geomspace(1, 64, 97))
        try:
            points, lost, _ = point_masses("kernel", dispersal.kernel, edges, tolerance=1e-2)
        except (ValueError, ArithmeticError):  # as does a table that ends at the reach
            continue
        is_tail = lost.min() >= 0 and 0 < lost.sum() < 2 * MASS_TOLERANCE
        if not is_tail or math.log(1e6 * lost.sum()) < -generations * math.log(sum(lone)):
            continue
        cut = tails.least_speed(sign * kept, shares, fecundity, survival)[0]
        whole = sign * np.append(kept, points), np.append(shares, lost)
        loss = tails.least_speed(*whole, fecundity, survival)[0] - cut
        if loss > SPEED_TOLERANCE * max(abs(cut), np.abs(kept) @ shares):
            checks.warn(
                f"the kernel's tail beyond its reach of {reach:g} matters: with it a pulled front "
                f"moves {side} at {cut + loss:.4g} or more, not {cut:.4g}. Raise reach. If no "
                "reach will do, the tail is fat and the front accelerates"
            )
            return


@compiled(VECTOR(VECTOR, types.float64, types.float64, types.float64, VECTOR))
def _two_passes(seeds: Array, ratio: float, weight: float, centre: float, factor: Array) -> Array:
    """Convolve the seeds with an exponential kernel, by one recursion from each end.

    The kernel falls by `ratio` from cell to cell. A cell's own seeds count with the weight
    `centre`, and the arrivals in each cell are multiplied by its `factor`.
    """
    n = seeds.size
    from_left, from_right = np.empty(n), np.empty(n)
    rightwards = leftwards = 0.0
    for i in range(n):  # the two recursions are independent, so the processor overlaps them
        j = n - 1 - i
        from_left[i], from_right[j] = rightwards, leftwards
        rightwards = ratio * (rightwards + seeds[i])
        leftwards = ratio * (leftwards + seeds[j])
    for i in range(n):
        from_left[i] = factor[i] * (weight * (from_left[i] + from_right[i]) + centre * seeds[i])
    return from_left
