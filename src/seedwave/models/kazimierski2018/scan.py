"""The heterogeneous start beyond Fig. 5: the speed's trend with τ, and the lag of the fruit."""

from collections.abc import Iterator
from functools import lru_cache, partial

import xarray as xr

from seedwave.arrays import axes, with_uncertainty
from seedwave.models.kazimierski2018.equations import simulate
from seedwave.models.kazimierski2018.parameters import Parameters
from seedwave.quantity import Measure, Quantity, refined
from seedwave.solvers.fronts import front_position, front_speed


@lru_cache(maxsize=64)
def speed_gain(p: Parameters, b: float, r_f: float) -> Quantity:
    """The relative change of speed from the short delay to the long one.

    The two runs share their grid, so much of its error cancels, and the ratio is refined as one.
    """
    varied = p.changed({"r_f": r_f, "numerics.duration": p.scan.duration})

    def on_grid(coarsening: float) -> Quantity:
        short, long = (
            front_speed(run.time.values, run.front.values)
            for tau in (p.scan.short_delay, p.scan.long_delay)
            for run in [simulate(varied, "heterogeneous", b, tau, coarsening)]
        )
        return Quantity(
            long.value / short.value - 1, (short.uncertainty + long.uncertainty) / short.value
        )

    return refined(on_grid)


def lag(p: Parameters, tau: float, r_f: float, stretch: float = 1) -> Quantity:
    """How far the fruit's front is behind that of the carried seeds, each at half its capacity."""
    varied = p.changed({"r_f": r_f, "numerics.duration": stretch * p.scan.duration})

    def on_grid(coarsening: float) -> float:
        run = simulate(varied, "heterogeneous", p.b, tau, coarsening)
        return run.front.values[-1] - front_position(run.x.values, run.fruit.values, p.k_f / 2)

    return refined(on_grid)


def dataset(p: Parameters) -> xr.Dataset:
    gains = [[speed_gain(p, b, r_f) for r_f in p.scan.ripening_rates] for b in p.scan.bs]
    return xr.Dataset(
        with_uncertainty("gain", "b r_f", gains, "relative gain in speed with the delay"),
        axes(b=(p.scan.bs, "satiation constant b"), r_f=(p.scan.ripening_rates, "ripening rate")),
    )


def measures(p: Parameters) -> Iterator[Measure]:
    meaning = "Distance of the fruit's front behind that of the carried seeds"
    yield Measure("lag", meaning, partial(lag, p, p.tau, p.r_f))
    yield Measure("lag.later", f"{meaning}, after twice the time", partial(lag, p, p.tau, p.r_f, 2))
    yield Measure(
        "least_speed_gain",
        "The least of the scan's gains in speed",
        lambda: min(speed_gain(p, b, r_f) for b in p.scan.bs for r_f in p.scan.ripening_rates),
    )
    for name, tau in ("short_delay", p.scan.short_delay), ("long_delay", p.scan.long_delay):
        yield Measure(f"lag.{name}", meaning, partial(lag, p, tau, p.r_f))
    for r_f in p.scan.ripening_rates:
        yield Measure(f"lag.r_f{r_f:g}", meaning, partial(lag, p, p.scan.short_delay, r_f))
        for b in p.scan.bs:
            yield Measure(
                f"speed_gain.b{b:g}.r_f{r_f:g}",
                "Relative gain in speed from the short to the long delay, heterogeneous start",
                partial(speed_gain, p, b, r_f),
            )
