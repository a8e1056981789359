"""Each closed form against the equation that it solves, in high precision where that tells."""

from decimal import Decimal
from math import exp, log, pi, sqrt

import numpy as np
import pytest
from scipy.integrate import dblquad, quad
from scipy.optimize import minimize_scalar

import seedwave
from scripts.kazimierski2018.model.theory import asymptotic_speed, exact_speed
from scripts.louvega2013.model import growth, parameters
from scripts.louvega2013.model.plane_kernel import plane_mean_residence
from scripts.roques2012.model import waves


@pytest.mark.parametrize("changes", [{}, {"r": 4, "q": 0.5, "s": 0.2}, {"q": 1, "s": 1.5}])
def test_equilibria_are_fixed_points_that_merge_at_the_fold(changes):
    p = parameters.Parameters(**changes)
    both = np.array(growth.equilibria(p))
    assert growth.next_density(both, p) == pytest.approx(both)
    before, after = (
        p.changed({"s": growth.fold(p).value * factor}) for factor in (1 - 1e-10, 1 + 1e-10)
    )
    assert np.ptp(growth.equilibria(before)) < 1e-4
    assert np.isnan(growth.equilibria(after)).all()


@pytest.mark.parametrize("mu", ["0.001", "0.1", "0.2499"])
def test_rounding_level_covers_the_error_of_a_closed_form(mu):
    config = seedwave.load_config({"velazquez2017.mu": mu})
    found = seedwave.compute_quantity("velazquez2017", "threshold_mean_field.null", config)
    exact = (1 - (1 - 4 * Decimal(mu)).sqrt()) / 2
    assert abs(Decimal(found.value) - exact) < found.uncertainty < 1e-10


@pytest.mark.parametrize("gamma", [0.05, 0.35, 3])
def test_mean_residence_is_the_mean_of_one_over_the_motility(gamma):
    line, plane = seedwave.line_landscape(1, gamma), seedwave.chequered_landscape(1, 1, gamma)
    assert parameters.mean_inverse_motility(gamma) == pytest.approx(
        quad(lambda x: 1 / line(x), 0, pi)[0] / pi
    )
    mean = dblquad(lambda x, y: 1 / plane(x, y), 0, pi, 0, pi)[0] / pi**2
    assert plane_mean_residence(gamma) == pytest.approx(mean)


@pytest.mark.parametrize("rho", [0.05, 0.3])
def test_eq_8_and_eq_9_follow_from_the_weight_of_a_starting_place(rho):
    def weight(x):
        return waves.wave_profile(rho)(x) ** 2 * exp(waves.wave_speed(rho) * x)

    share = quad(weight, -200, -1.5)[0] / quad(weight, -200, 100, points=[0])[0]
    assert waves.share_left_of(-1.5, rho) == pytest.approx(share)
    assert waves.alpha_max(rho) == pytest.approx(minimize_scalar(lambda x: -weight(x)).x, abs=1e-6)


def test_kpp_profile_solves_its_equation():
    x, h, profile = np.linspace(-15, 25, 41), 1e-3, waves.wave_profile(None)
    before, u, after = profile(x - h), profile(x), profile(x + h)
    assert (after - 2 * u + before) / h**2 + (after - before) / h == pytest.approx(
        u * (u - 1), abs=1e-5
    )


@pytest.mark.parametrize(("d", "r", "alpha", "tau"), [(10, 1, 0.5, 1), (0.3, 2.5, 0.9, 0.2)])
def test_speeds_solve_eq_14_and_give_eq_11_a_double_root(d, r, alpha, tau):
    c = exact_speed(tau, d, r, alpha)
    assert 4 * d / c**2 * log(4 * d * alpha * r / (4 * d * r - c**2)) == pytest.approx(tau)
    c, a = asymptotic_speed(tau, d, r, alpha * r), alpha * r
    roots = np.roots(
        [a * d * c * tau**2, d - a * d * tau - a * (c * tau) ** 2 / 2, (a * tau - 1) * c, r - a]
    )
    _, first, second = np.sort_complex(roots)
    assert first.real > 0
    assert first == pytest.approx(second, rel=1e-5)


@pytest.mark.parametrize("tau", [0, 1e-7, 3e-5, 1e-3])
def test_both_speeds_start_from_immediate_deposition(tau):
    start = 2 * sqrt(10 * 0.5) * (1 + tau / 4)
    assert exact_speed(tau, 10, 1, 0.5) == pytest.approx(start, rel=1e-8 + tau**2)
    assert asymptotic_speed(tau, 10, 1, 0.5) == pytest.approx(start, rel=1e-8 + tau**2)
