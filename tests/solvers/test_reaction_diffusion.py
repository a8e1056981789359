from math import log2, sqrt

import numpy as np
import pytest
from scipy.special import erf, expit

from scripts.roques2012.model import waves
from seedwave import (
    AccuracyWarning,
    NoAnswer,
    Species,
    front_position,
    front_speed,
    solve_reaction_diffusion,
)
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


def test_two_uniform_species_keep_the_lotka_volterra_invariant():
    species = [Species("prey", 1, lambda x: 2), Species("hunters", 0.1, lambda x: 0.5)]
    run = solve_reaction_diffusion(
        species, lambda u, v: (1 - v, u - 1), domain=(0, 2), spacing=0.2, times=[0, 3, 7]
    )
    invariant = run.prey - np.log(run.prey) + run.hunters - np.log(run.hunters)
    assert invariant.values == pytest.approx(2.5, rel=1e-7)


def well_mixed(growth, start, times, **options):
    cells = Species("u", 0, lambda x: start)
    run = solve_reaction_diffusion(
        [cells], growth, domain=(0, 1), spacing=1, times=times, **options
    )
    return run.u.values[:, 0]


@pytest.mark.parametrize("rate", [0.01, 5, 500, 1e8])
def test_logistic_growth_is_followed_at_any_rate(rate):
    times = np.array([1 / rate, 3 / rate, max(10, 4 / rate)])
    exact = 1 / (1 + 9 * np.exp(-rate * times))
    assert well_mixed(lambda u: rate * (1 - u), 0.1, times) == pytest.approx(exact, rel=1e-6)


def test_fast_decay_is_right_even_when_little_is_left():
    assert well_mixed(lambda u: -4.4, 1, [10]) == pytest.approx(np.exp(-44), rel=1e-3, abs=0)


def test_a_jump_in_the_growth_is_stepped_over_with_care():
    """It grows at rate 1 until it reaches 1, at t = ln 10, and then at rate 3."""
    found = well_mixed(lambda u: 1 if u < 1 else 3, 0.1, [3])
    assert found == pytest.approx(np.exp(3 * (3 - np.log(10))), rel=1e-5)


def test_a_density_that_clings_to_a_ceiling_stays_there():
    assert well_mixed(lambda u: 2 if u < 1 else -3, 0.1, [3]) == pytest.approx(1, abs=1e-3)


def test_growth_without_bound_gives_no_numbers():
    with pytest.raises(NoAnswer, match="blew up"):
        well_mixed(lambda u: u, 1, [2])


def test_growth_that_has_no_value_gives_no_numbers():
    with pytest.raises(NoAnswer, match="not finite"):
        well_mixed(lambda u: np.sqrt(0.5 - u), 1, [5])


def test_a_power_of_the_density_survives_a_step_in_the_start():
    run = solve_reaction_diffusion(
        [Species("u", 1, lambda x: x < 0)],
        lambda u: 1 - u**1.5,
        domain=(-20, 250),
        spacing=0.25,
        times=range(101),
    )
    fronts = [front_position(run.x, u, 0.5) for u in run.u]
    assert front_speed(run.time, fronts, pulled=True).value == pytest.approx(2, abs=0.005)


def test_a_front_that_is_thinner_than_a_cell_warns():
    with pytest.warns(AccuracyWarning, match="too coarse"):
        solve_reaction_diffusion(
            [Species("u", 1, lambda x: x < 0)],
            lambda u: 1.7 * (1 - u),
            domain=(-20, 90),
            spacing=1,
            times=[12],
        )
