"""What Python computes is the truth, and a formula is only a faster way to it."""

import math
import random

import numpy as np
import pytest
from scipy.stats import norm

import seedwave as sw
from seedwave.solvers import functions

DROUGHTS = {3: 0.2, 4: 0.2, 5: 0.2}


def generations(fecundity, **options):
    run = sw.solve_integrodifference(
        lambda x: 0.8 * (x < 3),
        lambda n: 0.1,
        fecundity,
        sw.kernel_dispersal(norm.pdf, 8),
        domain=(0, 50),
        spacing=0.1,
        generations=10,
        level=0.1,
        **options,
    )
    return run.density.values[0]


def diffusion(growth, **options):
    start = sw.Species("u", 1, lambda x: 0.8 * np.exp(-(x**2) / 4))
    run = sw.solve_reaction_diffusion(
        [start], growth, domain=(-10, 10), spacing=0.2, times=[4], **options
    )
    return run.u.values[0]


def delay(growth, **options):
    settings = {"diffusivity": 1, "delay": 0.5, "duration": 2, "spacing": 0.5, "window": (12, 16)}
    fields = [sw.Field("u", behind=1, transfer=-0.1)]
    return sw.solve_delay(fields, lambda u: (u * growth(u), u), **settings, **options).u.values


def guarded(attempt, otherwise):
    try:
        return attempt()
    except Exception:
        return otherwise


@pytest.mark.parametrize(
    ("solver", "function", "total"),
    [
        (generations, lambda n, t: guarded(lambda: DROUGHTS[t], 3) / (1 + n), 66.17),
        (generations, lambda n, t: (3 if math.floor(t) & 1 else 0.8) / (1 + n), 82.86),
        (diffusion, sw.whole_grid(lambda u: 1 - np.asarray(u).mean()), 90.02),
        (diffusion, sw.whole_grid(lambda u: 1 - np.array(u).sum() * 0.01), 90.02),
    ],
)
def test_awkward_spellings_give_the_independent_values(solver, function, total):
    assert solver(function).sum() == pytest.approx(total, abs=0.005)


def test_a_short_season_behind_a_test_of_type_is_kept():
    hidden = diffusion(lambda u, t: 1 - u - 5 * (np.isscalar(t) and 2 <= t < 2.02))
    assert hidden == pytest.approx(diffusion(lambda u, t: 1 - u - 5 * (2 <= t < 2.02)))
    assert hidden.sum() < 0.99 * diffusion(lambda u: 1 - u).sum()


# Each takes a density and a threshold, and gives a value from 0 to 1.
SPELLINGS = [
    lambda u, a: np.exp(-u / a),
    lambda u, a: np.where(u > a, 0.3, 0.6),
    lambda u, a: 0.5 if u > a else math.exp(-u),
    lambda u, a: min(u, a),
    lambda u, a: (math.floor(3 * u + a) & 1) / 2,
    lambda u, a: guarded(lambda: np.interp(u, [0, a, 2], [0, 1, 0]), 0.5),
    lambda u, a: guarded(lambda: np.tanh(np.array(u, float)), a),
    lambda u, a: np.tanh(u.mean() + a),
    lambda u, a: a * (np.abs(u - a) < 0.02) if isinstance(u, np.ndarray | float) else 0,
    lambda u, a: a if type(u).__name__ in ("float", "ndarray", "float64") else 0,
    lambda u, a: a * hasattr(u, "real"),
    lambda u, a: 1.0 * ((u > a) & ~(u > 2 * a)),
]


@pytest.mark.filterwarnings("ignore::seedwave.AccuracyWarning")
@pytest.mark.parametrize("seed", range(30))
def test_a_random_function_gives_what_it_gives_without_formulas(seed):
    draw = random.Random(seed)
    first, second = SPELLINGS[seed % len(SPELLINGS)], draw.choice(SPELLINGS)
    a, b = draw.uniform(0.2, 0.7), draw.uniform(0.2, 0.7)

    def function(u):
        return (2 + 0.01 * first(u, a) - 0.01 * second(u, b)) / (1 + u)

    solver = [generations, diffusion, delay, generations, generations][seed % 5]
    rate = function if solver is generations else lambda u: function(u) - 1
    assert solver(rate) == pytest.approx(solver(rate, formulas=False), rel=1e-6, abs=1e-7)


@pytest.mark.parametrize("solver", [generations, diffusion, delay])
def test_a_formula_that_parts_from_its_function_later_in_the_run_is_given_up(solver, monkeypatch):
    """The tracer is handed another function, which agrees with the true one at the start."""
    shift = 1 * (solver is generations)

    def true(u):
        return shift + 1 - u / 2

    def false(u):
        return true(u) - 0.5 * np.maximum(u - 1.2, 0)

    right = solver(true)
    assert solver(false) != pytest.approx(right, rel=1e-3)
    copied = (lambda u: (u * false(u), u)) if solver is delay else false
    monkeypatch.setattr(functions, "with_numpy_for_math", lambda f: copied if f(1) != 0.1 else f)
    assert solver(true) == pytest.approx(right, rel=1e-9)


def test_a_formula_that_lacks_a_short_season_is_given_up(monkeypatch):
    def true(u, t):
        return 1 - u - 50 * (2.5 < t < 2.502)

    right = diffusion(true)
    monkeypatch.setattr(functions, "with_numpy_for_math", lambda _: lambda u, t: 1 - u)
    assert diffusion(true) == pytest.approx(right, rel=1e-9)


def test_a_function_of_math_need_have_no_value_in_empty_cells():
    gompertz = generations(lambda n: 0.5 - 0.001 * math.log(n))
    assert gompertz == pytest.approx(generations(lambda n: 0.5 - 0.001 * np.log(n)))


@pytest.mark.parametrize("level", [0.1, 0.5])
def test_a_pulled_front_that_wobbles_in_patchy_land_has_a_narrow_bar(level):
    run = sw.solve_reaction_diffusion(
        [sw.Species("u", 1, lambda x: x < 0)],
        lambda u, x: np.where(x % 4 < 2, 1.5, -0.5) - u,
        domain=(-20, 280),
        spacing=0.2,
        times=np.linspace(0, 120, 241),
    )
    found = sw.front_speed(
        run.time, [sw.front_position(run.x, u, level) for u in run.u], pulled=True
    )
    assert abs(found.value - 1.6166) <= found.uncertainty < 0.07
