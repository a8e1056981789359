"""A function with two meanings is refused, and either meaning can then be asked for."""

import math
from functools import partial

import numpy as np
import pytest
from scipy.stats import norm

import seedwave as sw
from seedwave.solvers.functions import LocalFunction

CURE = r"two meanings.*sw\.per_cell\(f\).*sw\.whole_grid\(f\)"


def uniform_start(growth, start=0.5, time=1, domain=(0, 1), spacing=1):
    species = [sw.Species("u", 0, lambda x: start)]
    run = sw.solve_reaction_diffusion(species, growth, domain=domain, spacing=spacing, times=[time])
    return run.u.values[0]


def guarded_table(u):
    try:
        return [3.0, 0.25][int(2 * u)]
    except Exception:
        return 0.0


@pytest.mark.parametrize(
    ("growth", "per_cell", "whole_grid"),
    [
        (guarded_table, 0.25, 0),
        (lambda u: 0.125 * ((u > 0.1) + (u > 0.2)), 0.25, 0.125),
        (lambda u: 0.25 * ~(u > 5), -0.25, 0.25),
        (lambda u: np.size(u) / 32, 1 / 32, 0.25),
    ],
)
@pytest.mark.filterwarnings("ignore:Bitwise inversion")
def test_each_cure_gives_its_own_meaning(growth, per_cell, whole_grid):
    with pytest.raises(ValueError, match=CURE):
        uniform_start(growth)
    assert uniform_start(sw.per_cell(growth)) == pytest.approx(0.5 * math.exp(per_cell))
    assert uniform_start(sw.whole_grid(growth)) == pytest.approx(0.5 * math.exp(whole_grid))


def test_numpy_sums_two_species():
    def total(growth):
        species = [sw.Species(name, 1, lambda x: 0.3) for name in "uv"]
        run = sw.solve_reaction_diffusion(species, growth, domain=(0, 8), spacing=1, times=[20])
        return (run.u + run.v).values

    def growth(u, v):
        return (1 - np.sum([u, v]),) * 2

    with pytest.raises(ValueError, match=CURE):
        total(growth)
    assert total(sw.per_cell(growth)) == pytest.approx(1)
    assert total(sw.whole_grid(growth)) == pytest.approx(1 / 8)


@pytest.mark.parametrize("second_step", [20, 29.9])
def test_comparisons_of_the_place_that_are_added_up(second_step):
    def growth(u, x):
        return (x > 10) + (x > second_step) + 1 - u

    land = {"time": 12, "domain": (0, 30), "spacing": 0.1}
    with pytest.raises(ValueError, match=CURE):
        uniform_start(growth, **land)
    assert uniform_start(sw.per_cell(growth), **land)[[0, 150, -1]] == pytest.approx(
        [1, 2, 3], 1e-4
    )


@pytest.mark.parametrize(
    "growth",
    [
        lambda u: 1 + (u > 3) * 0.1 - 0.1 * ((u > 30) + (u > 40)),
        lambda u, t: 1 - u - ((u > 0.1) + (t > 3)),
    ],
)
def test_a_second_meaning_that_appears_late_in_the_run(growth):
    with pytest.raises(ValueError, match=CURE):
        uniform_start(growth, time=6)


@pytest.mark.parametrize(
    ("growth", "rate"),
    [
        (lambda u: 0 if u > 5 else (u > 0.1) + (u > 0.2), 2),
        (lambda u: (u > 0.1).astype(float) + u.mean() - u[0], 1),
        (lambda u, t: (t > 0.25) + (t > 0.5), 1.25),
        (np.vectorize(guarded_table), 0.25),
    ],
)
def test_a_function_with_one_meaning_needs_no_cure(growth, rate):
    assert uniform_start(growth) == pytest.approx(0.5 * math.exp(rate), rel=1e-5)


@pytest.mark.parametrize("declare", [sw.per_cell, sw.whole_grid])
def test_a_cure_keeps_the_place_the_time_and_the_formula(declare):
    growth = partial(declare(lambda rate, u, t, x: rate * x * t), 2)
    assert uniform_start(growth) == pytest.approx(0.5 * np.exp(np.arange(0.5, 8) / 8))
    declared, x = declare(lambda u, x: x - u), np.arange(8.0)
    assert LocalFunction("growth", declared, results=1, typical=[1], x=x, formulas=True).formula


def test_a_function_for_one_cell_may_have_no_value_in_an_empty_one():
    found = sw.per_cell(lambda u, v: (u / v, math.log(u)))(np.array([0.0, 1]), np.array([0.0, 2]))
    assert found == pytest.approx(np.array([[np.nan, 0.5], [-np.inf, 0]]), nan_ok=True)


def test_np_vectorize_may_round_all_cells_as_it_does_the_first():
    growth = np.vectorize(lambda u: 1 - u if u < 1 else 0)
    species, line = [sw.Species("u", 0, lambda x: 1.5 - x)], {"domain": (0, 1), "spacing": 0.125}
    with pytest.raises(ValueError, match=CURE):
        sw.solve_reaction_diffusion(species, growth, times=[1], **line)


def test_a_second_meaning_at_the_sparsest_densities_would_set_a_pulled_speed():
    def growth(u):
        return ((u < 1) + (u < 1e-9)) - u

    with pytest.raises(ValueError, match=CURE):
        sw.simulate_spread(growth, diffusivity=1)
    assert sw.simulate_spread(sw.per_cell(growth), diffusivity=1).speed == pytest.approx(8**0.5)


def test_random_draws_are_named_as_the_cause():
    random = np.random.default_rng(1)
    with pytest.raises(ValueError, match="other values each time"):
        uniform_start(lambda u: random.normal(size=len(u)) - u)


def spread_from(start):
    species = [sw.Species("u", 1, start)]
    run = sw.solve_reaction_diffusion(species, lambda u: 0, domain=(0, 2), spacing=0.25, times=[9])
    return run.u.values[0]


def test_a_start_has_one_meaning_too():
    def shares(x):
        return np.exp(-x) / np.exp(-x).sum()

    for start in guarded_table, shares:
        with pytest.raises(ValueError, match=CURE):
            spread_from(start)
    assert spread_from(sw.per_cell(guarded_table)) == pytest.approx(3.25 / 4)
    assert spread_from(sw.whole_grid(shares)) == pytest.approx(1 / 8)


def test_a_kernel_has_one_meaning_and_reads_no_grid():
    def mixture(x):
        return np.sum([0.25 * norm.pdf(x), 0.75 * norm.pdf(x)])

    with pytest.raises(ValueError, match=CURE):
        sw.kernel_dispersal(mixture, 8)
    with pytest.raises(ValueError, match="from that distance alone"):
        sw.kernel_dispersal(sw.whole_grid(mixture), 8)


def test_generations_and_delays_refuse_two_meanings():
    with pytest.raises(ValueError, match="fecundity has two meanings"):
        sw.solve_integrodifference(
            lambda x: x < 1,
            lambda n: 0,
            lambda n: 2 / (1 + np.mean(n)),
            sw.exponential_dispersal(1),
            domain=(0, 50),
            spacing=0.5,
            generations=2,
            level=0.5,
        )
    settings = {"diffusivity": 1, "delay": 0.5, "duration": 2, "spacing": 0.5, "window": (12, 16)}
    with pytest.raises(ValueError, match="kinetics has two meanings"):
        sw.solve_delay([sw.Field("u", 1)], lambda u: (u * (1 - np.max(u)), u), **settings)
