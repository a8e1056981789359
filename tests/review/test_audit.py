"""The audit's own logic, on closed forms."""

import pandas as pd
import pytest
import yaml
from support import ROOT

from seedwave.config.model import PAPERS, Config
from seedwave.models.family import Measure
from seedwave.review.claims import read_claims
from seedwave.review.firmness import COLUMNS, differences, turning_keys, unsound
from seedwave.review.trials import Bench, several_at_once
from seedwave.trees import nested

HOLDS, FAILS, OPEN = "reproduced", "not reproduced", "undetermined"


def bench(paper):
    return Bench(paper, Config().at(paper), 1)


def claim(tmp_path, **fields):
    entry = {"id": "x", "source": "x", "statement": "x"} | fields
    (tmp_path / "claims.yaml").write_text(yaml.safe_dump([entry]))
    return read_claims(tmp_path / "claims.yaml")[0]


def trials(*rows):
    """Each row is a kind, the keys that change and a verdict."""
    full = [("p", "x", kind, keys, verdict, 0, 0, keys, "") for kind, keys, verdict in rows]
    return pd.DataFrame(full, columns=COLUMNS)


@pytest.mark.parametrize("paper", PAPERS)
def test_each_choice_names_other_values_that_are_valid(paper):
    p = Config().at(paper)
    for setting in p.settings():
        assert bool(setting.others) == setting.is_chosen, setting.key
        for value in setting.others:
            assert (
                type(p).model_validate(nested({setting.key: value})).at(setting.key)
                != setting.value
            )


@pytest.mark.parametrize(
    ("paper", "name", "reads", "ignores"),
    [
        ("doublet2023", "pi_a.fat1.masting", {"probes.mixing", "theta"}, {"probes.far", "extent"}),
        ("doublet2023", "pi_a_at_30.fat1.masting", {"masting.period"}, {"probes.mixing"}),
        ("kazimierski2018", "speed_exact", {"tau", "alpha"}, {"taus", "b"}),
        ("kazimierski2018", "speed_exact.tau2", {"alpha"}, {"tau", "taus"}),
        ("kazimierski2018", "speed_exact.long_delay", {"probes.long_delay"}, {"tau"}),
        ("louvega2013", "front_at_60", {"resolution", "s"}, {"long_run", "seed"}),
        ("velazquez2017", "sparse_clustering.barnacle", {"settlement", "seed"}, {"horizon"}),
        ("velazquez2017", "sparse_clustering.null", {"seed"}, {"settlement"}),
    ],
)
def test_a_trace_finds_the_keys_that_are_read_even_behind_a_cache(paper, name, reads, ignores):
    here = bench(paper)
    plain = here.measures[name].compute(here.p, 1)
    for known in here.trace(name), here.trace(name):
        assert known.quantity == plain
        assert reads <= known.reads
        assert not ignores & known.reads


def test_a_trial_computes_only_what_it_can_move(tmp_path, monkeypatch):
    here, computed, compute = bench("doublet2023"), [], Measure.compute
    moved = claim(tmp_path, quantity="pi_a.gaussian.none / pi_a_limit.none", above=0.1)
    known = {name: here.trace(name) for name in moved.names()}
    monkeypatch.setattr(Measure, "compute", lambda m, *a: computed.append(m.id) or compute(m, *a))
    assert list(here.choice([moved], {"probes.far": 7, "seed": 2}, known)) == []
    ((_, keys, row),) = here.choice([moved], {"probes.mixing": 100, "extent": 5}, known)
    assert (keys, row["verdict"], computed) == (["probes.mixing"], FAILS, ["pi_a.gaussian.none"])


def test_a_claim_over_a_config_key_follows_it(tmp_path):
    here = bench("kazimierski2018")
    ranging = claim(tmp_path, quantity="speed_exact.tau{t}", over={"t": "taus"}, below=6.3)
    known = {name: here.trace(name) for name in ranging.at(here.p).names()}
    verdicts = [
        next(here.choice([ranging], {"taus": (0, t)}, known))[2]["verdict"] for t in (1.1, 9)
    ]
    assert verdicts == [HOLDS, FAILS]


@pytest.mark.parametrize(
    ("control", "verdict"),
    [
        ({"set": {"theta": 2}}, FAILS),
        ({"set": {"scenario": "none"}}, FAILS),
        ({"quantity": "pi_a_limit.masting"}, FAILS),
        ({"set": {"extent": 5}}, HOLDS),
    ],
)
def test_a_control_changes_a_parameter_an_argument_or_the_quantity(tmp_path, control, verdict):
    fields = {"quantity": "pi_a_limit.homogeneous", "published": 0.81, "tolerance": 0.005}
    tried = claim(tmp_path, **fields, control={"name": "x"} | control)
    assert bench("doublet2023").control(tried)["verdict"] == verdict


@pytest.mark.parametrize("change", [{"tolerance": 1e-9}, {"published": 0.5}])
def test_another_criterion_is_no_control(tmp_path, change):
    with pytest.raises(ValueError, match="keeps the criterion"):
        claim(tmp_path, quantity="q", published=1, tolerance=0.5, control={"name": "x"} | change)


@pytest.mark.parametrize(
    ("verdict", "others", "keys"),
    [
        (HOLDS, {"a": OPEN, "b": "not applicable", "c": "reproduced with correction"}, []),
        (HOLDS, {"a": HOLDS, "b": FAILS, "a b c": FAILS}, ["b"]),
        (HOLDS, {"a": HOLDS, "a c": FAILS}, ["a", "c"]),
        (FAILS, {"a": "reproduced with correction", "b": OPEN}, ["a"]),
        (OPEN, {"a": HOLDS, "b": OPEN}, []),
        (OPEN, {"a": HOLDS, "b": FAILS}, ["a", "b"]),
    ],
)
def test_a_verdict_turns_only_between_holding_and_failing(verdict, others, keys):
    rows = trials(("control", "", FAILS), *(("choice", *each) for each in others.items()))
    assert turning_keys(verdict, rows) == keys


def test_a_claim_that_holds_needs_a_control_that_fails():
    held = "default", "", HOLDS
    assert list(unsound(trials(held, ("control", "", FAILS)))) == []
    assert list(unsound(trials(("default", "", FAILS)))) == []
    assert "has no control" in next(unsound(trials(held)))
    for verdict in HOLDS, OPEN:
        assert "must fail its control" in next(unsound(trials(held, ("control", "", verdict))))


def test_each_difference_from_the_record_is_named():
    record = trials(("choice", "a", HOLDS), ("choice", "b", HOLDS), ("choice", "c", HOLDS))
    now = trials(("choice", "a", HOLDS), ("choice", "b", OPEN), ("choice", "d", FAILS))
    for is_sample, changes in (False, ["b", "c", "d"]), (True, ["b", "d"]):
        assert [line.split()[2] for line in differences(now, record, is_sample)] == changes


def test_a_new_choice_leaves_the_draws_of_the_others_alone():
    choices = {f"key{k}": (1, 2, 3) for k in range(40)}
    drawn = several_at_once(choices, 0)
    assert 10 < len(drawn) < 30
    assert drawn != several_at_once(choices, 1)
    assert drawn.items() <= several_at_once({"new": (1,)} | choices, 0).items()


def test_every_finding_has_a_claim():
    files = ROOT.glob("workflow/claims/*.yaml")
    named = {each.finding for file in files for each in read_claims(file)}
    assert named - {""} == set(yaml.safe_load((ROOT / "workflow/findings.yaml").read_bytes()))
