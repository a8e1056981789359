"""The parameters of Roques et al. (2012)."""

import math
from collections.abc import Iterator
from typing import ClassVar, Literal, Self

from pydantic import model_validator

from seedwave.paper import (
    Count,
    NonNegative,
    Number,
    Positive,
    Section,
    Workload,
    given,
    open_value,
    our_measure,
    part,
)


class Thresholds(Section):
    weak: Number = open_value(
        0.1, "the Allee threshold of Fig. 2C", (0.02, 0.05, 0.2), gt=0, lt=0.5
    )
    strong: Number = open_value(
        0.3, "the Allee threshold of Fig. 2D", (0.25, 0.35, 0.45), gt=0, lt=0.5
    )


class Durations(Section):
    kpp: Positive = open_value(40, "the time shown in Fig. 2B", (10, 20, 100))
    allee: Positive = open_value(100, "the time shown in Figs 2C and 2D", (20, 50, 300))


class Start(Section):
    fractions: Count = given(8, "N, the number of fractions", ge=3, le=24)
    left_end: Number = given(-40, "left end of the first fraction", ge=-1e6, lt=0)
    first_boundary: Number = given(-21, "x₁; the other fractions share (x₁, 0] evenly", lt=0)

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.left_end >= self.first_boundary:
            raise ValueError("needs left_end < first_boundary")
        return self


class Limits(Section):
    kpp_duration: Positive = our_measure(200, "length of the KPP runs", (30, 100, 300), ge=10)
    relaxations: Positive = our_measure(
        128, "length of an Allee run, in units of 1/c²", (16, 64), ge=1
    )
    longest_duration: Positive = our_measure(
        3000, "an Allee run that needs longer is left out", (1000, 10000)
    )
    band: Positive = our_measure(
        4, "the fraction that is followed starts on (−band, 0]", (1, 10), le=100
    )
    depth: Positive = our_measure(
        18, "how much further back the deep fraction starts", (8, 30), le=100
    )
    surfing_start: Number = our_measure(
        0, "the fraction that surfs starts right of this", (-5, 5), ge=-20, le=20
    )
    tail_steepness: Number = our_measure(
        0.5,
        "rate by which an unbounded fraction's tail falls faster than U",
        (0.25, 2),
        ge=0.1,
        le=10,
    )
    rear_level: Number = our_measure(
        0.1,
        "share of its own plateau that marks a fraction's rear edge",
        (0.01, 0.25, 0.5),
        ge=1e-6,
        lt=1,
    )
    probe_width: Number = our_measure(
        0.1, "width of three thin fractions around α_max", (0.05, 0.25, 0.5), ge=0.01, le=5
    )
    midway: Number = our_measure(
        0.5, "share of the front's way at which the wake is read", (0.25, 0.9), ge=0, le=1
    )
    wake_start: Number = our_measure(
        -10, "−B, where the wake begins (Result 2b)", (-2, -5, -20), ge=-30, le=1e6
    )
    behind_front: NonNegative = our_measure(
        10, "−A, how far behind the front the wake ends (Result 2b)", (5, 20)
    )


class Parameters(Section):
    WORDS: ClassVar = {
        "case kpp": "KPP growth, with no Allee effect",
        "case weak": "low Allee threshold",
        "case strong": "high Allee threshold",
    }

    rho: Thresholds = part(Thresholds, "Allee thresholds (eq. 4)")
    duration: Durations = part(Durations, "times shown")
    start: Start = part(Start, "the step-like start of Fig. 2A")
    limits: Limits = part(Limits, "long runs that test Results 1a to 2b")
    front_level: Number = our_measure(
        0.5, "density that marks the front", (0.1, 0.9), ge=1e-3, le=0.99
    )
    pattern_start: Number = our_measure(
        0,
        "x from which differences between places are measured",
        {
            0: "places compared over all newly colonised ground",
            -40: "places compared from the left end of the first fraction to the front",
            -21: "places compared from the left end of the second fraction to the front",
            10: "places compared from x = 10 to the front",
        },
        ge=-1e6,
        le=1e6,
    )
    staying: Literal["large", "lasting"] = our_measure(
        "large",
        "whether a share must be large or lasting, for its fraction to stay in a front of Fig. 2",
        {
            "large": "a fraction counted by the size of its share at the time shown",
            "lasting": "a fraction counted if its share lasts, however small it is",
        },
    )
    least_kept: Number = our_measure(
        0.01,
        "least share of the front that counts as large",
        {
            0.01: "a fraction counted if it has 1 % of the front",
            1e-6: "a fraction counted if it has a millionth of the front",
            1e-9: "a fraction counted if it has a billionth of the front",
        },
        ge=1e-12,
        le=1,
    )
    profile_window: Positive = our_measure(
        10, "distance behind the front from which u is held to U", (3, 30)
    )
    resolution: Number = our_measure(
        5, "grid cells per unit length; half as many in long runs", (4, 6), ge=4
    )

    def workloads(self) -> Iterator[Workload]:
        for keys, duration, speed, resolution in (
            ("duration.kpp", self.duration.kpp, 2, self.resolution),
            ("duration.allee", self.duration.allee, 0.7, self.resolution),
            ("limits.kpp_duration", self.limits.kpp_duration, 2, self.resolution / 2),
            ("limits.longest_duration", self.limits.longest_duration, 0.2, self.resolution / 2),
        ):
            width = 2 * (speed * duration + margin(duration)) - self.start.left_end
            cells = width * resolution * (self.start.fractions + 1)
            updates = cells * 2 * duration * resolution**2
            experiment = "limits" if keys.startswith("limits") else "fractions"
            yield Workload(f"{keys}, start and resolution", cells, updates, experiment)


def margin(duration: float) -> float:
    """A distance beyond a front at which the end of the domain plays no part."""
    return 30 + 6 * math.sqrt(duration)
