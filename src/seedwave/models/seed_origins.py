"""Where the seeds that land at a place come from, after eq. 9 of Doublet et al. (2023)."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import xarray as xr
from scipy.integrate import tanhsinh
from scipy.special import logsumexp

from seedwave import checks
from seedwave.arrays import Array, Function, Numbers, Profile, axes
from seedwave.kernels.kernel import Kernel
from seedwave.quantity import Unreliable
from seedwave.solvers.functions import for_arrays

# What the quadrature is trusted to deliver, relative to an integral. It is asked for far better.
QUADRATURE_ERROR = 1e-7


def seed_origins(
    kernel: Kernel, log_seeds: Function, x: Numbers, y: Numbers, kinks: Numbers = (0.0,)
) -> xr.DataArray:
    """Return where the seeds that land at each place come from.

        m_x(y) = s(y) J(x − y) / ∫ s(v) J(x − v) dv

    This is eq. 9 of Doublet et al. (2023), for any kernel J on a line and any density s of viable
    seeds.

    Parameters
    ----------
    kernel : Kernel
        The dispersal kernel J on the line.
    log_seeds : callable
        The function ln s(y) of the position.
    x : array_like
        The places at which seeds land.
    y : array_like
        The places of origin at which to give the density.
    kinks : array_like, optional
        The places at which s is not smooth, or has a narrow peak.

    Returns
    -------
    xarray.DataArray
        The density m over (x, y), per unit length. Lengths are labelled as metres, as in the paper.
        For each x its integral over all y is 1.

    Raises
    ------
    NoAnswer
        If the integral does not converge.

    Warns
    -----
    AccuracyWarning
        If the densities at over 50 places `y` add up to more than 1, as when a narrow peak is
        missing from `kinks`.

    Examples
    --------
    >>> import seedwave as sw
    >>> import numpy as np
    >>> kernel = sw.exponential_power_kernel(scale=2, power=2)
    >>> origins = sw.seed_origins(kernel, lambda y: -(y**2) / 4, x=[6], y=np.arange(-10, 11))
    >>> int(origins.idxmax("y").item())
    3
    """
    if not isinstance(kernel, Kernel):
        raise ValueError("kernel must be a Kernel, which knows the logarithm of its density")
    x, y = checks.numbers("x", x), checks.numbers("y", y)
    log_seeds = for_arrays("log_seeds", log_seeds)
    kernel = replace(kernel, log_density=for_arrays("log_density", kernel.log_density))
    _, log_masses = log_masses_by_piece(
        kernel, log_seeds, x, checks.numbers("kinks", kinks).tolist()
    )
    log_arrivals = log_seeds(y) + kernel.log_density(x[:, None] - y)
    origins = np.exp(log_arrivals - logsumexp(log_masses, axis=1, keepdims=True))
    ordered = origins[:, np.argsort(y)]
    lower_sums = np.minimum(ordered[:, 1:], ordered[:, :-1]) @ np.diff(np.sort(y))
    if y.size > 50 and lower_sums.max(initial=0) > 1.001:
        checks.warn("the sources add up to over 1: list each narrow peak of the seeds in kinks")
    return xr.DataArray(
        origins,
        axes(x=(x, "position of arrival", "m"), y=(y, "position of the source", "m")),
        dims=("x", "y"),
        name="origins",
        attrs={"long_name": "density m_x(y) of seed sources", "units": "m-1"},
    )


def log_masses_by_piece(
    kernel: Kernel, log_seeds: Profile, x: Array, kinks: Sequence[float]
) -> tuple[Array, Array]:
    """The ends of the pieces on which s(y) J(x − y) is smooth, and ln of its integral over each."""
    fixed = np.tile([-np.inf, *kinks, np.inf], (x.size, 1))
    offsets = sorted({-kernel.junction, 0, kernel.junction})
    ends = np.sort(np.hstack([fixed, x[:, None] + offsets]), axis=1)
    with np.errstate(all="ignore"):  # the rule's outermost points are infinite, and are dropped
        result = tanhsinh(
            lambda y, x: log_seeds(y) + kernel.log_density(x - y),
            ends[:, :-1],
            ends[:, 1:],
            args=(x[:, None],),
            log=True,
            minlevel=5,
            maxlevel=12,
            rtol=np.log(1e-11),
        )
    tiny = np.diff(ends, axis=1) <= 4 * np.abs(np.spacing(x[:, None]))
    log_masses = np.where(tiny, -np.inf, result.integral.real)
    log_errors = np.where(tiny, -np.inf, result.error.real)
    if not (
        log_errors <= logsumexp(log_masses, axis=1, keepdims=True) + np.log(QUADRATURE_ERROR)
    ).all():
        raise Unreliable(
            "the integral of eq. 9 did not converge: its length scales differ too much"
        )
    return ends, log_masses
