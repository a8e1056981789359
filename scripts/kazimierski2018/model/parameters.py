"""The parameters of Kazimierski et al. (2018).

The grids that follow from them are here too.
"""

import math
from collections.abc import Iterator
from typing import ClassVar, Literal, NamedTuple

from seedwave.paper import (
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

SHARES = {
    0.25: "a quarter of its full height",
    0.5: "half of its full height",
    0.75: "three quarters of its full height",
}


class Numerics(Section):
    duration: Positive = our_measure(
        120, "length of a run, in growth times of the front", (40, 60, 180, 240), ge=40
    )
    delays: NonNegative = our_measure(8, "time added to a run, in delays τ", (2, 16))
    early_duration: Positive = open_value(
        20, "the length of Fig. 3's runs in growth times", (8, 10, 12, 40), ge=8, le=40
    )
    early_transient: Number = our_measure(
        0.5, "share of the short run that is left out", (0.25, 0.75), ge=0, le=0.9
    )
    front_level: Number = our_measure(
        0.5, "share of what u can reach that marks its front", (0.1,), ge=0.01, le=0.5
    )
    resolution: Number = our_measure(3, "grid cells per diffusion length", (4,), ge=2.5, le=1e9)


class Scan(Section):
    bs: Several[Positive] = our_measure((0.01, 0.1, 1, 5), "values of b", ((0.1, 1),))
    ripening_rates: Several[Positive] = our_measure(
        (0.01, 0.1, 1, 10), "values of r_f", ((0.1, 0.3, 1, 3), (0.03, 0.3, 3, 30))
    )
    short_delay: NonNegative = our_measure(
        0.5, "the short τ in comparisons of two delays", (0.25, 1)
    )
    long_delay: NonNegative = our_measure(4, "the long τ in comparisons of two delays", (2, 8))
    duration: Positive = our_measure(
        50, "length of a run, in growth times of the front", (100,), ge=40
    )


class Probes(Section):
    long_delay: Positive = our_measure(
        20, "rτ that stands for an infinite delay", (5, 10, 100), ge=5
    )
    short_delay: NonNegative = our_measure(0.05, "τ that stands for a small delay", (0.01, 0.25))
    small_b: Positive = our_measure(
        0.01, "b/k_f from which the limit b → 0 is extrapolated", (0.005, 0.02, 0.05), le=0.2
    )
    leading_level: Number = our_measure(
        1e-6, "u/k_u at which the leading edge is read", (1e-4, 1e-8), ge=1e-10, le=1e-3
    )
    trailing_level: Number = our_measure(
        0.9, "u at which the front's trailing part ends", (0.75, 0.97), gt=0.5, lt=1
    )
    carried_level: Number = our_measure(
        0.5,
        "u/k_u from which the fruit's lag is taken",
        {share: f"the seeds' front marked at {words}" for share, words in SHARES.items()},
        ge=0.01,
        lt=1,
    )
    fruit_level: Number = our_measure(
        0.5,
        "f/k_f that marks the fruit's front",
        {share: f"the fruit's front marked at {words}" for share, words in SHARES.items()},
        ge=0.01,
        lt=1,
    )
    lag_between: Literal["levels", "profiles"] = our_measure(
        "levels",
        "whether the lag lies between those two levels, or is the area between the two profiles",
        {
            "levels": "the lag taken between one level of each front",
            "profiles": "the lag taken as the area between the two profiles",
        },
    )
    lag_yardstick: Literal["ripening", "lag"] = our_measure(
        "ripening",
        "whether a change of the lag is compared with the change that r_f makes, or with the lag",
        {
            "ripening": "the change taken as a share of that which the rate of ripening makes",
            "lag": "the change taken as a share of the lag itself",
        },
    )
    later: Number = our_measure(
        2, "how many times longer the second run for the lag is", (1.5, 4), gt=1, le=100
    )


class RunSettings(NamedTuple):
    """The numerical settings of one run, as `solve_delay` takes them."""

    duration: float
    spacing: float
    window: tuple[float, float]
    level: float


class Parameters(Section):
    WORDS: ClassVar = {
        "formula asymptotic": "eq. 11",
        "formula exact": "eq. 14",
        "formula fisher": "Fisher's speed",
        "formula printed": "as printed",
        "formula corrected": "corrected",
    }

    alpha: Number = given(0.5, "α, the share of eaten seeds that are deposited (eq. 2)", ge=0, lt=1)
    r: Positive = given(1, "r and r_u, the rate of ingestion (eq. 6)")
    diffusivity: Positive = given(10, "D, the animals' diffusivity, in Figs 3 to 5")
    theory_diffusivity: Positive = given(1, "the same in Fig. 2")
    delayed_ripening: bool = reading(
        False,
        "whether fruit ripens with u(t − τ), in place of the u(t) of eq. 17",
        {True: "ripening that is delayed by τ too"},
    )
    r_f: Positive = open_value(1, "the rate of ripening (r_f, eq. 5)", (0.1, 10))
    k_f: Positive = open_value(1, "the capacity for fruit (k_f, eq. 5)", (10, 100))
    k_u: Positive = open_value(
        1, "the capacity for carried seeds (k_u, which Section 2.1 sets to 1)"
    )
    g: Positive = open_value(0.1, "the rate of germination (g, eq. 3), on which no claim rests")
    taus: Several[NonNegative] = open_value(
        (0, 0.25, 0.5, 1, 1.5, 2, 3, 4),
        "the delays τ of Figs 2 to 5",
        {
            (0, 0.25, 0.5, 1, 1.5, 2, 3, 4): "delays τ up to 4 in the figures",
            (0, 0.5, 1, 1.5): "delays τ up to 1.5 in the figures",
        },
    )
    bs: Several[Positive] = open_value(
        (0.01, 0.1, 1),
        "the satiation constants b of Figs 4 and 5",
        {
            (0.01, 0.1, 1): "satiation constants from 0.01 to 1 in Figs 4 and 5",
            (1, 10, 100): "satiation constants from 1 to 100 in Figs 4 and 5",
        },
    )
    tau: NonNegative = our_measure(1, "the delay τ, where a claim names none", (0.25, 4))
    b: Positive = open_value(0.1, "the satiation constant of a single run (b, eq. 6)", (0.01, 1))
    numerics: Numerics = part(Numerics, "how fronts are simulated")
    scan: Scan = part(Scan, "a search for a speed that falls with τ, from the heterogeneous start")
    probes: Probes = part(Probes, "where the paper's statements are tested")

    @property
    def long_delay(self) -> float:
        return self.probes.long_delay / self.r

    @property
    def some_taus(self) -> tuple[float, ...]:
        """The shortest, a middle and the longest delay."""
        taus = sorted(self.taus)
        return tuple(sorted({taus[0], taus[len(taus) // 2], taus[-1]}))

    @property
    def positive_taus(self) -> tuple[float, ...]:
        """The delays other than 0, if there are any."""
        return tuple(tau for tau in self.taus if tau > 0) or self.taus

    def front_density(self, start: str) -> float:
        """Return the density of carried seeds that marks the front.

        Of the fruit that lies ahead, a front keeps only the share 1 − α, until more ripens.
        """
        if start == "single":
            return self.numerics.front_level
        supply = (1 - self.alpha) * self.k_f if start == "homogeneous" else math.inf
        return self.numerics.front_level * min(self.k_u, supply)

    def growth_rate(self, start: str, b: float) -> float:
        """How fast sparse carried seeds multiply. `start` is `single` for the one-component model.

        From the heterogeneous start, the fruit is taken at the level at which ripening balances
        ingestion. That is only a scale, for choosing grids.
        """
        if start == "single":
            return self.r
        fruit, ingestion = self.k_f, self.r * self.k_u
        if start == "heterogeneous":
            linear = b + ingestion / self.r_f - self.k_f
            root = math.sqrt(linear**2 + 4 * b * self.k_f)
            fruit = 2 * b * self.k_f / (linear + root) if linear > 0 else (root - linear) / 2
        return ingestion * fruit / (b + fruit)

    def front_rate(self, start: str, b: float, tau: float) -> float:
        """The growth rate net of deposition, which a longer delay dilutes. A scale again."""
        rate = self.growth_rate(start, b)
        net = rate * (1 - self.alpha)
        return net if start == "heterogeneous" else rate * (1 - self.alpha * math.exp(-net * tau))

    def plan(self, start: str, b: float, tau: float) -> RunSettings:
        rate, net = self.growth_rate(start, b), self.front_rate(start, b, tau)
        length = math.sqrt(self.diffusivity / net)
        duration = self.numerics.duration / net + self.numerics.delays * tau
        carried = 2 * tau * math.sqrt(self.diffusivity * rate) + 6 * math.sqrt(
            self.diffusivity * tau
        )
        # A pushed front has an exponential tail. A pulled one feels its tail out to √(Dt).
        ahead = (
            45 * length if start == "heterogeneous" else 5 * math.sqrt(self.diffusivity * duration)
        )
        # Behind the front, u nears its capacity only at the rate net of all deposition.
        filling = 8 * math.sqrt(self.diffusivity / rate) / (1 - self.alpha) * (start == "single")
        return RunSettings(
            duration,
            math.sqrt(self.diffusivity / rate) / self.numerics.resolution,
            (max(20 * length, filling) + carried, ahead + 10 * length),
            self.front_density(start),
        )

    def fastest_rate(self, start: str, b: float) -> float:
        """About the number of time steps that the kinetics need in a unit of time."""
        if start == "single":
            return self.r
        return self.k_u * (self.r + (self.r * self.k_u / (4 * b) + self.r_f) / 4)

    def workloads(self) -> Iterator[Workload]:
        for tau in *self.taus, self.tau:
            for b in *self.bs, self.b:
                yield self._workload("single", b, tau, "one_component")
                yield self._workload("homogeneous", b, tau, "homogeneous germination")
                yield self._workload("heterogeneous", b, tau, "heterogeneous delayed_ripening")
        for r_f in self.scan.ripening_rates:
            p = self.changed({"r_f": r_f, "numerics.duration": self.scan.duration})
            for b in *self.scan.bs, self.b:
                for tau in self.scan.short_delay, self.scan.long_delay, self.tau:
                    yield p._workload("heterogeneous", b, tau, "scan")

    def _workload(self, start: str, b: float, tau: float, experiments: str) -> Workload:
        plan = self.plan(start, b, tau)
        rate = self.diffusivity / plan.spacing**2 + self.fastest_rate(start, b)
        step = min(0.4 / rate, tau or math.inf)
        cells = sum(plan.window) / plan.spacing
        taps = 1 + math.sqrt(self.diffusivity * tau) / plan.spacing
        keys = f"alpha, numerics and the rates, at b = {b:g} and τ = {tau:g}"
        updates = cells * taps * plan.duration / step
        return Workload(keys, cells * (3 + 2 * tau / step), updates, experiments)
