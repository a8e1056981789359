"""A user's function gives the same answer however it is written."""

import math
from functools import partial

import numpy as np
import pytest
from scipy.interpolate import CubicSpline
from scipy.special import expit

import seedwave as sw
from seedwave.solvers import tracing
from seedwave.solvers.functions import LocalFunction
from seedwave.solvers.program import _run, assemble, registers_for

X = np.linspace(-2, 2, 41)
THRESHOLD = 0.2


def front(growth):
    start = sw.Species("u", 1, lambda x: expit(-x))
    run = sw.solve_reaction_diffusion([start], growth, domain=(-20, 30), spacing=0.5, times=[6])
    return run.u.values[0]


def formula_of(function):
    return LocalFunction("growth", function, results=1, typical=[1], x=X, formulas=True).formula


class Model:
    threshold = 0.2

    def __call__(self, u):
        return (1 - u) * (u - self.threshold)


def in_place(u):
    u -= 0.2
    u *= 0.8 - u
    return u


def with_branches(u):
    if u > 0.5:
        return (1 - u) * (u - 0.2)
    return -(u**2) + 1.2 * u - 0.2 if u > 0.1 else (0.2 - u) * (u - 1)


AS_FORMULAS = [
    Model(),
    in_place,
    with_branches,
    lambda u: (1 - u) * (u - THRESHOLD),
    lambda u, x=0.2: (1 - u) * (u - x),
    lambda u: math.log(math.exp(1 - u)) * (max(u, -1) - 0.2),
    partial(lambda rho, u: [(1 - u) * (u - rho)], 0.2),
]
AS_CALLS = [
    CubicSpline([0, 0.2, 0.6, 1], [-0.2, 0, 0.16, 0]),
    lambda u: (1 - float(u)) * (u - 0.2),
    lambda u: np.array([(1 - each) * (each - 0.2) for each in u]),
]


@pytest.mark.parametrize("growth", AS_FORMULAS + AS_CALLS)
def test_every_way_to_write_one_growth_gives_one_answer(growth):
    assert (formula_of(growth) is not None) == (growth in AS_FORMULAS)
    assert front(growth) == pytest.approx(front(lambda u: (1 - u) * (u - 0.2)), abs=1e-13)


def test_growth_for_one_number():
    uniform = sw.Species("u", 0, lambda x: 1)
    run = sw.solve_reaction_diffusion(
        [uniform], lambda u: -math.sqrt(0.01) if u > 0 else 0, domain=(0, 1), spacing=1, times=[10]
    )
    assert run.u.values == pytest.approx(math.exp(-1), rel=1e-6)


def test_a_lambda_in_a_loop_sees_present_values_and_compiles_nothing():
    rates, uniform = {"now": 0}, sw.Species("u", 0, lambda x: 1)
    compilations = set()
    for rate in 0.1, 0.2, -0.3:
        rates["now"] = 2 * rate
        run = sw.solve_reaction_diffusion(
            [uniform],
            lambda u: rate + rates["now"],  # noqa: B023
            domain=(0, 1),
            spacing=1,
            times=[1],
        )
        assert run.u.values == pytest.approx(math.exp(3 * rate), rel=1e-6)
        compilations.add(len(_run.signatures))
    assert len(compilations) == 1


def test_growth_that_reads_the_whole_population_is_not_taken_cell_by_cell():
    """With the mean m in the rate, m itself is logistic."""
    lump = sw.Species("u", 1, lambda x: 0.1 + 0.1 * np.cos(np.pi * x / 4))
    run = sw.solve_reaction_diffusion(
        [lump], lambda u: 1 - u.mean(), domain=(0, 4), spacing=0.2, times=[2]
    )
    assert float(run.u.mean()) == pytest.approx(1 / (1 + 9 * math.exp(-2)), rel=1e-6)


def test_a_fault_in_the_users_function_is_the_error_that_is_raised():
    with pytest.raises(KeyError, match="rate"):
        front(lambda u: {}["rate"] * u)


UFUNCS = {
    name: function
    for name in (*tracing.OPERATIONS, *tracing.REWRITTEN)
    if isinstance(function := getattr(np, name, None), np.ufunc) and "bitwise" not in name
}
del UFUNCS["invert"]


@pytest.mark.parametrize("name", UFUNCS)
def test_each_compiled_operation_is_numpys(name):
    ufunc, values = UFUNCS[name], [-2.5, -1, 0, 0.3, 1, 2, 7]
    operands = [each.ravel() for each in np.meshgrid(values, values[:2] + values[3:])][: ufunc.nin]
    formula = tracing.trace(lambda *symbols: [ufunc(*symbols[:-1])], ufunc.nin + 1)
    program, registers = assemble(formula, ufunc.nin), registers_for(formula, operands[0].size)
    registers[: ufunc.nin] = operands
    _run(program, registers, 0.0)
    with np.errstate(all="ignore"):
        expected = 1.0 * ufunc(*operands)
    assert registers[formula.results[0]] == pytest.approx(expected, rel=1e-13, nan_ok=True)


def after_one_unit_of_time(growth, start=0.5):
    uniform = sw.Species("u", 0, lambda x: start)
    run = sw.solve_reaction_diffusion([uniform], growth, domain=(0, 1), spacing=1, times=[1])
    return float(run.u.mean())


def test_a_table_of_years_covers_a_run_of_as_many():
    found = after_one_unit_of_time(lambda u, t: [0.4, -0.2][int(2 * t)])
    assert found == pytest.approx(0.5 * math.exp(0.1), rel=1e-6)
