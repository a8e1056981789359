"""A finished run frees its arrays at once. The garbage collector would let many runs pile up."""

import gc
import tracemalloc

import numpy as np
import pytest

import seedwave as sw

CELLS = 20_000


def delay(formulas):
    sw.solve_delay(
        [sw.Field("u", behind=1, transfer=-0.5)],
        lambda u: (u * (1 - u), u * (1 - u)),
        diffusivity=10,
        delay=0.2,
        duration=0.4,
        spacing=1,
        window=(CELLS / 2, CELLS / 2),
        formulas=formulas,
    )


def diffusion(formulas):
    sw.solve_reaction_diffusion(
        [sw.Species("u", 1, lambda x: np.exp(-(x**2) / 100))],
        lambda u: 1 - u,
        domain=(-CELLS / 2, CELLS / 2),
        spacing=1,
        times=[0, 0.4],
        formulas=formulas,
    )


@pytest.mark.parametrize("formulas", [True, False])
@pytest.mark.parametrize("run", [delay, diffusion])
def test_a_finished_run_keeps_less_than_one_row_of_cells(run, formulas):
    run(formulas)  # loads the compiled loops
    gc.disable()
    tracemalloc.start()
    try:
        run(formulas)
        kept, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
        gc.enable()
    assert kept < 8 * CELLS < peak
