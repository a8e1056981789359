"""Which keys matter, against functions whose Sobol indices are known."""

import numpy as np
import pytest

from seedwave.sweeps.importance import first_order_index

# Of sin x₁ + 7 sin² x₂ + 0.1 x₃⁴ sin x₁ on [−π, π]³ (Ishigami and Homma, 1990).
PARTS = np.array([(1 + np.pi**4 / 50) ** 2 / 2, 49 / 8, 0])
ISHIGAMI = PARTS / (PARTS.sum() + 8 * np.pi**8 / 22_500)


def ishigami(seed, points):
    x = np.random.default_rng(seed).uniform(-np.pi, np.pi, (3, points))
    y = np.sin(x[0]) * (1 + 0.1 * x[2] ** 4) + 7 * np.sin(x[1]) ** 2
    return np.array([first_order_index(each, y)[:2] for each in x]).T


def test_the_indices_of_a_function_that_is_not_monotone_are_found():
    assert ishigami(0, 100_000)[0] == pytest.approx(ISHIGAMI, abs=0.01)


def test_the_intervals_cover_and_are_not_idle():
    values, errors = np.swapaxes([ishigami(seed, 512) for seed in range(200)], 0, 1)
    assert (np.mean(abs(values - ISHIGAMI) <= errors, axis=0) > 0.9).all()
    assert errors.max() < 0.2


@pytest.mark.parametrize("response", [lambda x: x, lambda x: np.exp(5 * x), np.sqrt])
def test_the_interval_of_a_key_that_explains_everything_reaches_one(response):
    samples = np.random.default_rng(0).random((200, 256))
    values, errors = np.transpose([first_order_index(x, response(x))[:2] for x in samples])
    assert np.mean(values + errors >= 1) > 0.9
    assert errors.max() < 0.12


def test_names_and_whole_numbers_are_keys_too_and_missing_values_are_left_out():
    random = np.random.default_rng(0)
    names, counts = random.choice(["a", "b"], 40_000), random.integers(0, 3, 40_000)
    y = 1e200 * (2 * (names == "a") + counts)  # the variances are 1 and 2/3
    y[::7] = np.nan
    assert [first_order_index(x, y).value for x in (names, counts)] == pytest.approx(
        [0.6, 0.4], abs=0.01
    )


@pytest.mark.parametrize("y", [np.zeros(99), 1 + 1e-15 * np.arange(99), np.arange(5.0)])
def test_rounding_or_a_few_points_rank_nothing(y):
    assert np.isnan(first_order_index(np.arange(y.size), y).value)
