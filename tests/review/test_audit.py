"""The audit's own logic, on closed forms."""

from typing import get_args

import pandas as pd
import pytest
import yaml

from seedwave import load_config
from seedwave.jobs.result_tables import read_csv
from seedwave.paper.family import Measure
from seedwave.paper.folders import OUR_PAPERS, Paper, paper_called
from seedwave.paper.section import MEASURE, OPEN_VALUE, READING
from seedwave.review.changes import as_keys, single_changes
from seedwave.review.claims import read_claims
from seedwave.review.findings import OBSERVATION, read_findings, weight_of
from seedwave.review.firmness import COLUMNS, differences, turning_keys, unsound
from seedwave.review.trials import Bench
from seedwave.trees import nested

HOLDS, FAILS, OPEN = "reproduced", "not reproduced", "undetermined"
MENDED = "reproduced with correction"
NAN = float("nan")


def bench(paper):
    return Bench(paper, load_config().at(paper), 1)


def claim(tmp_path, **fields):
    entry = {"id": "x", "source": "x", "statement": "x"} | fields
    (paper := Paper("p", tmp_path)).texts.mkdir(parents=True, exist_ok=True)
    (paper.texts / "claims.yaml").write_text(yaml.safe_dump([entry]))
    return read_claims(paper)[0]


def trials(*rows):
    """Each row is a kind, the key that changes, a verdict and perhaps a value."""
    full = [
        ("p", "x", kind, key, verdict, (value or [0.5])[0], 0, key, "")
        for kind, key, verdict, *value in rows
    ]
    return pd.DataFrame(full, columns=COLUMNS)


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_each_choice_has_a_kind_and_other_values_that_are_valid(paper):
    p = load_config().at(paper)
    for setting in p.settings():
        kinds = (OPEN_VALUE, MEASURE, READING) if setting.is_chosen else ("", READING)
        assert setting.kind in kinds, setting.key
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
        ("doublet2023", "lag.masting.barren", {"masting.wraps"}, {"masting.epsilon"}),
        ("doublet2023", "lag.homogeneous", {"probes.far"}, {"masting.wraps"}),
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


def test_a_trial_computes_only_what_it_can_move_and_only_once(tmp_path, monkeypatch):
    here, computed, compute = bench("doublet2023"), [], Measure.compute
    moved = claim(tmp_path, quantity="pi_a.gaussian.none / pi_a_limit.none", above=0.1)
    for name in moved.names():
        here.trace(name)
    monkeypatch.setattr(Measure, "compute", lambda m, *a: computed.append(m.id) or compute(m, *a))
    assert here.trial(moved, {"probes.far": 7, "seed": 2})["verdict"] == HOLDS
    for extent in 5, 6:
        assert here.trial(moved, {"probes.mixing": 100, "extent": extent})["verdict"] == FAILS
    assert computed == ["pi_a.gaussian.none"]


def test_a_claim_over_a_config_key_follows_it(tmp_path):
    here = bench("kazimierski2018")
    ranging = claim(tmp_path, quantity="speed_exact.tau{t}", over={"t": "taus"}, below=6.3)
    for name in ranging.at(here.p).names():
        here.trace(name)
    changes = {"taus": (0, 1.1)}, {"taus": (0, 9)}, {"taus": (0, 9), "diffusivity": 1}
    assert [here.trial(ranging, each)["verdict"] for each in changes] == [HOLDS, FAILS, HOLDS]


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
        (HOLDS, {"a": OPEN, "b": "not applicable"}, []),
        (HOLDS, {"a": HOLDS, "b": FAILS}, ["b"]),
        (FAILS, {"a": MENDED, "b": OPEN}, ["a"]),
        (MENDED, {"a": HOLDS, "b": MENDED}, ["a"]),
        (OPEN, {"a": HOLDS, "b": OPEN}, []),
        (OPEN, {"a": HOLDS, "b": FAILS}, ["a", "b"]),
    ],
)
def test_a_measure_decides_if_it_gives_another_verdict(verdict, others, keys):
    rows = trials(
        ("default", "", verdict),
        ("control", "", FAILS),
        ("joint", "j", FAILS),
        ("reading", "r", HOLDS),
        *(("choice", *each) for each in others.items()),
    )
    assert turning_keys(rows) == keys


CONTROLLED = {"control": {"name": "x", "set": {"a": 1}}}


@pytest.mark.parametrize(
    ("fields", "verdict", "rows", "fault"),
    [
        (CONTROLLED, HOLDS, [("control", "", FAILS)], ""),
        ({"no_control": "A theorem."}, HOLDS, [], ""),
        ({}, FAILS, [], ""),
        ({}, HOLDS, [], "neither a control nor a reason"),
        (CONTROLLED, HOLDS, [("control", "", HOLDS)], "must fail its control"),
        (CONTROLLED, HOLDS, [("control", "", OPEN, NAN)], "must fail its control"),
        (CONTROLLED, HOLDS, [("control", "", FAILS, 1.0)], "compares a number with itself"),
        ({}, FAILS, [("choice", "a", HOLDS)], ""),
        ({}, HOLDS, [("choice", "a", FAILS)], ""),
        ({"vague": "Why."}, FAILS, [("choice", "a", HOLDS)], ""),
        ({"vague": "Why."}, FAILS, [("choice", "a", FAILS)], "no measure changes"),
        ({}, FAILS, [("choice", "a", OPEN, NAN), ("choice", "a", FAILS)], ""),
        ({}, FAILS, [("choice", "a", OPEN, NAN), ("choice", "b", FAILS)], "at any other a"),
    ],
)
def test_each_broken_rule_of_the_audit_is_named(tmp_path, fields, verdict, rows, fault):
    tried = claim(tmp_path, quantity="q / r", above=2, **fields)
    faults = list(unsound(tried, trials(("default", "", verdict), *rows)))
    assert [fault in each for each in faults] == [True] * bool(fault)


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_the_record_keeps_the_rules_and_has_each_reading_on_every_claim(paper):
    record = read_csv(paper_called(paper).recorded("audit"))
    settings = {each.key: each for each in load_config().at(paper).settings()}
    readings = [as_keys(each) for each in single_changes(settings, READING)]
    for each in read_claims(paper_called(paper)):
        own = record[record.id == each.id]
        assert list(unsound(each, own)) == []
        assert list(own.change[own.kind == "reading"]) == readings


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_each_claim_that_a_word_decides_quotes_it_and_belongs_to_no_finding(paper):
    record = read_csv(paper_called(paper).recorded("audit"))
    for each in read_claims(paper_called(paper)):
        if turning_keys(record[record.id == each.id]):
            assert each.words and each.vague and not each.finding, each.id


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_every_named_way_to_measure_is_tried(paper):
    p = load_config().at(paper)
    for setting in p.settings():
        section, _, name = setting.key.rpartition(".")
        if setting.kind == MEASURE and isinstance(setting.value, str):
            allowed = type(p.at(section) if section else p).model_fields[name].annotation
            assert {setting.value, *setting.others} == set(get_args(allowed)), setting.key


def test_a_trial_gives_its_own_least_favourable_case(tmp_path):
    here = bench("kazimierski2018")
    over = {"t": [0, 4]}
    ranging = claim(tmp_path, quantity="speed_exact.tau{t}", over=over, published=5, tolerance=2.5)
    for name in ranging.names():
        here.trace(name)
    cases = [here.trial(ranging, each)["quantity"] for each in ({}, {"diffusivity": 5})]
    assert cases == ["speed_exact.tau4", "speed_exact.tau0"]


def test_a_finding_changes_a_conclusion_only_if_it_names_one():
    weighty = {"weight": "changes a conclusion"}
    assert weight_of(weighty | {"stated_in": "the abstract"}) == "changes a conclusion"
    assert weight_of(weighty) == weight_of({}) == "not weighed"
    assert weight_of({"weight": "misprint"}) == "misprint"


def test_each_difference_from_the_record_is_named():
    record = trials(("choice", "a", HOLDS), ("choice", "b", HOLDS), ("choice", "c", HOLDS))
    now = trials(("choice", "a", HOLDS), ("choice", "b", OPEN), ("choice", "d", FAILS))
    for is_sample, changes in (False, ["b", "c", "d"]), (True, ["b", "d"]):
        assert [line.split()[2] for line in differences(now, record, is_sample)] == changes


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_every_finding_has_a_claim_and_no_observation_has(paper):
    named = {each.finding for each in read_claims(paper_called(paper))}
    listed = read_findings(paper_called(paper))
    assert named - {""} == {name for name in listed if listed[name]["weight"] != OBSERVATION}
