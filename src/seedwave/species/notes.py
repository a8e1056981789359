"""What a forecast has to say beside its numbers."""

from enum import StrEnum, auto
from typing import NamedTuple


class Code(StrEnum):
    """The kinds of note. Code tells them apart by these, and never by their sentences."""

    # Of the data.
    BINNED = auto()
    DRIFT = auto()
    FEW_GROUPS = auto()
    UNLABELLED = auto()
    REPEATED_HEADER = auto()
    # Of a fit.
    NOT_FITTED = auto()
    NOT_FIXED = auto()
    EDGE_OF_RANGE = auto()
    MOSTLY_UNSEEN = auto()
    CUT_OFF = auto()
    # Of a front.
    DECLINES = auto()
    STANDS = auto()
    ACCELERATES = auto()
    UNSOLVED = auto()
    COARSE_GRID = auto()
    # Of an interval.
    NO_UPPER_END = auto()
    FAILED_RESAMPLES = auto()
    DYING_RESAMPLES = auto()
    # Of the runs of whole plants.
    NOT_SIMULATED = auto()
    FEW_SURVIVORS = auto()
    UNSTEADY_MEAN = auto()


class Note(NamedTuple):
    """A remark on the forecast by one `family` of kernels, or on the data if that is empty."""

    code: Code
    text: str
    family: str = ""
