"""The measures by which the claims of Velazquez-Castro and Eichhorn (2017) are judged."""

from itertools import pairwise

import numpy as np
import pytest

from scripts.velazquez2017.model import mean_field, structure, thresholds
from scripts.velazquez2017.model.parameters import Parameters
from seedwave.quantity import NoAnswer, Quantity

DEFAULTS = Parameters()


def lower_root(kappa_m, kappa_d, mu=0.1, beta=1):
    """Return the lower root of β κ_m ρ (1 − κ_d ρ) − μ, from its companion matrix."""
    return np.roots([-beta * kappa_m * kappa_d, beta * kappa_m, -mu]).min()


def with_half_survivals(monkeypatch, table):
    """Replace the lattice by a table of thresholds, by syndrome and then by death rate."""
    monkeypatch.setattr(
        thresholds, "half_survival", lambda p, _, syndrome: Quantity(table[syndrome][p.mu], 0.001)
    )


@pytest.mark.parametrize(
    ("syndrome", "kappas"), [("abies", (1, 1.3)), ("shorea", (1.2, 1.3)), ("barnacle", (1.2, 1))]
)
def test_a_printed_formula_is_the_lower_root_of_its_equation(syndrome, kappas):
    p = Parameters(beta=2, mu=0.3)
    found = mean_field.printed_threshold(syndrome, 1.2, 1.3, p)
    assert found == pytest.approx(lower_root(*kappas, mu=0.3, beta=2), rel=1e-12)
    error = mean_field.formula_error_mean_field(p, syndrome)
    assert error.value <= error.uncertainty < 1e-11


def test_the_error_of_a_wrong_formula_is_the_gap_between_two_roots():
    found = mean_field.formula_error_mean_field(DEFAULTS, "abies", formula="shorea")
    assert found.value == pytest.approx(lower_root(1, 1.5) - lower_root(1.1, 1.5))


def test_a_formula_has_no_error_where_there_is_no_threshold():
    with pytest.raises(NoAnswer, match="no threshold"):
        mean_field.formula_error_mean_field(Parameters(mu=0.3), "abies")


@pytest.mark.parametrize(
    ("compared_with", "more", "less"),
    [
        ("least_clustering", (1.1, 1.5), (1.1, 1)),
        ("null_model", (1.1, 1.5), (1, 1)),
        ("both_ranges", (1.5, 1.5), (1.1, 1.1)),
    ],
)
def test_the_effect_of_clustering_is_the_gap_between_two_roots(compared_with, more, less):
    found = mean_field.clustering_effect(Parameters(clustering={"compared_with": compared_with}))
    assert found.value == pytest.approx(lower_root(*more) - lower_root(*less))


def test_the_predicted_order_is_that_of_the_equations():
    kappas = {"null": (1, 1), "abies": (1, 1.1), "shorea": (1.1, 1.1), "barnacle": (1.1, 1)}
    roots = [lower_root(*kappas[each]) for each in thresholds.PREDICTED_ORDER]
    assert all(higher > lower for higher, lower in pairwise(roots))


@pytest.mark.parametrize(("concurring_in", "gap"), [("order", -0.02), ("shifts", 0.03)])
def test_barnacles_above_shorea_break_the_order_but_no_shift(monkeypatch, concurring_in, gap):
    table = {"abies": 0.23, "null": 0.2, "shorea": 0.05, "barnacle": 0.07}
    with_half_survivals(monkeypatch, {name: {0.1: value} for name, value in table.items()})
    found = thresholds.predicted_gap(Parameters(concurring_in=concurring_in), 1)
    assert found[:2] == pytest.approx((gap, 0.002))


@pytest.mark.parametrize(
    ("ranked_by", "excess"), [("mean", -0.01), ("every_mu", 0.02), ("last_mu", -0.05)]
)
def test_barnacles_are_ranked_by_the_mean_greatest_or_last_gap(monkeypatch, ranked_by, excess):
    shorea, barnacle = {0.05: 0.01, 0.1: 0.02, 0.2: 0.2}, {0.05: 0.01, 0.1: 0.04, 0.2: 0.15}
    with_half_survivals(monkeypatch, {"shorea": shorea, "barnacle": barnacle})
    p = Parameters(mus=(0.2, 0.05, 0.1), ranked_by=ranked_by)
    assert thresholds.excess_over_shorea(p, 1, "barnacle").value == pytest.approx(excess)


def test_the_null_lattice_has_the_threshold_of_the_mean_field():
    found = thresholds.half_survival(DEFAULTS, 1, "null")
    assert found.value == pytest.approx(lower_root(1, 1), abs=2 * found.uncertainty)


def test_the_index_of_clustering_is_the_correlation_of_adjacent_sites():
    pattern = np.zeros((60, 60))
    pattern[:20, :30] = 1
    shifts = [(i, j) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j]
    pearson = [np.corrcoef(pattern.flat, np.roll(pattern, s, (0, 1)).flat)[0, 1] for s in shifts]
    (g,) = structure.correlations(pattern[None], range(1, 2))
    found = structure.clustering_index(g, pattern.mean(), DEFAULTS)
    assert found == pytest.approx(np.mean(pearson), abs=0.002)


@pytest.mark.parametrize("distance", [1, 2])
def test_the_excess_density_is_the_pair_correlation_less_one(distance):
    pattern = {"index": "excess_density", "distance": distance, "replicates": 3}
    p = Parameters(grid_side=20, pattern=pattern | {"correlation_mu": 0.15})
    g = structure.pair_correlation(p, 1, "shorea")
    assert structure.clustering(p, 1, "shorea", 0.15).value == pytest.approx(g.value - 1)
