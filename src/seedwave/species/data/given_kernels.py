"""Checks a kernel that the user describes: by its family, by the wind, or as a mixture."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from seedwave.errors import ConfigError
from seedwave.kernels.family_kernel import FamilyKernel, checked_kernel
from seedwave.kernels.kernel import Kernel
from seedwave.kernels.mixture import MixedKernel
from seedwave.kernels.wind import calm_height, wind_kernel
from seedwave.paper.validation import validated
from seedwave.species.data.winds import read_winds
from seedwave.species.settings import GivenKernel, Plant, Wind

MOST_PARTS = 20
# Shares are rounded, as thirds are. Their sum may miss 1 by this much.
SHARES_TOLERANCE = 0.0011
METRES = "m", "metre", "metres", "meter", "meters"


class Described(NamedTuple):
    """A kernel, a sentence on where it comes from, and the unit of its lengths."""

    kernel: Kernel
    summary: str
    unit: str


class _Vector(NamedTuple):
    """One way in which seeds travel: its kernels, the share of its seeds for each, and words."""

    kernels: list[FamilyKernel]
    shares: list[float]
    words: str


def read_kernel(plant: Plant) -> Described:
    """Return a species' given kernel, or raise a ConfigError whose message starts with the key."""
    if isinstance(plant.kernel, Kernel):
        return Described(plant.kernel, "The kernel is given.", plant.unit)
    entries = _entries(plant.kernel)
    weights = _shares(list(entries.values()))
    vectors = [_vector(key, entry, plant) for key, entry in entries.items()]
    parts = [
        (kernel, weight * share)
        for vector, weight in zip(vectors, weights, strict=True)
        for kernel, share in zip(vector.kernels, vector.shares, strict=True)
        if weight
    ]
    kernels, shares = zip(*parts, strict=True)
    is_single = len(parts) == 1 and math.isclose(shares[0], 1)
    kernel = kernels[0] if is_single else MixedKernel(kernels, np.array(shares))
    summary = f"The seeds follow {vectors[0].words}."
    if len(vectors) > 1:
        pairs = zip(weights, vectors, strict=True)
        summary = " ".join(f"{100 * w:.6g} % of the seeds follow {v.words}." for w, v in pairs)
    has_wind = any(entry.wind for entry in entries.values())
    return Described(kernel, summary, plant.unit or ("m" if has_wind else ""))


def _entries(given: Any) -> dict[str, GivenKernel]:
    """Return the checked parts of a kernel, by their keys."""
    is_list = isinstance(given, list | tuple) and 0 < len(given) <= MOST_PARTS
    listed = {f"kernel[{n}]": e for n, e in enumerate(given, 1)} if is_list else {"kernel": given}
    if not all(isinstance(entry, Mapping) for entry in listed.values()):
        raise ConfigError(
            "kernel must have the keys family, scale and shape, or the key wind; or be a list of "
            f"up to {MOST_PARTS} such, each with a share. In a notebook it may be a Kernel."
        )
    return {key: validated(GivenKernel, dict(entry), f"{key}.") for key, entry in listed.items()}


def _shares(entries: list[GivenKernel]) -> list[float]:
    """Return the parts' shares of the seeds. An only part needs none."""
    if len(entries) > 1 and any(entry.share is None for entry in entries):
        raise ConfigError("kernel: each part of a mixture needs its `share` of the seeds.")
    shares = [1.0 if entry.share is None else entry.share for entry in entries]
    if abs((total := sum(shares)) - 1) > SHARES_TOLERANCE:
        raise ConfigError(f"kernel: the shares must add up to 1, and not to {total:g}.")
    return [share / total for share in shares]


def _vector(key: str, entry: GivenKernel, plant: Plant) -> _Vector:
    if entry.wind:
        return _by_wind(f"{key}.wind", entry.wind, plant)
    assert entry.family is not None and entry.scale is not None
    try:
        kernel = checked_kernel(entry.family, entry.scale, entry.shape, plant.space)
    except ConfigError as error:
        raise ConfigError(str(error).replace("kernel", key, 1)) from None
    shape = f" and the shape {entry.shape:g}" if kernel.family.shapes else ""
    name = kernel.family.name.replace("_", " ")
    return _Vector([kernel], [1.0], f"the {name} kernel with the scale {entry.scale:g}{shape}")


def _by_wind(key: str, wind: Wind, plant: Plant) -> _Vector:
    if plant.space != "plane":
        raise ConfigError(f"{key} gives a kernel in the plane, so it takes no `space: line`.")
    if plant.unit and plant.unit.lower() not in METRES:
        raise ConfigError(f"{key} gives metres, and nothing is converted. Write `unit: m`.")
    for name in "release_height", "measured_at":
        if wind.at(name) <= 1.001 * (calm := calm_height(wind.vegetation_height)):
            raise ConfigError(
                f"{key}.{name} must be above {calm:g} m, which is 0.8 of the vegetation_height. "
                "The model has no wind within the vegetation."
            )
    speeds, shares, used = read_winds(f"{key}.speed", wind.speed)
    traits, blows = wind.model_dump(exclude={"speed"}), speeds > 0
    kernels = [wind_kernel(speed, **traits) for speed in speeds[blows]]
    winds = f"a wind of {speeds[0]:g} m/s"
    if speeds.size > 1:
        winds = f"winds from {speeds[0]:g} to {speeds[-1]:g} m/s, on average {speeds @ shares:.3g},"
    words = (
        f"the wind. They fall at {wind.terminal_velocity:g} m/s from {wind.release_height:g} m, "
        f"over vegetation of {wind.vegetation_height:g} m, in {winds} at a height of "
        f"{wind.measured_at:g} m. That carries them "
        f"{shares[blows] @ [each.scale for each in kernels]:.3g} m on average"
    )
    return _Vector(kernels, shares[blows].tolist(), f"{words}. {used}" if used else words)
