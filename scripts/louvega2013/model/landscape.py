"""The motility D of the dispersing animals, and the kernels that homogenization derives from it.

D(x) = ½ cos ωx + ½ + γ,  m = ⟨1/D⟩              eqs. 1.6, 2.15 and 2.22
K(x, ξ) = exp(−√m |x − ξ|) / (2 √m D(x))         oscillating, eqs. 1.22 and 2.14
K(x − ξ) = (√m/2) exp(−√m |x − ξ|)               homogenized, eq. 2.23
"""

import math

import numpy as np

from scripts.louvega2013.model.parameters import mean_inverse_motility
from seedwave.arrays import Array, Profile
from seedwave.models.landscapes import line_landscape


def homogenized_kernel(x: Array, gamma: float) -> Array:
    """Return the kernel of eq. 2.23 on a line, for a source at 0."""
    decay = math.sqrt(mean_inverse_motility(gamma))
    return decay / 2 * np.exp(-decay * np.abs(x))


def relative_residence(omega: float, gamma: float) -> Profile:
    """1/(mD): the factor, at a seed's destination, that turns eq. 2.23 into eqs. 1.22 and 2.14."""
    return lambda x: 1 / (mean_inverse_motility(gamma) * line_landscape(omega, gamma)(x))


def multiscale_kernel(x: Array, omega: float, gamma: float) -> Array:
    """Return the kernel of eqs. 1.22 and 2.14, for a source at 0. Its mass is not quite 1."""
    return relative_residence(omega, gamma)(x) * homogenized_kernel(x, gamma)
