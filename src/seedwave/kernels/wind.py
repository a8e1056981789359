"""The WALD kernel, from a plant's traits and the wind.

It follows Katul et al. (2005), American Naturalist 166:368, and Skarpaas and Shea (2007), American
Naturalist 170:421. The wind has a logarithmic profile above the vegetation. Lengths are in metres,
and speeds in metres per second.
"""

import math

from seedwave.kernels.families import FAMILIES
from seedwave.kernels.family_kernel import FamilyKernel

KARMAN, KOLMOGOROV = 0.4, 3.125
# The standard deviation of the vertical wind, over the friction velocity.
TURBULENCE = 1.3
# The displacement height d and the roughness length z₀, as shares of the vegetation's height.
DISPLACEMENT, ROUGHNESS = 0.7, 0.1


def calm_height(vegetation_height: float) -> float:
    """Return the height d + z₀, up to which the profile has no wind."""
    return (DISPLACEMENT + ROUGHNESS) * vegetation_height


def wind_kernel(
    wind: float,
    release_height: float,
    terminal_velocity: float,
    measured_at: float,
    vegetation_height: float,
) -> FamilyKernel:
    """Return the kernel in the plane for a wind that has this speed at the height `measured_at`."""
    displacement, roughness = DISPLACEMENT * vegetation_height, ROUGHNESS * vegetation_height
    friction = KARMAN * wind / math.log((measured_at - displacement) / roughness)
    above = release_height - displacement
    integral = above * (math.log(above / roughness) - 1) + roughness
    mean_wind = friction * integral / (KARMAN * release_height)  # along the seed's fall
    sigma = 2 * TURBULENCE**2 * math.sqrt(KARMAN * above * friction / (KOLMOGOROV * mean_wind))
    scale, shape = release_height * mean_wind / terminal_velocity, (release_height / sigma) ** 2
    return FamilyKernel(FAMILIES["wald"], scale, shape / scale)
