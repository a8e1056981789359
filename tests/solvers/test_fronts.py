import numpy as np
import pandas as pd
import pytest

from seedwave import AccuracyWarning, NoAnswer, front_position, front_speed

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


def pulled_trajectory(t):
    return 2 * t - 1.5 * np.log(np.maximum(t, 1))


@pytest.mark.parametrize("origin", [0, 1950, -100, 1.7e9])
@pytest.mark.parametrize("pulled", [False, True])
def test_the_origin_of_time_does_not_matter(origin, pulled):
    t = np.arange(41.0)
    positions = pulled_trajectory(t) if pulled else 2 * t
    assert front_speed(origin + t, positions, pulled=pulled).value == pytest.approx(2, abs=1e-6)


def test_a_survey_that_starts_long_after_the_release():
    t = np.arange(30.0, 80)
    assert front_speed(t - 30, pulled_trajectory(t), pulled=True).value == pytest.approx(2, 1e-5)


@pytest.mark.parametrize("speed", [2e-6, -3e-15, 4e12])
def test_no_speed_is_too_small_for_its_unit(speed):
    assert front_speed(T, speed * T).value == pytest.approx(speed, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("times", "speed", "unit"),
    [
        (np.arange("1990", "2020", dtype="datetime64[Y]"), 14, "per year"),
        (pd.date_range("2001-03-01", periods=30, freq="7D"), 2, "per day"),
        (pd.date_range("2001-03-01", periods=30, freq="7D", tz="UTC"), 2, "per day"),
        (list(pd.date_range("2001-03-01", periods=30, freq="7D").date), 2, "per day"),
        (pd.to_timedelta(12 * np.arange(30), "h"), 28, "per day"),
    ],
)
def test_dates_give_a_speed_with_its_unit(times, speed, unit):
    found = front_speed(times, 14 * np.arange(30))
    assert (found.value, found.reason) == (pytest.approx(speed), unit)


def test_a_noisy_survey_with_gaps_gets_a_bar_that_covers():
    random, covered = np.random.default_rng(1), 0
    for _ in range(200):
        times = random.permutation(np.append(random.uniform(1980, 2020, 40), 2020))
        positions = 3 * times + random.normal(0, 4, times.size)
        positions[np.argsort(times)[[3, 20, 30]]] = np.nan
        value, uncertainty, _ = front_speed(times, positions)
        covered += abs(value - 3) < uncertainty
    assert covered >= 190


@pytest.mark.parametrize(
    ("censuses", "chance", "noise"), [(16, 0.7, 0), (30, 0.7, 0), (30, 0.3, 1), (100, 0.7, 0)]
)
def test_the_bar_holds_a_front_with_random_years_95_times_in_100(censuses, chance, noise):
    random, shape = np.random.default_rng(censuses), (200, censuses)
    series = random.normal(2, chance, shape).cumsum(axis=1) + random.normal(0, noise, shape)
    errors, bars = np.abs([front_speed(T[:censuses], x)[:2] for x in series] - np.array([2, 0])).T
    assert np.mean(errors <= bars) > 0.91
    assert np.median(bars) < 1.6 * np.quantile(errors, 0.95)


@pytest.mark.parametrize("times", [np.arange(240) / 12, np.repeat(T[:20], 3)])
def test_the_bar_holds_with_more_censuses_than_random_years(times):
    years = np.random.default_rng(4).normal(2, 0.7, (150, 21)).cumsum(axis=1)
    found = [front_speed(times, np.interp(times, T[:21], each)) for each in years]
    assert np.mean([abs(each.value - 2) <= each.uncertainty for each in found]) > 0.88


@pytest.mark.parametrize("period", [7.3, 17, 23.6])
def test_regular_pulses_are_not_taken_for_chance(period):
    value, uncertainty, _ = front_speed(T, np.floor(T / period))
    assert abs(value - 1 / period) < uncertainty < 0.25 / period
    assert uncertainty < 0.25 * 2 / np.sqrt(100 * period)  # the bar of steps at random times


def test_a_smooth_front_keeps_the_bar_of_its_settling():
    positions = 2 * T - np.exp(-T / 30) + 1e-4 * np.sin(T)
    early, half = (np.polyfit(T[100:end], positions[100:end], 1)[0] for end in (150, 200))
    assert front_speed(T, positions).uncertainty == pytest.approx(early - half, rel=1e-6)


def test_a_transect_may_have_a_gap_and_any_order():
    x = np.random.default_rng(2).permutation(40)
    density = np.where(x == 7, np.nan, 1 / (1 + np.exp(x - 7.3)))
    assert front_position(x, density, 0.5) == pytest.approx(7.3, abs=0.05)
    assert front_position(-x, density, 0.5, side="left") == pytest.approx(-7.3, abs=0.05)


def test_a_front_in_a_long_gap_warns():
    with pytest.warns(AccuracyWarning, match="gap"):
        front_position(X, np.where(abs(X - 7) < 3, np.nan, 1 / (1 + np.exp(X - 7))), 0.5)


def test_stray_individuals_at_the_end_of_a_transect_need_a_background():
    density = 0.01 + 1 / (1 + np.exp(X - 7))
    with pytest.raises(NoAnswer, match="background"):
        front_position(X, density, 0.51)
    assert front_position(X, density, 0.51, background=0.02) == pytest.approx(7, abs=1e-4)


@pytest.mark.parametrize(
    ("x", "density", "expected"),
    [
        ([0, 1, 2, 100, 101, 102], [1, 0.95, 0.8, 0.2, 0.1, 0], 51),
        ([0, 10, 20, 30, 40, 50], [1, 0.2, 0.51, 0.49, 0, 0], 25),
        ([0, 10, 20, 30, 40, 50], [40, 12, 0.6, 0.4, 0, 0], 25),
    ],
)
def test_rough_data_do_not_swing_the_front(x, density, expected):
    assert front_position(x, density, 0.5) == pytest.approx(expected)


def test_on_noisy_transects_the_front_is_as_good_as_a_chord():
    random, found, chords = np.random.default_rng(3), [], []
    for _ in range(200):
        x = np.sort([-150, *random.uniform(-100, 100, 15), 150])
        density = np.abs(1 / (1 + np.exp(x / 15)) + random.normal(0, 0.05, x.size))
        last = np.flatnonzero(density >= 0.5)[-1]
        chords.append(np.interp(0.5, density[[last + 1, last]], x[[last + 1, last]]))
        found.append(front_position(x, density, 0.5, background=0.3))
    assert np.linalg.norm(found) < 1.1 * np.linalg.norm(chords)


def test_data_that_would_be_misread_are_refused():
    with pytest.raises(ValueError, match="density cannot be -999"):
        front_position([0, 1, 2, 3, 4], [1, 1, -999, 0, 0], 0.5)
    with pytest.raises(ValueError, match="different orders"):
        front_speed(pd.Series(T), pd.Series(2 * T)[::-1])
    with pytest.raises(ValueError, match="positions must be a list of numbers"):
        front_speed(T, pd.date_range("2000", periods=T.size))


def test_times_may_be_durations():
    durations = pd.to_timedelta(T, "h").to_pytimedelta().tolist()
    assert front_speed(durations, T).value == pytest.approx(24)
