from math import log, log2, sqrt

import numpy as np
import pytest
from scipy.stats import norm

import seedwave
from scripts.louvega2013.model import growth, spread
from scripts.louvega2013.model.parameters import Parameters
from seedwave import (
    exponential_dispersal,
    kernel_dispersal,
    line_landscape,
    solve_integrodifference,
)
from seedwave.quantity import refined


def linear_run(initial, dispersal, spacing, generations=1, domain=(0, 60)):
    options = {"domain": domain, "spacing": spacing, "generations": generations, "level": 0.1}
    return solve_integrodifference(initial, np.zeros_like, np.ones_like, dispersal, **options)


def exponential_error(spacing, initial, exact):
    run = linear_run(initial, exponential_dispersal(1.0), spacing)
    return np.abs(run.density.values[0] - exact(run.x.values)).max()


@pytest.mark.parametrize(
    ("initial", "exact", "order"),
    [
        (
            lambda x: x < 1,
            lambda x: np.where(x < 1, 1 - np.cosh(x) / np.e, np.sinh(1) / np.exp(x)),
            2,
        ),
        (norm.pdf, lambda x: sum(np.exp(0.5 + y) * norm.sf(1 + y) for y in (x, -x)) / 2, 4),
    ],
    ids=["step", "smooth"],
)
def test_exponential_kernel_converges_at_its_order(initial, exact, order):
    coarse, fine = (exponential_error(spacing, initial, exact) for spacing in (0.1, 0.025))
    assert log2(coarse / fine) / 2 == pytest.approx(order, abs=0.15)


def test_gaussian_kernel_adds_its_variance_and_keeps_its_drift():
    run = linear_run(norm.pdf, kernel_dispersal(norm(0.5).pdf, 10), 0.02, 3, (-30, 30))
    assert run.density.values[0] == pytest.approx(norm(1.5, 2).pdf(run.x.values), abs=1e-5)


def test_the_exact_kernel_conserves_seeds():
    dispersal = seedwave.diffusive_dispersal(line_landscape(7, 0.3))
    run = linear_run(lambda x: x < 1, dispersal, 0.02, generations=3)
    assert float(run.density.sum()) * 0.02 == pytest.approx(1, rel=1e-9)


@pytest.mark.parametrize(("s", "generations"), [(0.53, 250), (0, 30), (0.9, 60)])
def test_window_and_recursion_agree_with_a_plain_sum_over_the_whole_line(s, generations):
    p = Parameters(s=s, omega=3, resolution=4)
    run = spread.invade(p, "oscillating", generations, keep=[generations])
    half = run.x.values[run.x.values < 130]
    x, dx, m = np.append(-half[::-1], half), half[1] - half[0], 1 / sqrt(0.3 * 1.3)
    weights = np.exp(-sqrt(m) * dx * np.abs(np.arange(-1500, 1501))) * dx * sqrt(m) / 2
    weights[1500] += 1 - weights.sum()
    density = 0.8 * (np.abs(x) <= 1)
    for _ in range(generations):
        seeds = np.convolve(density * growth.fecundity(density, p), weights)[1500:-1500]
        density = density * growth.survival(density, p) + seeds / (m * line_landscape(3, 0.3)(x))
    assert run.density.values[0, : half.size] == pytest.approx(density[half.size :], abs=1e-8)


def test_uncertainty_covers_the_exact_speed_of_a_pulled_front():
    def speed(coarsening):
        run = solve_integrodifference(
            lambda x: x < 3,
            np.zeros_like,
            lambda n: 2 / (1 + n),
            kernel_dispersal(norm.pdf, 12),
            domain=(0, 330),
            spacing=0.1 * coarsening,
            generations=200,
            level=0.5,
        )
        return seedwave.front_speed(run.generation, run.front, pulled=True)

    value, uncertainty, _ = refined(speed)()
    assert abs(value - sqrt(2 * log(2))) < uncertainty < 0.01


def test_no_false_population_appears_ahead_of_a_front_without_allee_effect():
    run = spread.invade(Parameters(s=0), "homogenized", 60, keep=[60])
    assert (np.diff(run.density.values[0, run.x.values > 20]) <= 1e-9).all()


def test_fractions_sum_to_the_population():
    run = solve_integrodifference(
        lambda x: x < 4,
        lambda n: 0.2 + 0 * n,
        lambda n: 3 * n / (1 + 3 * n**2),
        exponential_dispersal(2.0),
        domain=(0, 80),
        spacing=0.1,
        generations=25,
        level=0.3,
        origins=[(0, 1.234), (1.234, np.inf)],
    )
    assert run.fractions.sum("origin").values == pytest.approx(run.density.values, abs=1e-12)


def test_a_front_at_the_edge_gives_no_numbers():
    with pytest.raises(seedwave.NoAnswer, match="edge"):
        solve_integrodifference(
            lambda x: x < 1,
            np.zeros_like,
            lambda n: 3 / (1 + n),
            exponential_dispersal(1.0),
            domain=(0, 40),
            spacing=0.1,
            generations=40,
            level=0.5,
        )


def test_a_central_release_spreads_equally_both_ways():
    run = solve_integrodifference(
        lambda x: abs(x) < 1,
        lambda n: 0,
        lambda n: 10 / (1 + 9 * n),
        kernel_dispersal(norm.pdf, 9),
        domain=(-200, 200),
        spacing=0.1,
        generations=50,
        level=0.5,
    )
    assert run.front[-1] > 100
    assert run.density.values[0] == pytest.approx(run.density.values[0, ::-1], abs=1e-9)


@pytest.mark.parametrize(("threshold", "speed"), [(0.8, -0.6), (0.3, 0.4)])
def test_a_threshold_moves_the_front_by_a_quantile_of_the_kernel(threshold, speed):
    run = solve_integrodifference(
        lambda x: x < 100,
        lambda n: 0,
        lambda n: 1 / n if n > threshold else 0,
        kernel_dispersal(lambda x: 0.5, 1),
        domain=(0, 150),
        spacing=0.01,
        generations=100,
        level=0.5,
    )
    assert seedwave.front_speed(run.generation, run.front).value == pytest.approx(speed, abs=0.011)
