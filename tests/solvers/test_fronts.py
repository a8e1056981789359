import numpy as np
import pytest

from seedwave import NoAnswer, front_position, front_speed

X = np.arange(0, 30, 0.25)
T = np.arange(200.0)


@pytest.mark.parametrize("centre", [7.0, 7.06, 7.125, 7.249])
def test_position_is_interpolated_between_grid_points(centre):
    assert front_position(X, 1 / (1 + np.exp(X - centre)), 0.5) == pytest.approx(centre, abs=2e-5)


def test_the_front_is_the_last_crossing():
    islands = np.exp(-((X - 3) ** 2)) + np.exp(-((X - 12) ** 2))
    assert front_position(X, islands, np.exp(-1)) == pytest.approx(13, abs=1e-6)


@pytest.mark.parametrize(
    ("density", "reason"),
    [
        (0 * X, "died out"),
        (0.1 * np.exp(-(X**2)), "below the front_level"),
        (np.exp(-X / 9), "edge"),
    ],
)
def test_no_position_is_given_without_a_sound_front(density, reason):
    with pytest.raises(NoAnswer, match=reason):
        front_position(X, density, 0.5)


def test_a_pulled_fit_sees_through_the_logarithmic_delay():
    t = T + 1
    positions = 2 * t - 1.5 * np.log(t) - 3 * np.sqrt(np.pi / t)
    assert front_speed(t, positions, pulled=True).value == pytest.approx(2, abs=1e-9)
    assert front_speed(t, positions).value < 1.995


def test_uncertainty_covers_the_mean_speed_of_a_staircase():
    value, uncertainty, _ = front_speed(T, 0.9 * np.floor(T / 3.37))
    assert abs(value - 0.9 / 3.37) < uncertainty < 0.005


def test_a_pinned_front_says_so():
    value, _, reason = front_speed(T, 4 - np.exp(-T))
    assert (value, reason) == (0, "the front is pinned")


def test_a_vanished_front_has_no_speed():
    with pytest.raises(NoAnswer, match="no front"):
        front_speed(T, np.where(T < 150, T, np.nan))
