import math

import numpy as np
import pytest
from scipy.ndimage import convolve1d

from scripts.roques2012.model import fractions, limits
from scripts.roques2012.model.parameters import Parameters


def plain_shares(growth, duration, reach):
    """The eight shares at the front of Fig. 2, by five-point differences and midpoint steps."""
    h, dt = 0.2, 0.01
    x = np.arange(-60 + h / 2, reach, h)
    v = 1.0 * (np.digitize(x, [-40, *range(-21, 1, 3)]) == np.arange(1, 9)[:, None])
    stencil = np.array([-1, 16, -30, 16, -1]) / (12 * h**2)

    def rates(v):
        return convolve1d(v, stencil) + v * growth(v.sum(axis=0))

    for _ in range(round(duration / dt)):
        v = v + dt * rates(v + dt / 2 * rates(v))
    at_front = v[:, np.flatnonzero(v.sum(axis=0) > 0.5)[-1]]
    return at_front / at_front.sum()


@pytest.mark.parametrize(
    ("case", "growth", "duration", "reach"),
    [("kpp", lambda u: 1 - u, 40, 120), ("strong", lambda u: (1 - u) * (u - 0.3), 100, 50)],
)
def test_the_shares_at_the_front_and_their_count_match_a_plain_solver(
    case, growth, duration, reach
):
    shares, p = plain_shares(growth, duration, reach), Parameters()
    drawn = fractions.dataset(p).share.sel(case=case).values
    assert drawn == pytest.approx(shares, rel=0.05, abs=0)
    for least in 0.01, 1e-6:
        count = limits.fractions_staying(p.changed({"least_kept": least}), case)
        assert count[:2] == ((shares >= least).sum(), 0)


def test_every_share_lasts_with_an_allee_effect_as_result_2a_proves():
    assert limits.fractions_staying(Parameters(staying="lasting"), "weak")[:2] == (8, 0)


def test_more_than_one_share_lasts_in_a_kpp_front_that_starts_as_a_step():
    """No fraction holds a tail, so Result 1a does not apply. A plain solver leaves v⁷ 0.6 %."""
    value, uncertainty, _ = limits.fractions_staying(Parameters(staying="lasting"), "kpp")
    assert value - uncertainty > 1
    assert value + uncertainty >= 8


@pytest.mark.parametrize(("towards", "shift"), [(0.5, -math.sqrt(2) * math.log(10)), (0.45, 0)])
def test_the_best_starting_place_retreats_as_eq_9_says(towards, shift):
    value, uncertainty, _ = fractions.alpha_max_retreat(Parameters(), towards)
    assert abs(value - shift) < uncertainty < 0.003


def test_without_a_threshold_the_best_starting_place_is_the_centre_of_the_wave():
    value, uncertainty, _ = limits.best_origin(Parameters().changed({"rho.weak": 0}), "weak")
    assert abs(value) < uncertainty < 0.002


def test_at_a_threshold_of_four_tenths_each_fraction_keeps_over_2_per_cent():
    """A claim's row and the summary quote this."""
    least = fractions.least_share(Parameters().changed({"rho.strong": 0.4}), "strong")
    plain = plain_shares(lambda u: (1 - u) * (u - 0.4), 100, 50).min()
    assert least.value == pytest.approx(plain, rel=0.02) and plain > 0.02
