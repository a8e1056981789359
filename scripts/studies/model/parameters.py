"""Four studies beyond the papers, built by the target `studies`."""

import math
from collections.abc import Iterator

from seedwave.paper import Count, NonNegative, Number, Positive, Section, Several, Workload, part
from seedwave.paper.section import chosen


class CriticalPredator(Section):
    durations: Several[Positive] = chosen((100, 200, 400, 800), "run lengths, to show convergence")
    map_duration: Positive = chosen(400, "run length when θ or the tail varies")
    thetas: Several[Positive] = chosen(
        (0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1), "values of θ"
    )
    tails: Several[Positive] = chosen((1, 1.5, 2, 2.5, 4), "decay rates of the initial tail")
    lowest: Positive = chosen(0.05, "least D_p tried")
    highest: Positive = chosen(2, "greatest D_p tried")
    transient: Number = chosen(0.5, "share of a run that is left out", ge=0.05, le=0.95)
    kept: Number = chosen(0.5, "a share is kept if this part of it outlasts the rest", gt=0, lt=1)
    examples: Several[Positive] = chosen(
        (0.8, 0.9, 1.1, 1.2), "D_p drawn over time, over the critical one"
    )
    below_bound: Number = chosen(0.5, "D_p of a free front, over the tail's bound", ge=0.01, le=1)
    above_threshold: Number = chosen(1.05, "D_p of a held one, over the critical one", ge=1, le=10)
    probe: Positive = chosen(0.4, "D_p at which the kept share and the predators are reported")
    probe_times: Several[Positive] = chosen((40, 200), "times at which the predators are reported")
    visible: Number = chosen(0.01, "a share that matters", gt=0, lt=1)
    widening: Number = chosen(2, "how many times wider the domain of a check is", gt=1, le=10)
    precision: Number = chosen(0.004, "relative width at which a bisection stops", ge=1e-6, le=1)
    spacing: Positive = chosen(0.125, "grid spacing")


class MastingGenerations(Section):
    growth: Number = chosen(6, "R, offspring per sparse plant without predation", gt=1, le=1000)
    generations: Count = chosen(48, "generations in a run", ge=16)
    marked_after: Number = chosen(
        0.5, "share of them after which lineages are marked", ge=0.1, le=0.9
    )
    accelerating: Number = chosen(
        1.25, "a front accelerates if its last quarter covers this much of its second", gt=1
    )
    front_level: Number = chosen(0.4, "plant density that marks the front", gt=0, lt=1)
    levels: Several[Positive] = chosen(
        (0.1, 0.4, 0.7), "front levels at which the scenarios are compared"
    )
    spacing: Positive = chosen(2, "grid spacing, in m")


class Pinning(Section):
    strengths: Several[NonNegative] = chosen(tuple(k / 20 for k in range(2, 20)), "values of s")
    omegas: Several[Positive] = chosen((1, 1.5, 2, 3, 4, 5, 7, 10, 14, 20), "values of ω")
    generations: Count = chosen(300, "generations in a run", ge=32)
    half_width: Positive = chosen(60, "half-width of the founding population, with room to retreat")
    tolerated_error: Positive = chosen(0.1, "relative error of a speed that counts as close")
    transient: Number = chosen(
        0.5, "share of a run in which a stopping front may settle", ge=0.1, le=0.9
    )
    advance: Positive = chosen(0.01, "a front has stopped if it then gains less than this distance")
    precision: Number = chosen(0.0005, "width in s at which a bisection stops", ge=1e-6, le=1)
    resolution: Number = chosen(5, "grid cells per shortest length", ge=4, le=1000)


class ThreeComponents(Section):
    taus: Several[NonNegative] = chosen((0, 0.25, 0.5, 1, 2, 4, 8, 16, 32), "delays τ")
    germination_rates: Several[Positive] = chosen((0.02, 0.15, 0.3, 0.4, 0.45, 0.55), "values of g")
    duration: Positive = chosen(800, "length of a run")
    delays: NonNegative = chosen(40, "what a run lasts beyond that, in delays τ")
    stalling: Number = chosen(
        0.8, "a front stalls if its last quarter covers under this much of its second", gt=0, lt=1
    )
    spacing: Positive = chosen(1, "grid spacing")


class Parameters(Section):
    critical_predator: CriticalPredator = part(CriticalPredator, "on Doublet et al.'s system A2")
    masting_generations: MastingGenerations = part(MastingGenerations, "on their seed model")
    pinning: Pinning = part(Pinning, "on Lou Vega's invasion")
    three_components: ThreeComponents = part(ThreeComponents, "on Kazimierski et al.'s eqs. 1 to 3")

    def workloads(self) -> Iterator[Workload]:
        """Estimate the sizes of the studies' calculations, at the papers' own rates and lengths."""
        predator, masting = self.critical_predator, self.masting_generations
        time = max(*predator.durations, *predator.probe_times, predator.map_duration)
        cells = 3 * time / predator.spacing
        updates = cells * time * predator.highest / predator.spacing**2
        cases = len(predator.durations) + len(predator.thetas) + len(predator.tails)
        yield _of_study("critical_predator", cells, updates, cases * _steps(predator.precision))
        cells = 10 * masting.generations**2 / masting.spacing
        yield _of_study("masting_generations", cells, cells * cells * masting.generations, 1)
        pinning, three = self.pinning, self.three_components
        cells = (
            (pinning.generations + pinning.half_width) * max(pinning.omegas) * pinning.resolution
        )
        runs = len(pinning.omegas) * (len(pinning.strengths) + _steps(pinning.precision))
        yield _of_study("pinning", cells, cells * pinning.generations, runs)
        time = three.duration + three.delays * max(three.taus)
        cells, steps = 40 * three.duration**0.5 / three.spacing, 25 / three.spacing**2
        held, runs = cells * steps * max(three.taus), len(three.taus) * len(three.germination_rates)
        yield _of_study("three_components", held, cells * steps * time, runs)


def _of_study(name: str, cells: float, updates: float, runs: float) -> Workload:
    return Workload(name, cells, updates, name, runs)


def _steps(precision: float) -> float:
    """Return about how many runs a bisection needs to reach this relative precision."""
    return 2 - math.log2(precision)
