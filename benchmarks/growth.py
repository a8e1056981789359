"""How time and memory grow when a problem is made ten times as large."""

import tracemalloc
from collections.abc import Callable
from functools import partial

import seedwave as sw
from benchmarks import bistable, integrodifference
from benchmarks.race import best_time


def reaction_diffusion_cells(k: int) -> object:
    return sw.solve_reaction_diffusion(
        [sw.Species("u", 1, bistable.wave)],
        lambda u: (1 - u) * (u - 0.2),
        domain=(-100 * k, 100 * k),
        spacing=0.2,
        times=[40],
    )


def delay_duration(k: int) -> object:
    return sw.solve_delay(
        [sw.Field("u", 1, transfer=-0.5)],
        lambda u: [u * (1 - u) * (u - 0.1)] * 2,
        diffusivity=1,
        delay=1,
        duration=100 * k,
        spacing=0.4,
        window=(120, 120),
    )


def kernel_cells(k: int) -> object:
    landscape = sw.chequered_landscape(8, 5, 0.35)
    return sw.solve_kernel_equation(landscape, source=(0, 0), reach=8, spacing=0.08 / k**0.5)


def lattice_sites(k: int) -> object:
    trees = sw.Lattice(round(50 * k**0.5), 1, 0.1, mating_range=2, dispersal_range=2)
    return sw.simulate_lattice(trees, density=0.4, duration=1000)


CASES: dict[str, Callable[[int], object]] = {
    "reaction–diffusion, cells": reaction_diffusion_cells,
    "integrodifference, cells": lambda k: integrodifference.ours(0.02 / k, 200),
    "integrodifference, generations": lambda k: integrodifference.ours(0.02, 500 * k),
    "delay, duration": delay_duration,
    "2D kernel, cells": kernel_cells,
    "lattice, sites": lattice_sites,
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
