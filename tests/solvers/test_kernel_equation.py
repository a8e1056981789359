from math import log2, pi, sqrt

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import spsolve
from scipy.special import k0

import seedwave
from seedwave import chequered_landscape, line_landscape, ring_landscape, solve_kernel_equation
from seedwave.quantity import refined

D = 0.6


def line_value(spacing):
    kernel = solve_kernel_equation(lambda x: D, source=[0.3], reach=20, spacing=spacing)
    return float(kernel.sel(x=0.3 + 1.2, method="nearest"))


def plane_value(spacing):
    kernel = solve_kernel_equation(lambda x, y: D, source=(0, 0), reach=9, spacing=spacing)
    return float(kernel.sel(x=1.2, y=0, method="nearest"))


EXACT = [
    (line_value, np.exp(-1.2 / sqrt(D)) / (2 * sqrt(D))),
    (plane_value, k0(1.2 / sqrt(D)) / (2 * pi * D)),
]


@pytest.mark.parametrize(("value", "exact"), EXACT)
def test_error_on_a_uniform_landscape_is_of_second_order(value, exact):
    assert log2((value(0.1) - exact) / (value(0.05) - exact)) == pytest.approx(2, abs=0.1)


@pytest.mark.parametrize(("value", "exact"), EXACT)
def test_uncertainty_covers_the_true_error(value, exact):
    found, uncertainty, _ = refined(lambda coarsening: value(0.05 * coarsening))()
    assert abs(found - exact) < uncertainty < 0.01 * exact


@pytest.mark.parametrize(
    ("landscape", "source"),
    [
        (line_landscape(7, 0.05), [0.5]),
        (ring_landscape(4, 0.3), (0, 0)),
        (chequered_landscape(8, 5, 0.35), (0.2, -0.1)),
    ],
)
def test_every_seed_lands_somewhere(landscape, source):
    kernel = solve_kernel_equation(landscape, source=source, reach=14, spacing=0.08)
    assert float(kernel.sum()) * 0.08 ** len(source) == pytest.approx(1, abs=1e-5)


def test_conjugate_gradients_agree_with_a_direct_solve_of_the_original_equation():
    landscape, h = chequered_landscape(3, 2, 0.1), 0.1
    with pytest.warns(seedwave.AccuracyWarning, match="reach of 3"):
        kernel = solve_kernel_equation(landscape, source=(0, 0), reach=3, spacing=h)
    n = kernel.sizes["x"]
    second = sparse.diags_array([1.0, -2.0, 1.0], offsets=[-1, 0, 1], shape=(n, n)) / h**2
    motility = sparse.diags_array(
        landscape(*np.meshgrid(kernel.x, kernel.y, indexing="ij")).ravel()
    )
    matrix = sparse.kronsum(second, second) @ motility - sparse.eye_array(n * n)
    delta = (np.arange(n * n) == n * n // 2) / h**2
    assert kernel.values.ravel() == pytest.approx(spsolve(matrix.tocsc(), -delta), abs=1e-9)


def test_a_motility_that_is_not_positive_is_refused():
    with pytest.raises(ValueError, match="positive"):
        solve_kernel_equation(np.cos, source=[0], reach=5, spacing=0.1)
