"""Mean speeds with the oscillating and the homogenized kernel (Table 2.1)."""

import math
from collections.abc import Iterator
from functools import lru_cache, partial

import numpy as np
import xarray as xr

from seedwave.arrays import Array, axes, labelled, with_uncertainty
from seedwave.models.louvega2013.landscape import line_landscape
from seedwave.models.louvega2013.parameters import Parameters, mean_residence
from seedwave.models.louvega2013.spread import invade
from seedwave.quantity import Measure, NoAnswer, Quantity, attempt, exact, refined
from seedwave.solvers.fronts import front_speed

KERNELS = ("oscillating", "homogenized")


@lru_cache(maxsize=64)
def _fronts(p: Parameters, kernel: str, coarsening: float) -> Array:
    return invade(p, kernel, max(p.long_run, p.estimator.last), coarsening).front.values


def long_run_speed(p: Parameters, kernel: str) -> Quantity:
    """Without an Allee effect the front is pulled."""

    def on_grid(coarsening: float) -> Quantity:
        fronts = _fronts(p, kernel, coarsening)[: p.long_run + 1]
        pulled = p.s == 0 and kernel == "homogenized"
        speed = front_speed(np.arange(fronts.size, dtype=float), fronts, pulled=pulled)
        if p.s == 0 and not pulled:  # the steps are too uneven for that fit, so bound its terms
            lag = 3 / math.sqrt(mean_residence(p.gamma)) / (0.75 * p.long_run)
            speed = speed._replace(uncertainty=speed.uncertainty + lag)
        return speed

    return refined(on_grid)


def short_run_speed(p: Parameters, kernel: str) -> Quantity:
    def on_grid(coarsening: float) -> float:
        first, last = _fronts(p, kernel, coarsening)[[p.estimator.first, p.estimator.last]]
        if math.isnan(last - first):
            raise NoAnswer("the population has died out, so there is no front")
        return (last - first) / p.estimator.divisor

    return refined(on_grid)


ESTIMATES = {"long_run": long_run_speed, "short_run": short_run_speed}


def dataset(p: Parameters) -> xr.Dataset:
    table = [
        [[attempt(partial(speed, p.changed({"gamma": g}), k)) for g in p.gammas] for k in KERNELS]
        for speed in ESTIMATES.values()
    ]
    return xr.Dataset(
        with_uncertainty("speed", "estimate kernel gamma", table, "speed; NaN after extinction")
        | {"mean_residence": labelled("gamma", [mean_residence(g) for g in p.gammas], "⟨1/D⟩")},
        axes(
            estimate=(list(ESTIMATES), "how the speed is estimated"),
            kernel=(KERNELS, "eq. 2.14 or eq. 2.23"),
            gamma=(p.gammas, "least motility γ"),
        ),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    def relative_error(at: Parameters, estimate: str) -> Quantity:
        c, c_hom = (ESTIMATES[estimate](at, kernel) for kernel in KERNELS)
        if abs(c.value) <= c.uncertainty:
            raise NoAnswer("the front is pinned, so no relative error exists")
        ratio = c_hom.value / c.value
        error = (c_hom.uncertainty + abs(ratio) * c.uncertainty) / (abs(c.value) - c.uncertainty)
        return Quantity(ratio - 1, error)

    def mean_motility(gamma: float) -> Quantity:
        return exact(line_landscape(1, gamma)(np.arange(8) * math.pi / 4).mean())

    variants = {"": p} | {f".gamma{gamma:g}": p.changed({"gamma": gamma}) for gamma in p.gammas}
    for suffix, at in variants.items():
        yield Measure(f"mean_residence{suffix}", "⟨1/D⟩", partial(exact, mean_residence(at.gamma)))
        meaning = "⟨D⟩, which the formula after eq. 1.21 gives as printed"
        yield Measure(f"mean_motility{suffix}", meaning, partial(mean_motility, at.gamma))
        for tag, estimate in ("", "long_run"), ("_short_run", "short_run"):
            how = "by the short-run estimator" if tag else "in the long run"
            for kernel in KERNELS:
                meaning = f"Speed with the {kernel} kernel, {how}"
                yield Measure(
                    f"speed_{kernel}{tag}{suffix}",
                    meaning,
                    partial(ESTIMATES[estimate], at, kernel),
                )
            meaning = f"(c_hom − c)/c, {how}"
            yield Measure(
                f"speed_error{tag}{suffix}", meaning, partial(relative_error, at, estimate)
            )
    for omega in p.omegas:
        compute = partial(long_run_speed, p.changed({"omega": omega}), "oscillating")
        yield Measure(f"speed_oscillating.omega{omega:g}", "Long-run speed at another ω", compute)
    meaning = "Long-run speed with the exact kernel of eq. 1.8"
    yield Measure("speed_exact_kernel", meaning, partial(long_run_speed, p, "exact"))
