"""The parameters of Lou Vega (2013)."""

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
    Several,
    Workload,
    given,
    open_value,
    our_measure,
    part,
    reading,
)


class Kernels(Section):
    gamma: Positive = given(0.35, "γ, the least motility (Figs 1.1 to 1.9)")
    omega: Positive = given(7, "ω, the frequency of settling sites (Fig. 1.2)")
    omegas: Several[Positive] = given((5, 10, 15, 0.5), "the ω of Fig. 1.3")
    gammas: Several[Positive] = given((0.2, 0.4), "the γ of Fig. 1.4")
    fine_omega: Positive = given(10, "ω in Figs 1.5 and 1.8")
    shifted_source: Number = given(0.5, "ξ₀ in Fig. 1.5", ge=-1e3, le=1e3)
    omega_x: Positive = given(8, "ω₁ in Figs 1.6, 1.7 and 1.9")
    omega_y: Positive = given(5, "ω₂ in the same figures")
    resolution: Number = our_measure(
        4, "cells per shortest length in 2D; 1D has 20 times as many", (3, 5), ge=2
    )

    def reach(self, gamma: float) -> float:
        """Six of the longest decay lengths, which suffices in 2D. In 1D it is tripled."""
        return 6 * math.sqrt(1 + gamma)


class Peaks(Section):
    offset_site: Count = our_measure(1, "site whose peak is located", (0, 2, 4), ge=0, le=1000)
    near_site: Count = our_measure(
        0, "site at which the peaks' early fall is read", (1,), ge=0, le=1000
    )
    far_site: Count = our_measure(
        2, "site at which the peaks' late fall is read", (3, 6), ge=0, le=1000
    )
    contrast_site: Count = our_measure(
        0, "site whose contrast is compared among the ω", (1, 2), ge=0, le=1000
    )
    tail_site: Count = our_measure(
        1, "site at which tails are compared among the γ", (0, 4), ge=0, le=1000
    )
    reading: Literal["absolute", "relative"] = our_measure(
        "absolute",
        "how peaks are compared: absolute or relative",
        {
            "absolute": "the peaks taken as they stand",
            "relative": "each peak taken relative to its surroundings",
        },
    )


class Start(Section):
    density: Positive = given(0.8, "N₀ (eq. 2.20)")
    half_width: Positive = given(1, "N₀ holds for |x| up to this (eq. 2.20)")


class Estimator(Section):
    generations: Count = open_value(
        98,
        "the length T of the runs behind Table 2.1",
        tuple(range(20, 260, 2)),
        ge=2,
        le=1_000_000,
    )
    ends_early: bool = reading(
        False,
        "whether the sum before Table 2.1 ends at t = T − 2, and not at t = T",
        {True: "a sum for the mean speed that ends two steps early"},
    )
    # These spell out the same guess for Table 2.1's rows "short run". No claim reads them.
    first: Count = reading(49, "first generation of the short-run estimator", {}, ge=0)
    last: Count = reading(97, "last generation of the short-run estimator", {}, ge=1)
    divisor: Count = reading(49, "divisor of the short-run estimator", {}, ge=1)

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.first >= self.last:
            raise ValueError(f"needs first < last, not {self.first} and {self.last}")
        return self


class Pulses(Section):
    transient_divisor: Number = our_measure(
        3, "n, where the first nth of a run is left out as its transient", (2, 4, 10), ge=1.5
    )
    stasis: Number = our_measure(
        0.25, "an advance under this share of the greatest is stasis", (0.1, 0.5), gt=0, le=0.75
    )
    least_stasis: Count = our_measure(
        1, "generations that stasis must last to count", (2,), ge=1, le=4
    )
    jump: Number = our_measure(
        0.5, "a step over this share of the sites' spacing is a jump", (0.25, 0.75), gt=0, lt=1
    )
    steadiness: Literal["steps", "line", "spread", "stasis", "lags"] = our_measure(
        "steps",
        "how a constant rate is judged: steps, line, spread, stasis or lags",
        {
            "steps": "the rate judged by the share of steps that differ from their mean",
            "line": "the rate judged by how straight a plot of the front's position is",
            "spread": "the rate judged by the standard deviation of the steps",
            "stasis": "the rate judged by how often the front stands still",
            "lags": "the rate judged by the time from one jump to the next",
        },
    )
    periodicity: Literal["wave", "recurrence"] = our_measure(
        "wave",
        "what makes a travelling wave periodic: wave or recurrence",
        {
            "wave": "all generations compared with one wave U(x − ct, x)",
            "recurrence": "the last profile laid over each earlier one, as in the thesis",
        },
    )
    slow_generations: Count = our_measure(
        120, "generations run for a slow front with s = 0", ge=30, le=10_000
    )
    few_seeds: Positive = our_measure(0.45, "r of a slow front with s = 0, in our observation")
    many_seeds: Positive = our_measure(8, "r of a fast front with an Allee effect, in the same")
    shape_reach: Positive = our_measure(
        3, "distance from the front over which shapes are compared", (1, 6)
    )
    shape_memory: Number = our_measure(
        0.5,
        "share of the settled generations searched for the same shape",
        ge=0.2,
        le=0.9,
    )
    colony: Number = our_measure(
        0.05, "share of N_f from which a new colony is timed", (0.005, 0.25), ge=1e-6, lt=1
    )
    plateau: NonNegative = our_measure(0, "position at which the plateau is read", (2, 5))


class Parameters(Section):
    WORDS: ClassVar = {
        "kernel homogenized": "homogenized kernel",
        "kernel oscillating": "oscillating kernel",
        "equilibrium critical_density": "the lower one",
        "equilibrium carrying_capacity": "the upper one",
        "formula printed": "as printed",
        "formula appendix": "as in the appendix",
        "formula corrected": "corrected",
    }

    kernels: Kernels = part(Kernels, "chapter 1")
    peaks: Peaks = part(
        Peaks, "where chapter 1's kernels are read; settling sites count from 0, rightwards"
    )
    r: Positive = given(2.75, "r, seeds per adult (eq. 2.11)")
    q: Number = given(0.82, "q, the survival of sparse plants (eq. 2.11)", ge=1e-6, le=1)
    s: NonNegative = given(0.53, "s, the strength of the Allee effect (eq. 2.11)")
    omega: Positive = given(7, "ω, the frequency of settling sites (eq. 2.15)")
    gamma: Positive = given(0.3, "γ, the least motility (eq. 2.15)")
    gammas: Several[Positive] = given(
        (0.2, 0.3, 0.4), "the γ of Table 2.1; Figs 2.8, 2.9 show the extremes"
    )
    allee_strengths: Several[NonNegative] = given((0, 0.15, 0.53, 0.68), "the s of Fig. 2.7")
    omegas: Several[Positive] = given((5, 10), "the ω of Figs 2.10 and 2.11")
    start: Start = part(Start, "the founding population")
    front_level: Positive = given(0.2, "N_f, the density that marks the front (Fig. 2.5)")
    generations: Count = given(60, "generations shown", ge=16)
    earlier_snapshot: Count = given(62, "first generation in Fig. 2.5", ge=0)
    later_snapshot: Count = given(65, "second generation in Fig. 2.5", ge=0)
    probe: NonNegative = given(10.5, "position watched in Fig. 2.6")
    long_run: Count = our_measure(
        1000, "generations run for a long-run speed", (100, 400, 2000), ge=16
    )
    estimator: Estimator = part(Estimator, "short-run estimators for Table 2.1")
    pulses: Pulses = part(Pulses, "how the front's advance is measured")
    resolution: Number = our_measure(8, "grid cells per shortest length", (5, 12), ge=4)

    @property
    def transient(self) -> int:
        """The generations that pass before the front counts as settled."""
        return int(self.generations / self.pulses.transient_divisor)

    def spacing(self, coarsening: float = 1) -> float:
        """Resolves the landscape and the kernel, and puts the initial step on a cell's face."""
        wanted = coarsening * shortest_length(self.omega, self.gamma) / self.resolution
        return self.start.half_width / math.ceil(self.start.half_width / wanted)

    def extent(self, generations: int) -> float:
        """A length that no front outruns: that of linear growth at the highest fecundity."""
        decay = math.sqrt(mean_inverse_motility(self.gamma))
        fecundity = self.r * self.q / (math.sqrt(self.s) + math.sqrt(self.s + 1)) ** 2
        fecundity /= self.gamma * decay**2
        speed = min(math.log(1 + fecundity / (1 - k**2)) / k for k in (0.5, 0.7, 0.9)) / decay
        return self.start.half_width + speed * generations + 60 / decay

    def workloads(self) -> Iterator[Workload]:
        k = self.kernels
        for omega in (k.omega, k.fine_omega, *k.omegas):
            for gamma in (k.gamma, *k.gammas):
                cells = 120 * k.resolution * k.reach(gamma) / shortest_length(omega, gamma)
                yield Workload("kernels", cells, cells, "line_kernels")
        side = (
            2
            * k.resolution
            * k.reach(k.gamma)
            / shortest_length(max(k.omega_x, k.omega_y), k.gamma)
        )
        yield Workload("kernels", 10 * side * side, 1000 * side * side, "plane_kernel")
        shown = max(60, self.generations, self.earlier_snapshot, self.later_snapshot)
        changes: list[dict[str, float]] = [{"gamma": gamma} for gamma in (self.gamma, *self.gammas)]
        for p in map(self.changed, changes):
            generations = max(self.long_run, self.estimator.last, self.estimator.generations + 1)
            cells = p.extent(generations) / p.spacing()
            keys = "long_run, omega, gamma and resolution"
            yield Workload(keys, cells, cells * generations, "speeds periodic_wave")
        changes += [{"s": s} for s in (0, *self.allee_strengths)] + [{"r": self.pulses.many_seeds}]
        for p in map(
            self.changed, changes + [{"omega": w**k} for w in self.omegas for k in (1, -1)]
        ):
            cells = shown * p.extent(shown) / p.spacing()
            keys = "generations, omega, gamma and resolution"
            yield Workload(keys, cells, cells, "invasion pulses")


def mean_inverse_motility(gamma: float) -> float:
    """m = ⟨1/D⟩ = 1/√(γ(1 + γ)) for the landscape of eq. 2.15."""
    return 1 / math.sqrt(gamma * (1 + gamma))


def shortest_length(omega: float, gamma: float) -> float:
    """The width of a peak of 1/D, or the kernel's decay length there if that is shorter."""
    return min(min(math.acosh(1 + 2 * gamma), 1.5) / omega, math.sqrt(gamma))
