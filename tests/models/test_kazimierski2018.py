"""What we say of Kazimierski et al. (2018) in prose, against calculations and the audit."""

from collections import deque
from itertools import product

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter1d, laplace

import seedwave
from scripts.kazimierski2018.model.equations import simulate, speed_of
from scripts.kazimierski2018.model.parameters import Parameters
from seedwave.paper.folders import paper_called
from seedwave.review.claims import read_claims
from seedwave.review.findings import read_findings
from seedwave.review.firmness import read_audit
from seedwave.review.versions import versions_of

NAME = "kazimierski2018"
PAPER = paper_called(NAME)


def value_of(name, changes):
    return seedwave.compute_quantity(NAME, name, {NAME: changes}).value


def speeds(changes, taus):
    """The speeds with no fruit ahead. Such a front settles fast, so a short run is enough."""
    p = Parameters().changed(changes | {"numerics.duration": 50})
    return [speed_of(simulate(p, "heterogeneous", p.b, tau, 1)).value for tau in taus]


def audited_combinations():
    """Each combination of r_f, k_f and b at which the audit tries Fig. 5."""
    tried = {each.key: (each.value, *each.others) for each in Parameters().settings()}
    for r_f, k_f, b in product(tried["r_f"], tried["k_f"], set().union(*tried["bs"])):
        yield {"r_f": r_f, "k_f": k_f, "b": b}


def trials_of(claim):
    return read_audit(PAPER).query("id == @claim").set_index("change")


def test_the_finding_counts_the_combinations_that_delayed_ripening_slows():
    ends = [speeds(each | {"delayed_ripening": True}, (0, 4)) for each in audited_combinations()]
    slower = sum(late < early for early, late in ends)
    finding = read_findings(PAPER)["delay_reversal"]
    assert f"{slower} of the {len(ends)} combinations" in finding["explanation"]
    assert f"{slower} of {len(ends)} combinations" in finding["summary"]


def test_the_printed_model_speeds_up_in_every_combination():
    for each in audited_combinations():
        early, late = speeds(each, (0, 4))
        assert late > early, each


@pytest.mark.parametrize(
    ("key", "value"),
    [
        *product(["r_f", "k_f"], [0.3, 3]),
        ("k_u", 0.5),
        ("k_u", 2),
        ("b", 0.5),
        ("b", 5),
        ("b", 0.1),
    ],
)
def test_the_printed_model_speeds_up_off_the_grid_of_the_audit_too(key, value):
    assert (np.diff(speeds({key: value}, (0, 1, 4, 8))) > 0).all()


def test_fast_delayed_ripening_has_the_speed_of_a_plain_scheme():
    r_f, b, tau, dx, dt = 10, 1, 4, 0.5, 0.005
    u = f = 1.0 * (np.arange(-60, 260, dx) < 0)
    past, masses = deque([(u, 0 * u)] * round(tau / dt)), []
    for _ in range(round(80 / dt)):
        ripener, eaten = past.popleft()
        ingestion = u * (1 - u) * f / (b + f)
        past.append((u, ingestion))
        dropped = 0.5 * gaussian_filter1d(eaten, np.sqrt(2 * 10 * tau) / dx, truncate=6)
        u = u + dt * (ingestion + 10 * laplace(u) / dx**2 - dropped)
        f = f + dt * (r_f * ripener * (1 - f) - ingestion)
        masses.append(dx * u.sum())
    plain = (masses[-1] - masses[-1 - round(20 / dt)]) / 20
    ours = value_of("speed_delayed_ripening", {"r_f": r_f, "b": b, "tau": tau})
    assert ours == pytest.approx(plain, rel=0.01)


def test_the_lag_as_a_yardstick_gives_its_own_relative_growth():
    growth = value_of("lag.long_delay", {}) / value_of("lag.short_delay", {}) - 1
    share = value_of("lag_sensitivity", {"probes": {"lag_yardstick": "lag"}})
    assert share == pytest.approx(growth)


@pytest.mark.parametrize("share", [0.25, 0.5, 0.75])
def test_the_fruit_trails_if_both_fronts_are_marked_at_one_share(share):
    assert value_of("lag", {"probes": {"carried_level": share, "fruit_level": share}}) > 0


def test_every_claim_holds_only_with_delayed_ripening_and_the_wider_range_of_fruit():
    claims = {claim.id: claim for claim in read_claims(PAPER)}
    settings = {each.key: each for each in Parameters().settings()}
    versions = versions_of(claims, read_audit(PAPER), settings)
    whole = [each.changes for each in versions.ranked if each.holding == versions.reads.keys()]
    assert len(whole) > 1
    assert all(each["delayed_ripening"] and each["k_f"] >= 10 for each in whole)


def test_the_note_on_eq_14_quotes_the_audit():
    excess = 100 * (trials_of("eq14_overestimates").computed - 1)
    ours, short = excess[""], excess["numerics.early_duration = 12"]
    quoted = f"{ours:.1f} % after 20 growth times, but {short:.0f} % after 12."
    assert quoted in PAPER.text("claims.yaml")
