"""Periodic landscapes, as the motility D of the animals that disperse seeds."""

from collections.abc import Callable
from typing import Any

import numpy as np

from seedwave import checks
from seedwave.arrays import Function


def line_landscape(omega: float, gamma: float) -> Function:
    """Return the motility of animals in a periodic landscape on a line.

        D(x) = ½ cos ωx + ½ + γ

    These are eqs. 1.6 and 2.15 of Lou Vega (2013).

    Parameters
    ----------
    omega : float
        ω, in radians per unit length. The period is 2π/ω.
    gamma : float
        γ, the least motility.

    Returns
    -------
    callable
        The function D(x), for `solve_kernel_equation` or `diffusive_dispersal`.

    Examples
    --------
    >>> import seedwave as sw
    >>> float(sw.line_landscape(omega=10, gamma=0.25)(0))
    1.25
    """
    omega, gamma = checks.number("omega", omega), checks.number("gamma", gamma, least=0)
    return lambda x: np.cos(omega * x) / 2 + 0.5 + gamma


def ring_landscape(omega: float, gamma: float) -> Callable[[Any, Any], Any]:
    """Return the motility of animals in a plane of concentric rings.

        D(x, y) = ½ cos ωr + ½ + γ,   with r² = x² + y²

    This is eq. 1.13 of Lou Vega (2013).

    Parameters
    ----------
    omega : float
        ω, in radians per unit length. The rings lie 2π/ω apart.
    gamma : float
        γ, the least motility.

    Returns
    -------
    callable
        The function D(x, y), for `solve_kernel_equation`.

    Examples
    --------
    >>> import seedwave as sw
    >>> import math
    >>> float(sw.ring_landscape(omega=math.pi, gamma=0.25)(3, 4))
    0.25
    """
    along_radius = line_landscape(omega, gamma)
    return lambda x, y: along_radius(np.hypot(x, y))


def chequered_landscape(omega_x: float, omega_y: float, gamma: float) -> Callable[[Any, Any], Any]:
    """Return the motility of animals in a chequered plane.

        D(x, y) = ½ cos ω₁x cos ω₂y + ½ + γ

    This is eq. 1.14 of Lou Vega (2013).

    Parameters
    ----------
    omega_x : float
        ω₁, in radians per unit length along x.
    omega_y : float
        ω₂, in radians per unit length along y.
    gamma : float
        γ, the least motility.

    Returns
    -------
    callable
        The function D(x, y), for `solve_kernel_equation`.

    Examples
    --------
    >>> import seedwave as sw
    >>> import math
    >>> float(sw.chequered_landscape(math.pi, math.pi, gamma=0.25)(1, 1))
    1.25
    """
    omega_x, omega_y = checks.number("omega_x", omega_x), checks.number("omega_y", omega_y)
    gamma = checks.number("gamma", gamma, least=0)
    return lambda x, y: np.cos(omega_x * x) * np.cos(omega_y * y) / 2 + 0.5 + gamma
