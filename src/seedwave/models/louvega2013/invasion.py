"""The first generations of the invasion: profiles, jumps and lags (Figs 2.4 to 2.14)."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache, partial

import numpy as np
import xarray as xr
from scipy.interpolate import CubicSpline

from seedwave.arrays import Array, axes, labelled
from seedwave.models.louvega2013.landscape import homogenized_kernel, multiscale_kernel
from seedwave.models.louvega2013.parameters import Parameters, mean_residence
from seedwave.models.louvega2013.spread import invade
from seedwave.quantity import Measure, NoAnswer, exact, refined

Observable = Callable[[xr.Dataset, Parameters], float]
KERNELS = ("oscillating", "homogenized")


@lru_cache(maxsize=64)
def _run(p: Parameters, kernel: str, coarsening: float, profiles: bool) -> xr.Dataset:
    generations = max(60, p.generations, p.earlier_snapshot, p.later_snapshot)
    keep = range(generations + 1) if profiles else [p.generations]
    return invade(p, kernel, generations, coarsening, keep)


def _profile(run: xr.Dataset, generation: int, x: Array) -> Array:
    return np.interp(x, run.x.values, run.density.sel(kept=generation).values, right=0)


def dataset(p: Parameters) -> xr.Dataset:
    base = [_run(p, kernel, 1.0, True) for kernel in KERNELS]
    lists = {"gamma": p.gammas, "s": p.allee_strengths, "omega": p.omegas}
    varied = {
        key: [_run(p.changed({key: value}), "oscillating", 1.0, False) for value in values]
        for key, values in lists.items()
    }
    decay_length = mean_residence(p.gamma) ** -0.5
    furthest = max(float(run.front.fillna(0).max()) for run in base + varied["gamma"])
    x = np.linspace(0, max(furthest, p.start.half_width) + 8 * decay_length, 3001)
    z = np.linspace(-5, 5, 2001) * decay_length
    snapshots = sorted({p.earlier_snapshot, p.later_snapshot})
    shown = slice(p.generations + 1)
    front = "position of the front; NaN while no density reaches N_f"
    result = xr.Dataset(
        {
            "front": labelled("kernel generation", [run.front[shown] for run in base], front),
            "density": labelled(
                "kernel x", [_profile(run, p.generations, x) for run in base], "final density"
            ),
            "density_by_gamma": labelled(
                "gamma x",
                [_profile(run, p.generations, x) for run in varied["gamma"]],
                "final density",
            ),
            "snapshot_density": labelled(
                "snapshot x", [_profile(base[0], each, x) for each in snapshots], "density"
            ),
            "snapshot_front": labelled("snapshot", base[0].front[snapshots], front),
            "probe": labelled(
                "generation",
                [_profile(base[0], each, np.array(p.probe)) for each in range(p.generations + 1)],
                "density at the probe",
            ),
            "kernel_density": labelled(
                "kernel z",
                [multiscale_kernel(z, p.omega, p.gamma), homogenized_kernel(z, p.gamma)],
                "dispersal kernel from the origin",
            ),
        },
        axes(
            kernel=(KERNELS, "eq. 2.14 or eq. 2.23"),
            generation=(range(p.generations + 1), "generation"),
            snapshot=(snapshots, "generation"),
            x=(x, "position; the solution is even"),
            z=(z, "position"),
            gamma=(p.gammas, "least motility γ"),
            s=(p.allee_strengths, "strength s of the Allee effect"),
            omega=(p.omegas, "frequency ω of settling sites"),
        ),
    )
    for key, runs in varied.items():
        fronts = [run.front[shown] for run in runs]
        result[f"front_by_{key}"] = labelled(f"{key} generation", fronts, front)
    return result


def _fronts(run: xr.Dataset, first: int, last: int) -> Array:
    fronts = run.front.values[first : last + 1]
    if np.isnan(fronts).any():
        raise NoAnswer("the population has died out, or stays below the front's level")
    return fronts


def _settled(run: xr.Dataset, p: Parameters) -> Array:
    """The front's positions, once the first third of the generations has passed."""
    return _fronts(run, p.generations // 3, p.generations)


def _jumps(run: xr.Dataset, p: Parameters) -> tuple[Array, Array]:
    """The lags between, and the sizes of, the steps that take the front to a new settling site."""
    fronts = _settled(run, p)
    when = np.flatnonzero(np.diff(np.floor(fronts * p.omega / (2 * math.pi))) > 0)
    if when.size < 2:
        raise NoAnswer("the front is pinned, or too slow to jump twice")
    return np.diff(when), np.diff(fronts)[when]


def _unevenness(run: xr.Dataset, p: Parameters) -> float:
    steps = np.diff(_settled(run, p))
    if steps.mean() < 1e-4:
        raise NoAnswer("the front is pinned or retreats")
    return steps.std() / steps.mean()


def _shape_change(run: xr.Dataset, p: Parameters, period: float = 0) -> float:
    """The least difference between the last front and an earlier one, shifted by whole periods."""
    fronts = _settled(run, p)
    x = fronts[-1] + np.linspace(-1, 1, 601) * min(3, fronts[0])

    def profile(generation: int, x: Array) -> Array:
        return CubicSpline(run.x.values, run.density.values[generation])(np.abs(x))

    last, differences = profile(p.generations, x), []
    for back in range(1 if period else fronts.size // 2, fronts.size // 2 + 1):
        shift = fronts[-1] - fronts[-1 - back]
        shift = period * round(shift / period) if period else shift
        differences.append(np.abs(profile(p.generations - back, x - shift) - last).max())
    return min(differences)


JUMPS: dict[str, tuple[str, Observable]] = {
    "mean_lag": ("Mean generations between jumps", lambda run, p: _jumps(run, p)[0].mean()),
    "mean_jump": ("Mean size of a jump", lambda run, p: _jumps(run, p)[1].mean()),
    "unevenness": ("Standard deviation of the front's steps over their mean", _unevenness),
    "front_at_60": (
        "Largest x with N = N_f in generation 60",
        lambda run, _: _fronts(run, 60, 60)[0],
    ),
}


def measures(p: Parameters) -> Iterator[Measure]:
    def measure(
        name: str, meaning: str, read: Observable, at: Parameters = p, kernel: str = "oscillating"
    ) -> Measure:
        compute = partial(refined, lambda c: read(_run(at, kernel, c, at is p), at))
        return Measure(name, meaning, compute)

    def asymmetry() -> float:
        density = invade(p, "oscillating", p.generations, 2, [p.generations], True).density.values[
            0
        ]
        return np.abs(density - density[::-1]).max()

    def islands(run: xr.Dataset, p: Parameters) -> float:
        above = run.density.values[p.generations // 3 : p.generations + 1] > p.front_level
        return ((np.diff(above.astype(int)) > 0).any(axis=1)).mean()

    def spread_of_jumps(run: xr.Dataset, p: Parameters) -> float:
        sizes = _jumps(run, p)[1]
        return sizes.std() / sizes.mean()

    def final_peak(run: xr.Dataset, p: Parameters) -> float:
        return float(run.density.sel(kept=p.generations).max())

    def snapshot_advance(run: xr.Dataset, p: Parameters) -> float:
        fronts = _fronts(run, *sorted([p.earlier_snapshot, p.later_snapshot]))
        return (fronts[-1] - fronts[0]) * p.omega / (2 * math.pi)

    def probe_growth(index: int, run: xr.Dataset, p: Parameters) -> float:
        growth = np.diff([_profile(run, t, np.array(p.probe)) for t in range(p.generations + 1)])
        if not growth.max() > 1e-9:
            raise NoAnswer("the population never grows at the probe")
        return growth[index] / growth.max()

    variants = {"": p}
    for key, values in ("gamma", p.gammas), ("s", p.allee_strengths), ("omega", p.omegas):
        variants |= {f".{key}{value:g}": p.changed({key: value}) for value in values}
    for suffix, variant in variants.items():
        for name, (meaning, read) in JUMPS.items():
            if variant.s or not name.startswith("mean"):  # without an Allee effect nothing jumps
                yield measure(name + suffix, meaning, read, variant)
    yield measure("front_at_60.no_allee", *JUMPS["front_at_60"], p.changed({"s": 0}))
    for omega in p.omegas:
        for name, value in ("omega", omega), ("inverse_omega", 1 / omega):
            at = p.changed({"omega": value})
            yield measure(f"final_peak.{name}{omega:g}", "Greatest final density", final_peak, at)
    yield measure("snapshot_advance", "Sites gained between Fig. 2.5's snapshots", snapshot_advance)
    for name, index in ("first", 0), ("last", -1):
        meaning = f"Growth at the probe in the {name} generation, over the fastest"
        yield measure(f"probe_growth.{name}", meaning, partial(probe_growth, index))
    for name in "front_at_60", "unevenness":
        yield measure(f"{name}.homogenized", *JUMPS[name], kernel="homogenized")
    yield measure(
        "shortest_lag", "Fewest generations between jumps", lambda r, p: _jumps(r, p)[0].min()
    )
    yield measure(
        "longest_lag", "Most generations between jumps", lambda r, p: _jumps(r, p)[0].max()
    )
    yield measure("jump_spread", "Standard deviation of the jumps over their mean", spread_of_jumps)
    yield measure("island_share", "Share of generations with a patch above N_f cut off", islands)
    meaning = "Least difference between the last front and an earlier one, once shifted"
    yield measure("shape_change", meaning, partial(_shape_change, period=2 * math.pi / p.omega))
    yield measure("shape_change.homogenized", meaning, _shape_change, kernel="homogenized")
    yield measure(
        "plateau.homogenized",
        "Final density at the origin",
        lambda run, p: float(_profile(run, p.generations, np.array(0.0))),
        kernel="homogenized",
    )
    meaning = "Largest |N(x) − N(−x)|, with both sides computed"
    yield Measure("asymmetry", meaning, lambda: exact(asymmetry(), 1e3))
