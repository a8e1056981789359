"""Simulated speeds of eqs. 17 and 18 (Section 3, Figs 4 and 5)."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import xarray as xr

from seedwave.arrays import axes, with_uncertainty
from seedwave.models.kazimierski2018.equations import long_time_speed, simulate
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.quantity import Measure, refined

STARTS = ("homogeneous", "heterogeneous")


def dataset(p: Parameters, start: str) -> xr.Dataset:
    bs, taus = np.sort(p.bs), np.sort(p.taus)
    speeds = [[long_time_speed(p, start, b, tau) for tau in taus] for b in bs]
    return xr.Dataset(
        with_uncertainty("speed", "b tau", speeds, f"long-time speed from the {start} start"),
        axes(b=(bs, "satiation constant b"), tau=(taus, "delay τ")),
    )


def measures(p: Parameters, start: str | None = None) -> Iterator[Measure]:
    points = {"": (p.b, p.tau)} | {f".b{b:g}.tau{tau:g}": (b, tau) for b in p.bs for tau in p.taus}
    for each in [start] if start else STARTS:
        for suffix, (b, tau) in points.items():
            meaning = f"Long-time speed of eqs. 17 and 18 from the {each} start"
            yield Measure(
                f"speed_{each}{suffix}", meaning, partial(long_time_speed, p, each, b, tau)
            )
    if start != "heterogeneous":
        compute = partial(
            refined, lambda c: float(simulate(p, "homogeneous", p.b, p.tau, c).fruit.min()) / p.k_f
        )
        yield Measure(
            "least_fruit", "Least f/k_f around the front, from the homogeneous start", compute
        )
