"""Settles what the signs of distances along a line mean."""

import math

import numpy as np

from seedwave.arrays import Array
from seedwave.errors import ConfigError
from seedwave.species.notes import Code, Note
from seedwave.species.settings import Direction


def checked_direction(
    given: Direction | None, displacements: Array, counts: Array, notes: list[Note]
) -> Direction:
    """Return the direction, or raise a ConfigError if the data leave it open or contradict it.

    A drift that the user's direction averages out is added to the `notes`.
    """
    has_both_signs = displacements.min() < 0 < displacements.max()
    mean = np.average(displacements, weights=counts)
    error = math.sqrt((displacements - mean) ** 2 @ counts) / counts.sum()
    drift = f"The seeds drift: their mean displacement is {mean:.3g} ± {error:.2g}."
    drifts = has_both_signs and abs(mean) > 3 * error
    if not (given or has_both_signs):
        raise ConfigError(
            "all distances have one sign, so say what they mean. Add `direction: both` if seeds "
            "were sought on both sides and the sign was dropped, `direction: one_side` if they "
            "were sought on one side only, or `direction: signed` if they all go one way."
        )
    if drifts and not given:
        raise ConfigError(
            f"{drift} Add `direction: signed` for a speed to each side, or `direction: both` to "
            "take the two sides as alike."
        )
    if given == "one_side" and has_both_signs:
        raise ConfigError("`direction: one_side` does not fit, since seeds lie on both sides of 0.")
    if drifts and given == "both":
        text = (
            f"{drift} With `direction: both` the kernel is symmetric, so the front is faster than "
            "forecast on that side, and slower on the other."
        )
        notes.append(Note(Code.DRIFT, text))
    return given or "both"
