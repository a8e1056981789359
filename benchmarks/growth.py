"""How time and memory grow when a problem is made ten times as large."""

import tracemalloc
from collections.abc import Callable
from functools import partial

from benchmarks.race import best_time
from seedwave.models.kazimierski2018 import equations
from seedwave.models.kazimierski2018 import parameters as kazimierski
from seedwave.models.louvega2013 import parameters as louvega
from seedwave.models.louvega2013.landscape import chequered_landscape
from seedwave.models.louvega2013.spread import invade
from seedwave.models.roques2012 import waves
from seedwave.solvers.kernel_equation import solve_kernel_equation
from seedwave.solvers.lattice import Lattice
from seedwave.solvers.persistence import Trials


def reaction_diffusion_cells(k: int) -> object:
    start = waves.wave_profile(0.2)
    return waves.simulate(0.2, start, [], domain=(-100 * k, 100 * k), spacing=0.2, times=[40])


def delay_duration(k: int) -> object:
    p = kazimierski.Parameters().changed({"numerics.duration": 100 * k})
    return equations.simulate.__wrapped__(p, "heterogeneous", 1, 1, 1)


def kernel_cells(k: int) -> object:
    landscape = chequered_landscape(8, 5, 0.35)
    return solve_kernel_equation(landscape, source=(0, 0), reach=8, spacing=0.08 / k**0.5)


CASES: dict[str, Callable[[int], object]] = {
    "reaction–diffusion, cells": reaction_diffusion_cells,
    "integrodifference, cells": lambda k: invade(louvega.Parameters(), "oscillating", 200, 1 / k),
    "integrodifference, generations": lambda k: invade(
        louvega.Parameters(), "oscillating", 500 * k
    ),
    "delay, duration": delay_duration,
    "2D kernel, cells": kernel_cells,
    "lattice, replicates": lambda k: Trials(Lattice(50, 1, 0.1, 2, 2), 1000, [1]).survivors(
        45, 400 * k
    ),
}


def peak_memory(work: Callable[[], object]) -> int:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def main() -> None:
    for name, case in CASES.items():
        case(1)
        small, large = (best_time(partial(case, k)) for k in (1, 10))
        less, more = (peak_memory(partial(case, k)) for k in (1, 10))
        print(f"  {name} × 10: time × {large / small:.1f}, memory × {more / less:.1f}", flush=True)
