"""Fits a family of kernels to distances or to traps, and says how far to trust it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from seedwave.kernels.families import KernelFamily
from seedwave.kernels.family_kernel import FamilyKernel
from seedwave.kernels.kernel import Kernel
from seedwave.quantity import NoAnswer
from seedwave.species.data.observations import Observations
from seedwave.species.data.traps import Traps
from seedwave.species.maximum_likelihood import maximum_likelihood
from seedwave.species.notes import Code, Note

# The data do not fix a kernel that puts a smaller share of its seeds where they were sought. One
# that puts less than the second share there gets a note.
LEAST_SEEN, MOSTLY_SEEN = 1e-3, 0.5


class Fit(NamedTuple):
    """A kernel, if there is one, and what the data say of it. Unless it is fitted, that is NaN.

    `shares` are those of its seeds that fall before, within and beyond the range that was searched.
    """

    kernel: Kernel | None
    notes: tuple[Note, ...] = ()
    log_likelihood: float = math.nan
    aic: float = math.nan
    shares: tuple[float, ...] = (math.nan,) * 3

    @property
    def is_fixed(self) -> bool:
        """Whether there is a kernel, and more is known of it than the kind of its tail."""
        return self.kernel is not None and not self.shares[1] < LEAST_SEEN

    @property
    def columns(self) -> dict[str, float]:
        names = {"scale": "scale", "shape": "stated_shape"}
        parameters = {key: getattr(self.kernel, name, math.nan) for key, name in names.items()}
        return parameters | {"log_likelihood": self.log_likelihood, "aic": self.aic}


def fit_of(family: KernelFamily, data: Observations) -> Fit:
    """Fit one family. If that cannot be done, a note says why."""
    try:
        kernel = maximum_likelihood(family, data)
    except NoAnswer as reason:
        return Fit(None, (Note(Code.NOT_FITTED, f"It cannot be fitted: {reason}."),))
    likelihood = float(data.log_likelihoods(kernel, np.zeros(1))[0])
    parameters = len(kernel.parameters) + isinstance(data, Traps)  # traps also fit their Q
    shares = tuple(data.shares(kernel).tolist())
    notes = tuple(_notes(kernel, shares[1]))
    return Fit(kernel, notes, likelihood, 2 * parameters - 2 * likelihood, shares)


def empirical_fit(data: Observations) -> Fit:
    """Take the distances as they are."""
    lacking = Note(
        Code.CUT_OFF, "It lacks the seeds beyond the searched radius, so it is too slow."
    )
    return Fit(data.empirical_kernel, (lacking,) if data.sought()[1] < math.inf else ())


def _notes(kernel: FamilyKernel, seen: float) -> Iterator[Note]:
    """Say whether a fit lies at the edge of its family's range, or mostly where nobody looked."""
    if seen < LEAST_SEEN:
        yield Note(
            Code.NOT_FIXED,
            "The best fit runs towards the edge of the family's range, and puts nearly all seeds "
            "where none was sought. So the data do not fix this kernel.",
        )
        return
    least, most = kernel.family.shapes or (math.nan, math.nan)
    if kernel.shape <= 1.001 * least or kernel.shape >= most / 1.001:
        limit = f", where it tends to {kernel.family.limit}" if kernel.shape > 1 else ""
        place = f"at the edge of the family's range, at shape {kernel.stated_shape:.4g}{limit}"
        yield Note(Code.EDGE_OF_RANGE, f"The best fit lies {place}.")
    if seen < MOSTLY_SEEN:
        text = f"Only {100 * seen:.2g} % of this kernel's seeds fall where they were sought."
        yield Note(Code.MOSTLY_UNSEEN, text)
