from math import log2, sqrt

import numpy as np
import pytest
from scipy.special import erf, expit

from seedwave import NoAnswer, Species, front_position, solve_reaction_diffusion
from seedwave.models.roques2012 import waves
from seedwave.quantity import refined


def bistable_error(spacing, rho=0.25):
    run = waves.simulate(
        rho, waves.wave_profile(rho), [], domain=(-60, 60), spacing=spacing, times=[20]
    )
    exact = expit(-(run.x.values - 20 * (1 - 2 * rho) / sqrt(2)) / sqrt(2))
    return np.abs(run.u.values[0] - exact).max()


def spreading_box_error(spacing):
    box = Species("u", 0.7, lambda x: (x > -1.03) & (x < 0.41))
    run = solve_reaction_diffusion(
        [box], lambda u: 0.3, domain=(-20, 20), spacing=spacing, times=[2], jumps=[-1.03, 0.41]
    )
    x, width = run.x.values, sqrt(4 * 0.7 * 2)
    exact = np.exp(0.6) * (erf((x + 1.03) / width) - erf((x - 0.41) / width)) / 2
    return np.abs(run.u.values[0] - exact).max()


@pytest.mark.parametrize("error", [bistable_error, spreading_box_error])
def test_error_against_an_exact_solution_is_of_fourth_order(error):
    coarse, fine = error(0.4), error(0.1)
    assert fine < 1e-6
    assert log2(coarse / fine) / 2 == pytest.approx(4, abs=0.3)


@pytest.mark.parametrize("rho", [0.1, 0.25, 0.4])
def test_uncertainty_covers_the_true_error_of_a_bistable_front(rho):
    def position(coarsening):
        start, spacing = waves.wave_profile(rho), 0.3 * coarsening
        run = waves.simulate(rho, start, [], domain=(-50, 70), spacing=spacing, times=[50])
        return front_position(run.x, run.u[0], 0.5)

    value, uncertainty, _ = refined(position)()
    assert abs(value - 50 * (1 - 2 * rho) / sqrt(2)) < uncertainty < 5e-3


def test_reflecting_ends_conserve_mass():
    lump = Species("u", 2.0, lambda x: x < 0.37)
    run = solve_reaction_diffusion(
        [lump], lambda u: 0, domain=(0, 3), spacing=0.1, times=[0.1, 9], jumps=[0.37]
    )
    assert run.u.sum("x").values * 0.1 == pytest.approx(0.37, rel=1e-12)
    assert run.u[-1].values == pytest.approx(0.37 / 3, rel=1e-6)


def test_fractions_sum_to_their_species():
    origins = [(-np.inf, -3.3), (-3.3, 1), (1, np.inf)]
    run = waves.simulate(
        None, waves.wave_profile(None), origins, domain=(-20, 40), spacing=0.3, times=[0, 8]
    )
    assert run.u_fractions.sum("u_origin").values == pytest.approx(run.u.values, abs=1e-12)


def test_plain_growth_gives_what_the_compiled_law_gives():
    start, grid = waves.wave_profile(0.2), {"domain": (-20, 30), "spacing": 0.4, "times": [5]}
    plain = solve_reaction_diffusion(
        [Species("u", 1, start)], lambda u: (1 - u) * (u - 0.2), **grid
    )
    assert plain.u.values == pytest.approx(
        waves.simulate(0.2, start, [], **grid).u.values, abs=1e-14
    )


def test_two_uniform_species_keep_the_lotka_volterra_invariant():
    species = [Species("prey", 1, lambda x: 2), Species("hunters", 0.1, lambda x: 0.5)]
    run = solve_reaction_diffusion(
        species, lambda u, v: (1 - v, u - 1), domain=(0, 2), spacing=0.2, times=[0, 3, 7]
    )
    invariant = run.prey - np.log(run.prey) + run.hunters - np.log(run.hunters)
    assert invariant.values == pytest.approx(2.5, rel=1e-7)


def test_an_unstable_run_gives_no_numbers():
    with pytest.raises(NoAnswer, match="blew up"):
        solve_reaction_diffusion(
            [Species("u", 0.01, lambda x: 0.5)],
            lambda u: 500 * (1 - u),
            domain=(0, 10),
            spacing=1,
            times=[5],
        )
