"""The first generations of the invasion: profiles and fronts (Figs 2.4 to 2.14).

    N′(x) = A(N(x)) + ∫ K(x, ξ) S(N(ξ)) dξ       eqs. 2.12 and 2.13
    K(x, ξ) = exp(−√m |x − ξ|) / (2 √m D(x))     oscillating, eq. 2.14
    K(x − ξ) = (√m/2) exp(−√m |x − ξ|)           homogenized, eq. 2.23

The front x_t is the largest x with N_t(x) = N_f. Settling sites lie 2π/ω apart.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy.interpolate import CubicSpline

from scripts.louvega2013.model.landscape import homogenized_kernel, multiscale_kernel
from scripts.louvega2013.model.parameters import Parameters, mean_inverse_motility
from scripts.louvega2013.model.spread import KERNELS, fronts_of, invade
from seedwave.arrays import Array
from seedwave.paper import Family, Key, axes, exact, labelled, quantity
from seedwave.quantity import NoAnswer, Quantity

# A rise in density of less than this is rounding error.
LEAST_GROWTH = 1e-9
BY_OMEGA = Family(".omega{omega:g}", omega=Key("omegas"))
BY_PARAMETER = (
    Family(),
    Family(".gamma{gamma:g}", gamma=Key("gammas")),
    Family(".s{s:g}", s=Key("allee_strengths")),
    BY_OMEGA,
)
HOMOGENIZED = Family(".{kernel}", kernel="homogenized")


class Overlay(NamedTuple):
    """An earlier generation's front, shifted forward onto the last one."""

    generation: int
    x: Array
    earlier: Array
    last: Array

    @property
    def difference(self) -> float:
        return float(np.abs(self.earlier - self.last).max())


def dataset(p: Parameters) -> xr.Dataset:
    base = [short_run(p, kernel, 1.0, profiles=True) for kernel in KERNELS]
    lists = {"gamma": p.gammas, "s": p.allee_strengths, "omega": p.omegas}
    varied = {
        key: [short_run(p.changed({key: value}), "oscillating", 1.0) for value in values]
        for key, values in lists.items()
    }
    decay_length = mean_inverse_motility(p.gamma) ** -0.5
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


@quantity(*BY_PARAMETER, Family(".no_allee", "with no Allee effect", s=0), HOMOGENIZED)
def front_at_60(p: Parameters, coarsening: float, kernel: str = "oscillating") -> float:
    """Position of the front in generation 60.

    The largest x with N = N_f, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    return fronts_of(short_run(p, kernel, coarsening), p, 60, 60)[0]


@quantity(BY_OMEGA, Family(".inverse_omega{omega:g}", omega=Key("omegas"), inverted=True))
def final_peak(p: Parameters, coarsening: float, inverted: bool = False) -> float:
    """Greatest final density.

    max N(x) in the last generation of N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12. `inverted` takes 1/ω.
    """
    run = short_run(p.changed({"omega": 1 / p.omega}) if inverted else p, "oscillating", coarsening)
    return float(run.density.sel(kept=p.generations).max())


@quantity()
def snapshot_advance(p: Parameters, coarsening: float) -> float:
    """Sites gained between Fig. 2.5's snapshots.

    (x_later − x_earlier) ω/2π, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    run = short_run(p, "oscillating", coarsening)
    fronts = fronts_of(run, p, *sorted([p.earlier_snapshot, p.later_snapshot]))
    return (fronts[-1] - fronts[0]) * p.omega / (2 * math.pi)


@quantity(
    Family(".first", "in the first generation", index=0),
    Family(".last", "in the last generation", index=-1),
)
def probe_growth(p: Parameters, coarsening: float, index: int) -> float:
    """Growth at the probe over its fastest.

    N_{t+1} − N_t at x = `probe`, over its maximum in t, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    run = short_run(p, "oscillating", coarsening, profiles=True)
    growth = np.diff([_profile(run, t, np.array(p.probe)) for t in range(p.generations + 1)])
    if not growth.max() > LEAST_GROWTH:
        raise NoAnswer("the population never grows at the probe")
    return growth[index] / growth.max()


@quantity(Family(), Family(".no_allee", "with no Allee effect", s=0))
def colony_time(p: Parameters, coarsening: float) -> float:
    """Generations in which the density at the probe rises from a trace to N_f.

    The trace is `pulses.colony` N_f, and ln N_t of eq. 2.12 is interpolated between generations.
    """
    run = short_run(p, "oscillating", coarsening, profiles=True)
    density = np.array([_profile(run, t, np.array(p.probe)) for t in range(p.generations + 1)])
    levels = p.front_level * np.array([p.pulses.colony, 1])
    rising = density[density > 0][: np.argmax(density[density > 0] > p.front_level) + 1]
    if not (rising.size and rising[0] < levels[0] and rising[-1] > p.front_level):
        raise NoAnswer("the density at the probe does not rise from a trace to front_level")
    return float(np.ptp(np.interp(np.log(levels), np.log(rising), np.arange(rising.size))))


@quantity()
def island_share(p: Parameters, coarsening: float) -> float:
    """Share of generations with a patch above N_f cut off.

    Those in which N rises through N_f at some x > 0, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    run = short_run(p, "oscillating", coarsening, profiles=True)
    above = run.density.values[p.transient : p.generations + 1] > p.front_level
    return ((np.diff(above.astype(int)) > 0).any(axis=1)).mean()


@quantity(Family(), HOMOGENIZED)
def shape_change(p: Parameters, coarsening: float, kernel: str = "oscillating") -> float:
    """Least difference between the last front and an earlier one, once shifted.

    min over k of max |N_T(x) − N_{T−k}(x − h)| near the front, for N′ = A(N) + ∫ K S(N) dξ.
    Eq. 2.12. The shift h is the front's advance, in whole periods 2π/ω. A value near 0 means a
    travelling wave. A homogenized front changes little in one generation even if it has not
    settled, so it is compared only with the earliest profile, at the largest k.
    """
    furthest_back = int((p.generations + 1 - p.transient) * p.pulses.shape_memory)
    searched = overlays(p, kernel, coarsening)[:furthest_back]
    return min(each.difference for each in searched[0 if kernel == "oscillating" else -1 :])


@quantity()
def shape_recurrence(p: Parameters, coarsening: float) -> float:
    """Least difference between the last front and any earlier one after the transient.

    min over t of max |N_T(x) − N_t(x − h)| within `pulses.shape_reach` of the front, where h is a
    whole number of periods 2π/ω, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    return closest_overlay(p, coarsening).difference


@quantity()
def shape_twin(p: Parameters, coarsening: float) -> float:
    """Generation whose front is most like the last one.

    The t that gives `shape_recurrence`, for N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    return closest_overlay(p, coarsening).generation


@quantity(Family(), HOMOGENIZED)
def shape_step(p: Parameters, coarsening: float, kernel: str = "oscillating") -> float:
    """Change in the front's shape from one generation to the next.

    min over h of max |N_T(x) − N_{T−1}(x − h)|, within `pulses.shape_reach` of the last front, for
    N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    run = short_run(p, kernel, coarsening, profiles=True)
    before, front = fronts_of(run, p, p.generations - 1, p.generations)
    x = front + np.linspace(-1, 1, 601) * min(p.pulses.shape_reach, front)
    earlier, last = (
        CubicSpline(run.x.values, run.density.values[p.generations - k]) for k in (1, 0)
    )
    shifts = np.append(
        np.linspace(-1, 1, 801) * (abs(front - before) + 2 * math.pi / p.omega), front - before
    )
    return float(np.abs(earlier(np.abs(x - shifts[:, None])) - last(x)).max(axis=1).min())


@quantity(HOMOGENIZED)
def plateau(p: Parameters, coarsening: float, kernel: str) -> float:
    """Final density at x = `pulses.plateau`.

    N in the last generation of N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12.
    """
    return float(
        _profile(short_run(p, kernel, coarsening), p.generations, np.array(p.pulses.plateau))
    )


@quantity()
def asymmetry(p: Parameters, shift: float = 0) -> Quantity:
    """Greatest difference between the densities at x and at −x, with both sides computed.

    In the last generation of N′ = A(N) + ∫ K S(N) dξ. Eq. 2.12. `shift` moves the landscape.
    """
    run = invade(
        p, "oscillating", p.generations, 2, keep=[p.generations], both_sides=True, shift=shift
    )
    density = run.density.values[0]
    return exact(np.abs(density - density[::-1]).max(), 1e3)


@lru_cache(maxsize=64)
def short_run(p: Parameters, kernel: str, coarsening: float, profiles: bool = False) -> xr.Dataset:
    generations = max(60, p.generations, p.earlier_snapshot, p.later_snapshot)
    keep = range(generations + 1) if profiles else [p.generations]
    return invade(p, kernel, generations, coarsening, keep)


def overlays(p: Parameters, kernel: str, coarsening: float) -> list[Overlay]:
    """Lay each settled generation over the last, the latest first. Sites must fall on sites."""
    run = short_run(p, kernel, coarsening, profiles=True)
    fronts = fronts_of(run, p, p.transient, p.generations)
    x = fronts[-1] + np.linspace(-1, 1, 601) * min(p.pulses.shape_reach, fronts[0])
    shifts, period = fronts[-1] - fronts[::-1], 2 * math.pi / p.omega
    if kernel == "oscillating":
        shifts = period * np.round(shifts / period)
    last, *earlier = (
        CubicSpline(run.x.values, run.density.values[p.generations - back])(np.abs(x - shift))
        for back, shift in enumerate(shifts)
    )
    return [Overlay(p.generations - back, x, each, last) for back, each in enumerate(earlier, 1)]


def closest_overlay(p: Parameters, coarsening: float) -> Overlay:
    """Return the settled generation that best covers the last, with the kernel of eq. 2.14."""
    return min(overlays(p, "oscillating", coarsening), key=lambda each: each.difference)


def _profile(run: xr.Dataset, generation: int, x: Array) -> Array:
    return np.interp(x, run.x.values, run.density.sel(kept=generation).values, right=0)
