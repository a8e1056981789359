"""The parameters of Velazquez-Castro and Eichhorn (2017)."""

from collections.abc import Iterator
from typing import ClassVar, Literal, Self, get_args

from pydantic import model_validator

from seedwave.paper import (
    Count,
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

Settlement = Literal["four_neighbours", "eight_neighbours", "adult_first"]
SETTLEMENTS = get_args(Settlement)


class Clustering(Section):
    kappa: Number = given(1.1, "κ of a short-ranged process (Fig. 2)", ge=1, le=1000)
    largest_kappa: Number = given(1.5, "largest κ_d in Fig. 3", gt=1, le=1000)
    compared_with: Literal["least_clustering", "null_model", "both_ranges"] = our_measure(
        "least_clustering",
        "how more clustering is judged: against least_clustering or null_model, or in both_ranges",
        {
            "least_clustering": "more clustering within the dispersal range alone, as in Fig. 3",
            "null_model": "the end of Fig. 3 held against the null model",
            "both_ranges": "more clustering within both ranges",
        },
    )


class Protocol(Section):
    step: Number = given(0.01, "first starting density, and the step to the next", ge=1e-4, le=0.5)
    runs: Count = given(20, "runs at each density", ge=1)
    further_runs: Count = given(200, "further runs, if all of those die out", ge=0)
    survivors: Count = given(5, "survivors among `runs` that mark the upper bound", ge=1)

    @model_validator(mode="after")
    def _reachable(self) -> Self:
        if self.survivors > self.runs:
            raise ValueError(f"needs survivors ≤ runs, not {self.survivors} and {self.runs}")
        return self


class Pattern(Section):
    initial_density: Number = given(0.4, "density at the start (Section 2.3)", gt=0, le=1)
    replicates: Count = given(20, "runs that are averaged (Section 2.3)", ge=2)
    transient: Positive = our_measure(
        40, "lifetimes discarded; as many again are then averaged", (20, 80)
    )
    stationary_mu: Positive = our_measure(
        0.15, "μ at which the stationary density is reported", (0.1, 0.2)
    )
    correlation_mu: Positive = open_value(0.2, "the death rate in Fig. A1", (0.05, 0.1, 0.15, 0.18))
    sparse_density: Number = our_measure(
        0.1, "start from which early clustering is measured", (0.05, 0.15, 0.2), gt=0, le=1
    )
    early_transient: Positive = our_measure(1, "lifetimes discarded after a sparse start", (0.5, 3))
    state: Literal["sparse", "stationary"] = our_measure(
        "sparse",
        "in which state the text speaks of clusters: sparse or stationary",
        {
            "sparse": "clusters measured in a sparse population",
            "stationary": "clusters measured in a stationary population",
        },
    )
    index: Literal["correlation", "excess_density"] = our_measure(
        "correlation",
        "how clustering is measured: as a correlation, or as the excess_density g(r) − 1",
        {
            "correlation": "clustering taken as the correlation between two sites",
            "excess_density": "clustering taken as g(r) − 1",
        },
    )
    rings: Literal["nearest", "outer"] = our_measure(
        "nearest",
        "whether a distance in g(r) counts as the nearest whole number, or as the outer one",
        ("outer",),
    )
    frames: Count = our_measure(
        20, "patterns sampled in the time that is averaged", (5, 50), ge=1, le=1000
    )
    distance: Count = our_measure(1, "r at which g(r) tells of clustering, in sites", (2,), ge=1)
    largest_distance: Count = our_measure(10, "largest r in Fig. A1, in sites", (5, 25), ge=2)


class Parameters(Section):
    WORDS: ClassVar = {
        "syndrome null": "null model",
        "syndrome abies": "the fir, Abies",
        "syndrome shorea": "the tropical tree, Shorea",
        "syndrome barnacle": "barnacles",
        "syndrome unselective": "barnacles that do not choose",
    }

    beta: Positive = given(1, "β, the rate of mating attempts (eq. 1)")
    mu: Positive = given(
        0.1, "μ, the death rate in Figs 2 and 3, and for quantities that name none"
    )
    clustering: Clustering = part(Clustering, "the mean-field models (eqs. 2 to 4)")
    grid_side: Count = given(50, "sites along a side of the torus (Section 2.3)", ge=5)
    short_range: Number = given(2, "σ of a short-ranged process; a long one spans the torus", ge=1)
    mus: Several[Positive] = given(
        tuple(k / 100 for k in range(1, 21)), "the death rates of Fig. 4"
    )
    protocol: Protocol = part(Protocol, "the search for a threshold (Section 2.3)")
    horizon: Positive = open_value(
        1000, "the time that a run must last to persist, in units of 1/β", (300, 2000, 3000)
    )
    least_lifetimes: Positive = our_measure(
        20, "lifetimes that a run must last to persist", (5, 50)
    )
    precision: Number = our_measure(
        0.002, "half-width of a half-survival's 95 % interval", (0.005,), ge=1e-4, le=1
    )
    late_mu: Number = our_measure(
        0.24,
        "the highest μ/β that counts as a large death rate",
        {
            0.2: "death rates up to 0.2, where the paper's runs end",
            0.205: "death rates up to 0.205",
            0.21: "death rates up to 0.21",
            0.24: "death rates up to 0.24, near the null model's limit",
        },
        gt=0,
        lt=0.25,
    )
    settlement: Settlement = reading(
        "four_neighbours",
        "the rule of settlement (four_neighbours, eight_neighbours or adult_first)",
        {
            "four_neighbours": "larvae that take any site with an adult among its four neighbours",
            "eight_neighbours": "larvae that count diagonal neighbours too",
            "adult_first": "larvae that pick an adult first and then a site beside it",
        },
    )
    neighbourhood: Literal["up_to", "under", "whole_part"] = open_value(
        "up_to",
        "the distances within a short range σ (up_to σ, under σ, or with a whole_part up to σ)",
        {
            "up_to": "12 sites within the short range",
            "under": "8 sites within the short range",
            "whole_part": "24 sites within the short range",
        },
    )
    other_species: Literal["all", "aggregating"] = our_measure(
        "aggregating",
        "whom the conclusions compare an unaggregated species with: aggregating, or all",
        {
            "aggregating": "only the two species that aggregate to mate as the others",
            "all": "the null model and the fir among the others",
        },
    )
    negligible_beside: Literal["null_threshold", "shorea_effect", "capacity"] = our_measure(
        "null_threshold",
        "what Abies's effect is held against: null_threshold, shorea_effect or capacity",
        {
            "null_threshold": "the rise taken as a share of the null model's threshold",
            "shorea_effect": "the rise taken as a share of the fall in Shorea's threshold",
            "capacity": "the rise taken as a share of the carrying capacity",
        },
    )
    ranked_by: Literal["search", "mean", "every_mu", "last_mu"] = our_measure(
        "search",
        "how barnacles and Shorea are ranked: by the paper's search, or by half-survival "
        "as a mean, at every_mu or at the last_mu",
        {
            "search": "the paper's search, averaged over the death rates",
            "mean": "the half-survival density, averaged over the death rates",
            "every_mu": "the half-survival density at every death rate",
            "last_mu": "the half-survival density at the highest death rate",
        },
    )
    concurring_in: Literal["order", "shifts"] = our_measure(
        "order",
        "in what the lattice must agree with the equations: order, or shifts from the null model",
        {
            "order": "agreement taken as the same order of all four thresholds",
            "shifts": "agreement taken as the same direction of each shift from the null model",
        },
    )
    pattern: Pattern = part(Pattern, "the stationary pattern")

    @property
    def highest_mu(self) -> float:
        return max(self.mus)

    @property
    def short_radius(self) -> float:
        """The greatest distance of a site that lies within the short range."""
        if self.neighbourhood == "up_to":
            return self.short_range
        limit = self.short_range if self.neighbourhood == "under" else self.short_range // 1 + 1
        return max(1, limit - 1e-9)

    def run_length(self, mu: float) -> float:
        """Return the length of a run at this death rate, in units of 1/β."""
        return max(self.horizon, self.least_lifetimes * self.beta / mu)

    def workloads(self) -> Iterator[Workload]:
        sites = float(self.grid_side) ** 2
        cells = sites * min(sites, 4 * min(self.short_radius, self.grid_side) ** 2)
        runs = (self.protocol.runs + self.protocol.further_runs) / self.protocol.step
        for mu in (*self.mus, self.mu):
            events = sites * (1 + mu / self.beta) * (self.run_length(mu) + runs)
            keys = "grid_side, short_range, mus, horizon, least_lifetimes and protocol"
            repeats = 1 + self._events_for_half_survival(mu) / events
            yield Workload(keys, cells, events, "thresholds settlement", repeats)
        for mu in self.pattern.stationary_mu, self.pattern.correlation_mu, self.mu, self.highest_mu:
            lifetimes = 2 * max(self.pattern.transient, self.pattern.early_transient)
            events = sites * (self.beta / mu + 1) * lifetimes * self.pattern.replicates
            held = max(cells, sites * self.pattern.frames)
            yield Workload("grid_side and pattern", held, events, "structure")

    def _events_for_half_survival(self, mu: float) -> float:
        """A larger lattice has a sharper threshold. Near the fold, runs last to the horizon."""
        sites = float(self.grid_side) ** 2
        runs = min(300 + 10 / (self.precision**2 * sites), 40_000)
        return sites * runs * (self.run_length(mu) if mu > 0.18 * self.beta else 20)
