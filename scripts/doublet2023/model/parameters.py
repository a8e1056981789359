"""The parameters of Doublet et al. (2023)."""

import math
from collections.abc import Iterator
from typing import ClassVar, Literal, Self

from pydantic import model_validator

from seedwave.models.masting import Cycle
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


class Masting(Cycle):
    scale: Positive = given(1 / 0.64, "c, which scales every crop (Fig. 3)")


class Plants(Section):
    core: Positive = given(10, "L, half the width of the core, in m (Fig. 1)")
    decay_length: Positive = given(10, "distance over which density falls by e, in m (Fig. 1)")


class Kernels(Section):
    gaussian_sd: Positive = given(15, "σ of J_t, in m (Section 2.4)")
    fat_scale: Positive = given(2, "α of J_f1 and J_f2, in m (Section 2.4)")
    fat_core_sd: Positive = given(
        9, "γ, the width of the Gaussian core of J_f2, in m (Section 2.4)"
    )
    exponential_scale: Positive = given(12, "α of J_e, in m (Appendix 1)")


class Sources(Section):
    a: NonNegative = given(0, "x_A, in m (Fig. 4)")
    b: NonNegative = given(20, "x_B, in m (Fig. 4)")

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.a >= self.b:
            raise ValueError(f"needs a < b, not a = {self.a:g} and b = {self.b:g}")
        return self


class TextVariant(Section):
    theta: Positive = given(2, "θ as given after eq. 5")
    epsilon: NonNegative = our_measure(0, "ε that leaves a year with no seeds, or few", (0.001,))


class Responses(Section):
    sublinear: Number = our_measure(
        0.5, "n in the example of assumption 3", (0, 0.25, 0.9), ge=0, lt=1
    )
    superlinear: Number = our_measure(
        2, "n in the example of assumption 4", (1, 1.5, 4), ge=1, le=10
    )


class LemmaDensities(Section):
    least: Number = our_measure(0.001, "least plant density", (1e-6, 0.1), ge=1e-9, lt=1)
    greatest: Number = our_measure(0.99, "greatest plant density", (0.5, 0.999), ge=1e-9, lt=1)

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.least >= self.greatest:
            raise ValueError("needs least < greatest")
        return self


class Probes(Section):
    sparse_density: Number = our_measure(
        1e-9, "plant density that stands for 0", (1e-3, 1e-6, 1e-15), ge=1e-100, le=1
    )
    long_distance: Positive = our_measure(
        50,
        "distance beyond which dispersal is long, in m",
        {x: f"any distance over {x} m taken as long" for x in (5, 12, 25, 50, 100)},
    )
    mixing: Positive = our_measure(
        30, "x at which the scenarios' shares are compared, in m", (25, 50, 100)
    )
    limit: Number = our_measure(
        1e9, "x that stands for infinity in a share, in m", (1e3, 1e6, 1e12), gt=0, le=1e12
    )
    past_b: Positive = our_measure(
        0.1, "short step past x_B, as a share of x_B − x_A", (0.01, 0.2), le=0.25
    )
    around_b: Positive = our_measure(
        0.5,
        "how far around x_B a dip is sought, as a share of x_B − x_A",
        (0.1, 0.25, 0.4, 0.75, 1),
    )
    dip: Literal["minimum", "hollow", "sharp_point"] = our_measure(
        "minimum",
        "what Section 3.2 says to vanish: minimum, hollow or sharp_point",
        {
            "minimum": "the effect taken as the rise from any minimum to the share far out",
            "hollow": "the effect taken as the depth of a hollow around the outer source",
            "sharp_point": "the effect taken as a sharp point at the outer source itself",
        },
    )
    near: Positive = our_measure(
        20, "x that is near the core in Section 3.3, in m", (12, 15, 30, 40)
    )
    far: Positive = open_value(
        100, "the far distance of Section 3.3 in metres", (60, 70, 80, 120, 150, 200, 500)
    )
    likeness: Literal["core_share", "likeliest_source"] = our_measure(
        "core_share",
        "what two kernels are compared by: core_share or likeliest_source",
        {
            "core_share": "the kernels compared by the core's share of the seeds",
            "likeliest_source": "the kernels compared by the place of the likeliest source",
        },
    )


class PredatorDiffusion(Section):
    slow: Positive = given(0.1, "D_p of the slow predator (Fig. 8)")
    fast: Positive = given(1.0, "D_p of the fast predator (Fig. 8)")


class Invasion(Section):
    plant_diffusion: Positive = given(0.1, "D_a, the plants' diffusivity")
    birth: Positive = given(2, "b₀, the plants' birth rate")
    death: NonNegative = given(1, "d, the plants' death rate")
    competition: Positive = open_value(
        1, "the competition γ among plants (eq. A1)", (0.25, 0.5, 2, 4)
    )
    conversion: NonNegative = given(2, "α, predators born per seed eaten")
    predator_death: NonNegative = given(1, "β₁, the predators' death rate")
    predator_competition: Positive = given(1, "β₂, the competition among predators")
    tail_decay: Positive = given(2, "rate at which the initial density falls outside the core")
    half_width: Positive = given(100, "K, half the width of the domain")
    duration: Positive = given(40, "the time shown")
    front_level: Positive = our_measure(
        0.1, "plant density that marks the front", (0.01, 0.05, 0.3)
    )
    outside: Literal["each_place", "all_plants", "front"] = our_measure(
        "each_place",
        "where the core's share outside it is taken: each_place, all_plants or front",
        {
            "each_place": "the share taken at each place outside the core",
            "all_plants": "the share taken among all plants outside the core",
            "front": "the share taken at the front",
        },
    )
    beyond_core: NonNegative = our_measure(
        2,
        "distance from the core from which its share counts, in m",
        {0: "every place outside the core counted"}
        | {x: f"the first {x} m outside the core left out" for x in (2, 5, 10, 20)},
    )
    later: Number = our_measure(
        2, "how many times longer a second run is, to see what lasts", (1.5,), gt=1, le=100
    )
    resolution: Number = our_measure(4, "grid cells per shortest length", (3, 6), ge=3, le=1e9)


class Parameters(Section):
    WORDS: ClassVar = {
        "kernel gaussian": "Gaussian kernel",
        "kernel fat1": "peaked fat-tailed kernel J_f1",
        "kernel fat2": "blunt fat-tailed kernel J_f2",
        "kernel exponential": "exponential kernel",
        "scenario none": "no predation",
        "scenario homogeneous": "homogeneous predation",
        "scenario masting": "homogeneous predation with masting",
        "scenario proportional": "proportional predation",
        "scenario proportional_masting": "proportional predation with masting",
        "crop steady": "no masting",
        "crop masting": "masting",
        "predator none": "no predator",
        "predator slow": "slow predator",
        "predator fast": "fast predator",
        "lemma lemma1": "Lemma 1",
        "lemma lemma2": "Lemma 2",
        "lemma lemma3_lower": "Lemma 3, left inequality",
        "lemma lemma3_upper": "Lemma 3, right inequality",
    }

    theta: Positive = given(
        0.5, "θ, predation efficiency (eq. 5), as in the captions", {2: "the text's θ = 2"}
    )
    mu: NonNegative = given(1, "μ, predators per seed produced (eq. 2)")
    masting: Masting = part(Masting, "crops r_k = c (|sin(πk/T)| + ε)")
    plants: Plants = part(Plants, "the plant density a(x)")
    kernels: Kernels = part(Kernels, "dispersal kernels")
    sources: Sources = part(Sources, "the two sources compared in Figs 4 and 6")
    extent: Positive = our_measure(100, "largest x in Figs 4 to 7, in m", (60, 200))
    longest_period: Count = our_measure(
        12, "largest T and d in the lemma figure", (7, 20), ge=2, le=100
    )
    text_variant: TextVariant = part(
        TextVariant, "the parameters of the quantities whose ids end in .text"
    )
    responses: Responses = part(Responses, "predator responses μ(a) = μaⁿ")
    lemma_densities: LemmaDensities = part(LemmaDensities, "the range over which lemmas are tried")
    probes: Probes = part(Probes, "where the paper's statements are tested")
    predator_diffusion: PredatorDiffusion = part(PredatorDiffusion, "predator mobility")
    invasion: Invasion = part(Invasion, "system A2 (Appendix 2 and Fig. 8)")

    @property
    def text_masting(self) -> Masting:
        return self._with_epsilon(self.text_variant.epsilon)

    @property
    def barren_masting(self) -> Masting:
        return self._with_epsilon(0)

    def _with_epsilon(self, epsilon: float) -> Masting:
        """A period of one year keeps its ε, or it would have no seeds at all."""
        return self.masting.changed({"epsilon": epsilon} if self.masting.period > 1 else {})

    def fastest_rate(self) -> float:
        """A bound on the reaction rates of system A2."""
        a2 = self.invasion
        plants = a2.birth + a2.death + 2 * a2.competition
        predators = a2.conversion * self.theta + a2.predator_death + 2 * a2.predator_competition
        return max(plants, predators)

    def spacing(self, predator_diffusion: float) -> float:
        """Resolves the initial tail, and the edges that plants and predators form."""
        a2 = self.invasion
        predator_rate = max(a2.conversion * self.theta, a2.predator_death, a2.predator_competition)
        lengths = (
            1 / a2.tail_decay,
            math.sqrt(a2.plant_diffusion / max(a2.birth - a2.death, a2.birth / 2)),
            math.sqrt(predator_diffusion / predator_rate),
            self.plants.core,
        )
        return min(lengths) / a2.resolution

    def workloads(self) -> Iterator[Workload]:
        for diffusion in self.predator_diffusion.slow, self.predator_diffusion.fast:
            spacing = self.spacing(diffusion)
            cells = 3 * self.invasion.half_width / spacing
            stiffness = max(diffusion, self.invasion.plant_diffusion) / spacing**2
            duration = self.invasion.later * self.invasion.duration
            steps = 2 * duration * (stiffness + self.fastest_rate())
            keys = "invasion, predator_diffusion and theta"
            yield Workload(keys, cells, cells * steps, "predators")
        years = 20 + self.masting.period  # the quadrature itself costs about twenty
        yield Workload("masting.period", 1e4 * years, 1e6 * years, "origins")
        cycles = self.longest_period**2
        yield Workload("longest_period", 60 * cycles, 60 * cycles * years, "lemmas")
