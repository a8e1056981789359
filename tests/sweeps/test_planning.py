"""What a sweep reuses, how its work is shared, and what its jobs ask for."""

import math

import netCDF4
import pytest

from seedwave import Quantity, load_config
from seedwave.jobs import costs
from seedwave.jobs.result_tables import inert_text
from seedwave.paper.catalogue import experiments_of, measures_of
from seedwave.paper.folders import OUR_PAPERS, paper_called
from seedwave.sweeps.design import Design, Keys
from seedwave.sweeps.planning import Plan
from seedwave.sweeps.stored_values import read_values, write_values

MEASURED = {
    k: v for p in OUR_PAPERS for k, v in costs.read_costs(paper_called(p).recorded("costs")).items()
}


def plan(vary, quantities, paper="doublet2023", numpy="1", **others):
    sweeps = {"mine": {"paper": paper, "vary": vary, "quantities": quantities}}
    config = load_config({"sweeps": sweeps}, others)
    sweep, fixed = config.sweeps["mine"], {s.key: s.value for s in config.at(paper).settings()}
    design = Design("grid", paper, fixed, config.seed, sweep.columns, {}, sweep.about, [])
    keys = Keys(design, {"numpy": numpy})
    return Plan(keys, sweep.growths, MEASURED, 0, config.limits.job_minutes)


def test_a_key_changes_with_all_that_decides_a_value_and_with_nothing_else():
    def keys(vary, quantity="pi_a_limit.masting", **options):
        return plan(vary, quantity, **options).wanted

    usual = keys({"theta": [0.5]})
    assert usual == keys({"mu": [1]}) == keys({"seed": [1, 2]}) == keys({"mu": [1]}, seed=5)
    assert usual == keys({"theta": [0.5]}, doublet2023={"theta": 3})
    others = [
        keys({"theta": [0.5000000000000001]}),
        keys({"theta": [0.5]}, "pi_a_limit.none"),
        keys({"theta": [0.5]}, numpy="2"),
        keys({"theta": [0.5]}, doublet2023={"masting": {"epsilon": 0.02}}),
    ]
    assert len(usual.union(*others)) == 5
    random = {"quantity": "half_survival.null", "paper": "velazquez2017"}
    assert keys({"seed": [1, 2]}, **random) > keys({"mu": [0.1]}, seed=2, **random)


def test_values_return_from_their_file_unless_it_was_edited_or_damaged(tmp_path):
    values = {b"a\0" * 12: Quantity(0.1, 1e-300), b"\0" * 24: Quantity(-0.0, 0, "τ is “odd”")}
    file = tmp_path / "values.nc"
    write_values(values, file)
    assert read_values([file, tmp_path / "absent.nc"]) == values
    with netCDF4.Dataset(file, "r+") as opened:
        opened["value"][0] = 0.2
    assert read_values([file]) == {}
    file.write_bytes(file.read_bytes()[:3000])
    assert read_values([file]) == {}


def test_every_point_is_in_one_job_and_jobs_are_of_up_to_ten_minutes():
    vary = {"gamma": [0.05, 0.3, 1], "s": {"from": 0.1, "to": 0.6, "count": 2000}}
    found = plan(vary, "speed_oscillating", "louvega2013")
    points = [task.point for tasks in found.batches for task in tasks]
    assert sorted(points) == list(range(6000))
    assert all(450 < found.cost_of(batch).seconds < 610 for batch in range(len(found.batches)))
    assert found.tasks[0].cost.seconds > 2 * found.tasks[-1].cost.seconds


def test_a_short_cap_shortens_the_jobs():
    vary = {"s": {"from": 0.1, "to": 0.4, "count": 2000}}
    capped = plan(vary, "speed_oscillating", "louvega2013", limits={"job_minutes": 5})
    seconds = [capped.cost_of(batch).seconds for batch in range(len(capped.batches))]
    assert sum(seconds) > 600 and 100 < min(seconds) <= max(seconds) < 160


def test_a_small_sweep_is_one_job_for_many_cores_and_a_huge_one_has_a_thousand():
    def planned(count, quantity, **options):
        vary = {"invasion.front_level": {"from": 0.1, "to": 0.3, "count": count}}
        return plan(vary, quantity, **options)

    points = math.ceil(100 / MEASURED["doublet2023.predators:front_position"].seconds)
    small, tiny = planned(points, "front_position.fast"), planned(100, "pi_a_limit.none")
    assert len(small.batches) == len(tiny.batches) == tiny.useful_cores(0) == 1
    assert small.useful_cores(0) > 16
    larger = {"invasion": {"resolution": 50}}
    assert len(planned(9000, "front_position.fast", doublet2023=larger).batches) == 1000


@pytest.mark.parametrize(
    ("section", "changes", "experiment", "time", "memory"),
    [
        ("roques2012", {"resolution": 10}, "limits", 8, 2),
        ("roques2012", {"limits": {"kpp_duration": 900}}, "fractions", 1, 1),
        ("louvega2013", {"resolution": 80}, "speeds", 10, 10),
        ("louvega2013", {"kernels": {"resolution": 12}}, "plane_kernel", 9, 9),
        ("louvega2013", {"resolution": 80}, "growth", 1, 1),
        ("studies", {"masting_generations": {"spacing": 1}}, "masting_generations", 4, 2),
        ("studies", {"masting_generations": {"spacing": 1}}, "pinning", 1, 1),
    ],
)
def test_a_jobs_cost_grows_as_its_own_grid_does(section, changes, experiment, time, memory):
    growth = costs.growth_of(load_config({section: changes}).at(section), [experiment])
    assert growth == pytest.approx((time, memory), rel=0.02)


def test_each_attempt_asks_for_more_than_the_one_before_and_than_the_estimate():
    cost = costs.Cost(1000, 2000)
    assert 1000 < 60 * cost.minutes_asked(1, 240) < 60 * cost.minutes_asked(2, 240)
    assert (cost.minutes_asked(4, 240), cost.minutes_asked(1, 30)) == (240, 30)
    assert 2000 < cost.megabytes_asked(1) < cost.megabytes_asked(2)


@pytest.mark.parametrize("paper", OUR_PAPERS)
def test_the_table_of_costs_and_the_workloads_name_what_exists(paper):
    p, experiments = load_config().at(paper), experiments_of(paper)
    known = {
        costs.quantity_name(e.__name__, m.id) for e in experiments for m in measures_of(e, p=p)
    }
    assert {name for name in MEASURED if name.startswith(f"{paper}.")} <= known
    named = {name for each in p.workloads() for name in each.experiments.split()}
    assert named <= {each.__name__.rpartition(".")[2] for each in experiments}


def test_a_label_that_starts_like_a_formula_stays_text():
    labels = ["=1+1", " @A1", "-x", "-1,5", "-", "a=b"]
    assert list(map(inert_text, labels)) == ["'=1+1", "' @A1", "'-x", "-1,5", "-", "a=b"]
