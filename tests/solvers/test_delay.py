from math import factorial, floor, log2, sqrt

import numpy as np
import pytest
from scipy.special import erfc

import seedwave
from scripts.kazimierski2018.model.equations import long_time_speed, simulate
from scripts.kazimierski2018.model.parameters import Parameters
from scripts.kazimierski2018.model.theory import exact_speed
from seedwave import Field, NoAnswer, compute_quantity, load_config, solve_delay


def linear_error(spacing, delay):
    """Without local terms, u′ = Du″ − ½ G∗u(t − τ) is a diffusing step times a polynomial in t."""
    run = solve_delay(
        [Field("u", 1, transfer=-0.5)],
        lambda u: (0 * u, u),
        diffusivity=2,
        delay=delay,
        duration=1.5,
        spacing=spacing,
        window=(40, 40),
    )
    t = float(run.time[-1])
    terms = range(floor(t / delay) + 1) if delay else range(30)
    height = sum((-0.5 * (t - k * delay)) ** k / factorial(k) for k in terms)
    return np.abs(run.u.values - height * erfc(run.x.values / sqrt(8 * t)) / 2).max()


@pytest.mark.parametrize("delay", [0, 0.03, 0.4])
def test_error_against_an_exact_solution_is_of_fourth_order(delay):
    coarse, fine = linear_error(0.6, delay), linear_error(0.15, delay)
    assert fine < 1e-6
    assert log2(coarse / fine) / 2 == pytest.approx(4, abs=0.3)


@pytest.mark.parametrize(
    ("alpha", "r", "tau"), [(0.5, 1, 0), (0.5, 1, 1), (0.2, 2.5, 0.1), (0.9, 0.4, 3), (0, 1, 2)]
)
def test_uncertainty_covers_the_exact_speed(alpha, r, tau):
    config = load_config({"kazimierski2018": {"alpha": alpha, "r": r, "tau": tau}})
    value, uncertainty, _ = compute_quantity("kazimierski2018", "speed_simulated", config)
    exact = exact_speed(tau, 10, r, alpha)
    assert abs(value - exact) < uncertainty
    assert value == pytest.approx(exact, rel=1e-3)


def test_fruit_everywhere_gives_the_speed_of_one_component_at_a_lower_rate():
    value, uncertainty, _ = long_time_speed(Parameters(k_f=2), "homogeneous", 1, 1.5)
    assert abs(value - exact_speed(1.5, 10, 2 / 3, 0.5)) < uncertainty < 0.02


def test_the_least_fruit_does_not_depend_on_where_the_front_stands_among_the_cells():
    configs = [load_config({"kazimierski2018.numerics.resolution": r}) for r in (3, 6.5, 10)]
    *coarse, fine = (compute_quantity("kazimierski2018", "least_fruit", each) for each in configs)
    assert fine.value == pytest.approx(0.605212, abs=2e-6)
    assert all(abs(each.value - fine.value) < min(each.uncertainty, 1e-5) for each in coarse)


def test_two_components_agree_with_plain_euler_steps_on_a_fixed_domain():
    run = simulate(Parameters(), "heterogeneous", 1, 1.0, 1)
    dx, dt, lag = 0.5, 0.005, 200
    x = np.arange(-100, 250, dx) + dx / 2
    u, f, eaten, fronts = 1.0 * (x < 0), 1.0 * (x < 0), [], []
    kernel = np.exp(-((dx * np.arange(-70, 71)) ** 2) / 40) * dx / sqrt(40 * np.pi)
    for step in range(1, 12001):
        eaten.append(u * (1 - u) * f / (1 + f))
        dropped = np.convolve(eaten.pop(0), kernel, "same") if step > lag else 0
        mixing = 10 * np.diff(np.pad(u, 1, "edge"), 2) / dx**2
        u, f = u + dt * (mixing + eaten[-1] - dropped / 2), f + dt * (u * (1 - f) - eaten[-1])
        if step % 6000 == 0:
            fronts.append(np.interp(-0.5, -u[x > 0], x[x > 0]))
    assert np.interp([30, 60], run.time, run.front) == pytest.approx(fronts, rel=3e-3)


def test_the_window_does_not_grow_with_the_run():
    def cells(duration):
        options = {"diffusivity": 1, "delay": 1, "spacing": 0.5, "window": (30, 60)}
        fields = [Field("u", 1, transfer=-0.5)]
        run = solve_delay(fields, lambda u: [u * (1 - u)] * 2, duration=duration, **options)
        assert run.front[-1] > 1.3 * duration
        return run.sizes["x"]

    assert cells(20) == cells(200)


def test_growth_too_fast_for_the_grid_gives_no_numbers():
    options = {"diffusivity": 1, "delay": 0, "duration": 50, "spacing": 1, "window": (30, 60)}
    with pytest.raises(NoAnswer, match="spacing is too coarse"):
        solve_delay([Field("u", 1)], lambda u: [900 * u * (1 - u)] * 2, **options)


def test_a_short_window_is_lengthened_with_a_warning():
    options = {"diffusivity": 1, "delay": 1, "duration": 150, "spacing": 0.25, "window": (30, 20)}
    with pytest.warns(seedwave.AccuracyWarning, match="window is too short"):
        run = solve_delay([Field("u", 1)], lambda u: (u * (1 - u), 0), **options)
    speed = seedwave.front_speed(run.time, run.front, pulled=True)
    assert speed.value == pytest.approx(2, abs=0.005)


def test_the_window_follows_a_front_that_retreats():
    options = {"diffusivity": 1, "delay": 1, "duration": 200, "spacing": 0.4, "window": (60, 60)}
    run = solve_delay([Field("u", 1)], lambda u: (u * (1 - u) * (u - 0.8), 0), **options)
    assert run.front[-1] < -60
    assert seedwave.front_speed(run.time, run.front).value == pytest.approx(-0.6 / sqrt(2), 1e-3)


@pytest.mark.parametrize("rate", [0.03, 1e4])
def test_land_that_enters_the_window_has_aged_like_the_rest(rate):
    options = {"diffusivity": 1, "delay": 1, "duration": 40, "spacing": 0.4, "window": (30, 40)}
    fields = [Field("u", 1), Field("fruit", 0)]
    run = solve_delay(fields, lambda u, fruit: (u * (1 - u), rate * (1 - fruit), 0), **options)
    assert run.x[0] > 30
    assert run.fruit.values == pytest.approx(1 - np.exp(-rate * float(run.time[-1])), rel=1e-5)


@pytest.mark.parametrize("delay", [0, 0.7])
def test_a_recalling_field_holds_the_first_one_as_it_was(delay):
    def run(duration):
        fields = [seedwave.Field("u", 1), seedwave.Field("past", 1, recalls=True)]
        return seedwave.solve_delay(
            fields,
            lambda u, past: (u * (1 - u), 0 * past, 0 * u),
            diffusivity=1,
            delay=delay,
            duration=duration,
            spacing=0.25,
            window=(30, 40),
        )

    now = run(7)
    then = run(float(now.time[-1]) - delay)
    assert np.interp(then.x, now.x, now.past) == pytest.approx(then.u.values, abs=1e-5)


def test_the_window_keeps_a_leading_edge_that_outruns_the_bulk():
    """Sparse seeds multiply at rate 1, but only up to 0.1. Beyond that they do at rate 0.01."""

    def kinetics(u):
        return np.maximum(u * (1 - 10 * u), 0.01 * u * (1 - u)), 0 * u

    options = {"diffusivity": 1, "delay": 0, "duration": 80, "spacing": 0.4, "window": (20, 50)}
    with pytest.warns(seedwave.AccuracyWarning, match="window is too short"):
        run = seedwave.solve_delay([seedwave.Field("u", 1)], kinetics, **options)
    assert run.front[-1] < 30
    assert seedwave.front_position(run.x, run.u, 0.01) == pytest.approx(2 * 80, rel=0.05)
