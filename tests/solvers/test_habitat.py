"""Growth that depends on the place and the time, and the kinds of end, against known results."""

from math import atan, exp, pi, sqrt

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.stats import norm

import seedwave as sw

D, R = 0.7, 1.3


def late_growth_rate(growth, domain, spacing=0.05, initial=lambda x: 1e-30, **options):
    run = sw.solve_reaction_diffusion(
        [sw.Species("u", D, initial)],
        growth,
        domain=domain,
        spacing=spacing,
        times=[25, 30],
        **options,
    )
    return np.diff(np.log(run.u.sum("x").values)).item() / 5


@pytest.mark.parametrize(
    ("ends", "share"),
    [("absorbing", 1), (("reflecting", "absorbing"), 0.5), (("absorbing", "reflecting"), 0.5)],
)
def test_the_critical_patch_size(ends, share):
    size = brentq(lambda L: late_growth_rate(lambda u: R * (1 - u), (0, L), ends=ends), 1, 3)
    assert size == pytest.approx(share * pi * sqrt(D / R), rel=1e-6)


def test_the_critical_size_of_a_patch_in_poor_land():
    """Ludwig, Aronson and Weinberger (1979), for a death rate of 2 outside."""
    half = sqrt(D / R) * atan(sqrt(2 / R))
    rate = late_growth_rate(
        lambda u, x: R * (1 - u) if abs(x) < half else -2, (-10 * half, 10 * half), half / 20
    )
    assert rate == pytest.approx(0, abs=1e-3)


def test_the_critical_speed_of_a_moving_habitat():
    """Growth R − (x − ct)² has Gaussian solutions, which grow at R − √D − c²/4D."""

    def rate(speed):
        return late_growth_rate(
            lambda u, x, t: R - (x - speed * t) ** 2 - u,
            (-8, 8 + 30 * speed),
            0.15,
            lambda x: 1e-30 * norm.pdf(x),
        )

    critical = 2 * sqrt(D * (R - sqrt(D)))
    assert rate(critical) == pytest.approx(0, abs=1e-4)
    assert rate(0.9 * critical) > 0.05 and rate(1.1 * critical) < -0.05


@pytest.mark.parametrize(
    ("growth", "mean"),
    [(lambda u, t: 0.1 + np.sin(2 * pi * t), 0.1), (lambda u, t: 4 * (t % 1 > 0.9) - 0.2, 0.2)],
)
def test_seasons_act_through_their_mean(growth, mean):
    assert late_growth_rate(growth, (0, 80), spacing=10) == pytest.approx(mean, abs=1e-5)


def generations(fecundity, dispersal, domain, count=40, initial=lambda x: 1e-9, **options):
    run = sw.solve_integrodifference(
        initial,
        lambda n: 0,
        fecundity,
        dispersal,
        domain=domain,
        generations=count,
        level=1e3,
        keep=range(count + 1),
        **{"spacing": 0.02, "ends": "absorbing"} | options,
    )
    return run.density.sum("x").values


@pytest.mark.parametrize(
    "dispersal",
    [sw.exponential_dispersal(2), sw.kernel_dispersal(lambda x: np.exp(-2 * abs(x)), 15)],
)
def test_the_critical_patch_size_with_a_laplace_kernel(dispersal):
    """Kot and Schaffer (1986). The patch is the domain, or the fertile part of a wider one."""
    root = sqrt(1.5 - 1)
    size = atan(1 / root) / root
    alone = generations(lambda n: 1.5, dispersal, (0, size), spacing=size / 200)
    within = generations(
        lambda n, x: 1.5 * (0 < x < size), dispersal, (-size, 2 * size), spacing=size / 200
    )
    assert [alone[-1] / alone[-2], within[-1] / within[-2]] == pytest.approx([1, 1], abs=1e-4)


@pytest.mark.parametrize("speed", [0, 0.8, -1.5])
def test_a_habitat_that_moves_between_generations(speed):
    """A Gaussian habitat keeps a Gaussian population. Its variance after breeding is v."""
    v = (sqrt(5) - 1) / 2
    kept = v * exp(-(speed**2) / 2)
    totals = generations(
        lambda n, x, t: 2 * np.exp(-((x - speed * t) ** 2) / 2),
        sw.kernel_dispersal(norm.pdf, 12),
        (-80, 50),
    )
    assert totals[-1] / totals[-2] == pytest.approx(2 * kept, rel=1e-4)


def test_masting_years_count_from_the_parents_generation():
    def fecundity(n, t):
        return [0.5, 1, 4][t % 3]

    totals = generations(fecundity, sw.exponential_dispersal(1), (0, 3), 6, ends="reflecting")
    assert totals / totals[0] == pytest.approx([1, 0.5, 0.5, 2, 1, 1, 4], rel=1e-9)


@pytest.mark.parametrize("day", [0.5, 0.123456])
def test_a_meadow_mown_on_one_day_of_each_year_for_a_century(day):
    def growth(u, t):
        return 0.3 - (146.0 if day <= t % 1 < day + 1 / 365 else 0)

    meadow = [sw.Species("u", 1, lambda x: 1.0)]
    run = sw.solve_reaction_diffusion(meadow, growth, domain=(0, 8), spacing=1, times=[50, 100])
    assert run.u.values[:, 0] == pytest.approx([exp(-5), exp(-10)], rel=1e-4)


def test_a_single_day_in_a_century_is_found_with_a_delay_too():
    run = sw.solve_delay(
        [sw.Field("u", behind=1), sw.Field("hay", behind=0)],
        lambda u, hay, t: (0, 365.25 * (61.803 <= t < 61.803 + 1 / 365.25), 0),
        diffusivity=0.01,
        delay=1,
        duration=100,
        spacing=0.25,
        window=(10, 10),
    )
    assert run.hay.values == pytest.approx(1, rel=1e-4)
