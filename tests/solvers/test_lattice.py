import random
from fractions import Fraction
from math import inf

import numba
import numpy as np
import pytest
import xarray as xr
from scipy.integrate import solve_ivp
from scipy.sparse import diags_array
from scipy.stats import binomtest, fisher_exact, ks_2samp

from scripts.velazquez2017.model import SYNDROMES
from scripts.velazquez2017.model.parameters import SETTLEMENTS, Parameters, Protocol
from scripts.velazquez2017.model.structure import correlations
from scripts.velazquez2017.model.syndromes import lattice
from scripts.velazquez2017.model.thresholds import search
from seedwave import Lattice, NoAnswer, simulate_lattice
from seedwave.solvers.draws import choice, first_state, next_draw, uniform
from seedwave.solvers.lattice import LatticeState, torus_distances
from seedwave.solvers.persistence import Trials, half_survival

SIGNIFICANCE = 1e-3


def chain_survival(sites, mu, horizon):
    """For the null syndrome, by starting count: the master equation of the birth–death chain."""
    n = np.arange(sites + 1)
    births, deaths = n * (n - 1) * (sites - n) / (sites - 1) ** 2, mu * n
    generator = diags_array([deaths[1:], -births - deaths, births[:-1]], offsets=[-1, 0, 1])
    extinct = solve_ivp(
        lambda _, y: generator @ y, (0, horizon), 1.0 * (n == 0), "BDF", jac=generator, rtol=1e-7
    )
    return 1 - extinct.y[:, -1]


def plain_run(model, count, duration, draw):
    """Section 2.3 of the paper, event by event, with no shortcut."""
    side = model.side
    sites = [(row, column) for row in range(side) for column in range(side)]

    def within(radius):
        return [
            (a, b)
            for a, b in sites[1:]
            if min(a, side - a) ** 2 + min(b, side - b) ** 2 <= radius**2
        ]

    def moved(site, step):
        return (site[0] + step[0]) % side, (site[1] + step[1]) % side

    beside = 1.5 if model.settlement == "eight_neighbours" else 1
    mates, targets, adjacent = map(within, (model.mating_range, model.dispersal_range, beside))
    occupied, time, rate = draw.sample(sites, count), 0, model.birth_rate + model.death_rate
    while occupied and (time := time + 1 / (len(occupied) * rate)) <= duration:
        parent = draw.choice(occupied)
        if draw.random() < model.death_rate / rate:
            occupied.remove(parent)
            continue
        mate, site = (moved(parent, draw.choice(steps)) for steps in (mates, targets))
        if mate in occupied and site not in occupied:
            if model.settlement == "adult_first":
                room = set()
                while not room:
                    adult = draw.choice(occupied)
                    room = {moved(adult, step) for step in adjacent} - set(occupied)
                site = draw.choice(sorted(room))
            elif model.gregarious:
                near = {moved(each, step) for each in occupied for step in adjacent}
                site = draw.choice(sorted(near - set(occupied)))
            occupied.append(site)
    pattern = np.zeros((side, side), bool)
    for site in occupied:
        pattern[site] = True
    return pattern


@pytest.mark.parametrize(
    ("syndrome", "settlement"),
    [(each, SETTLEMENTS[0]) for each in SYNDROMES] + [("barnacle", e) for e in SETTLEMENTS[1:]],
)
def test_fast_runs_have_the_distribution_of_plain_ones(syndrome, settlement):
    p = Parameters(grid_side=10, settlement=settlement)
    model, draw = lattice(syndrome, 0.15, p), random.Random(1)
    plain = np.array([plain_run(model, 22, 12, draw) for _ in range(1000)])
    runs = (
        simulate_lattice(model, density=0.22, duration=12, frames=1, seed=k) for k in range(1000)
    )
    fast = np.array([run.occupied.values[-1] for run in runs])
    for statistic in (lambda a: a, lambda a: a & np.roll(a, 1, axis=1)):  # individuals, then pairs
        counts = [statistic(patterns).sum(axis=(1, 2)) for patterns in (plain, fast)]
        assert ks_2samp(*counts, method="asymp").pvalue > SIGNIFICANCE


@pytest.mark.parametrize("count", [55, 70, 85])
def test_null_survival_is_that_of_the_birth_death_chain(count):
    survivors = Trials(Lattice(20, 1, 0.15), 1000, [1]).survivors(count, 4000)
    assert binomtest(survivors, 4000, chain_survival(400, 0.15, 1000)[count]).pvalue > SIGNIFICANCE


@pytest.mark.parametrize(
    ("side", "mu", "precision"),
    # The paper's lattice; samples large enough for the gate; and losses that go on beyond any gate.
    [(50, 0.1, 0.002), (20, 0.12, 0.002), (10, 0.19, 0.02)],
)
def test_half_survival_intervals_cover_the_exact_median_95_times_in_100(side, mu, precision):
    survival = chain_survival(side**2, mu, 1000)
    exact = np.interp(0.5, survival, np.arange(survival.size)) / side**2
    found = [half_survival(Trials(Lattice(side, 1, mu), 1000, [k]), precision) for k in range(200)]
    assert all(each.uncertainty <= precision for each in found)
    covered = sum(abs(each.value - exact) <= each.uncertainty for each in found)
    assert binomtest(covered, 200, 0.95, alternative="less").pvalue > SIGNIFICANCE


@pytest.mark.parametrize(("mu", "low", "high"), [(0.18, 170, 250), (0.2, 490, 600)])
def test_stopping_at_the_gate_leaves_the_shares_as_they_are(mu, low, high):
    model = lattice("shorea", mu, Parameters())
    gated, long = (Trials(model, 300, [2], stop_early) for stop_early in (True, False))
    pairs = zip(gated.shares(low, high, 40), long.shares(low, high, 40), strict=True)
    assert all(abs(a.value - b.value) < 3 * np.hypot(a.error, b.error) for a, b in pairs)
    assert any(high < goal < 1200 for *_, goal in gated.batches)


def test_the_draws_are_numpys_and_a_choice_is_the_whole_part_of_a_product():
    state, choose = first_state([1, 2]), numba.njit(lambda draw, count: choice(draw, count))
    for expected in np.random.SFC64([1, 2]).random_raw(200).tolist():
        draw, state = next_draw(tuple(map(np.uint64, state)))
        assert draw == expected
        assert uniform(np.uint64(draw)) == (expected >> 11) / 2**53
        assert choose(np.uint64(draw), 2 * 10**9) == divmod(expected * 2 * 10**9, 2**64)


@pytest.mark.parametrize(("side", "radius"), [(3, 1), (4, 2), (4, 2.5), (5, 2.3), (6, 4), (9, 2)])
def test_the_steps_lead_to_each_site_in_range_once(side, radius):
    rules = LatticeState(Lattice(side, 1, 1, radius), 0).rules
    for place, site in np.ndenumerate(rules.sites):
        distances = np.roll(torus_distances(side), place, (0, 1))
        in_range = rules.sites[(distances > 0) & (distances <= radius)]
        assert sorted(rules.wrapped[site + rules.mates]) == sorted(in_range)


@pytest.mark.parametrize(
    ("syndrome", "mu", "count"),
    [("null", 0.2, 690), ("abies", 0.2, 790), ("shorea", 0.19, 290), ("barnacle", 0.2, 360)],
)
def test_a_run_that_reaches_the_goal_would_have_lasted(syndrome, mu, count):
    model = lattice(syndrome, mu, Parameters())
    stopped, long = (Trials(model, 1000, [3], stop_early) for stop_early in (True, False))
    assert stopped.goal > count
    # A batch of one run follows the same random path either way, so each fate can be compared.
    fates = [[trials.survivors(count, 1, skip=k) for k in range(100)] for trials in (stopped, long)]
    assert fates[0] == fates[1]
    assert fisher_exact([[sum(fates[0]), 100 - sum(fates[0])], [50, 50]]).pvalue > SIGNIFICANCE


def test_no_run_stops_early_near_the_fold():
    assert Trials(Lattice(50, 1, 0.247), 1000, [1]).goal == -1


def test_answers_do_not_depend_on_earlier_questions():
    fresh, used = (Trials(Lattice(20, 1, 0.15, 2, 2), 200, [5]) for _ in range(2))
    search(used, Protocol(step=0.02))
    assert half_survival(used, 0.01) == half_survival(fresh, 0.01)


def test_protocol_brackets_the_densities_at_which_the_chain_begins_to_persist():
    survival = chain_survival(400, 0.15, 1000)
    lower, upper, runs = search(Trials(Lattice(20, 1, 0.15), 1000, [1]), Protocol())
    assert survival[round(400 * lower)] < 0.03 < survival[round(400 * upper)] < 0.7
    assert runs >= 220 * round(lower / 0.01)


@pytest.mark.parametrize(
    "estimate", [lambda t: search(t, Protocol()), lambda t: half_survival(t, 0.01)]
)
def test_there_is_no_threshold_when_deaths_outweigh_births(estimate):
    with pytest.raises(NoAnswer, match="no threshold"):
        estimate(Trials(Lattice(20, 1, 0.4, inf, 2), 1000, [1]))


def test_pair_correlation_of_known_patterns():
    scattered = np.random.default_rng(1).random((400, 20, 20)) < 0.3
    assert correlations(scattered, range(1, 11)) == pytest.approx(1, abs=0.01)
    stripes = np.tile(np.arange(20) % 2 == 0, (1, 20, 1))
    # Two of the eight nearest sites are occupied, against 199 of the other 399.
    assert correlations(stripes, range(1, 2))[0] == pytest.approx(2 / 8 / (199 / 399))


def test_a_run_does_not_depend_on_how_often_it_is_looked_at():
    model = Lattice(20, 1, 0.15, 2, 2)
    rarely, often = (
        simulate_lattice(model, density=0.03, duration=40, frames=frames) for frames in (1, 2000)
    )
    assert (rarely.occupied[-1] == often.occupied[-1]).all()
    assert (often.occupied[0] != often.occupied[-1]).any()


@pytest.mark.parametrize("kind", [np.float32, Fraction, np.array, xr.DataArray])
def test_a_lattice_takes_any_kind_of_number(kind):
    runs = (
        simulate_lattice(Lattice(*map(each, (10, 4, 1, 2, 2, 1))), density=0.5, duration=3)
        for each in (kind, int)
    )
    xr.testing.assert_identical(*runs)
