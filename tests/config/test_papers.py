"""The list of papers, and how `seedwave --new` adds to it."""

import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import seedwave as sw
from seedwave.config.template import commented_config
from seedwave.new_paper import start_paper
from seedwave.paper.folders import OUR_PAPERS


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))


def contents():
    return {file: file.read_bytes() for file in Path().rglob("*") if file.is_file()}


def test_a_new_paper_is_the_fisher_front():
    start_paper("mine")
    config = sw.load_config("config.yaml")
    assert (config.papers, config.mine.r, config.mine.diffusivity) == (("mine",), 1, 1)
    speed = sw.compute_quantity("mine", "speed", {"mine": {"r": 4, "diffusivity": 9}})
    assert abs(speed.value - 12) <= speed.uncertainty < 0.01
    model = Path("scripts/mine/model/front.py")
    model.write_text(model.read_text("utf-8").replace("u: p.r *", "u: 4 * p.r *"), "utf-8")
    assert sw.compute_quantity("mine", "speed").value == pytest.approx(4, rel=1e-4)


@pytest.mark.parametrize(
    ("text", "others"),
    [
        ("", OUR_PAPERS),
        ("# mine\nseed: 3  # é", OUR_PAPERS),
        ("{seed: 3}", OUR_PAPERS),
        (commented_config(), OUR_PAPERS),
        ("papers: roques2012\nsweeps:\n", ["roques2012"]),
        ("papers:  # a\r\n  - roques2012  # b\r\nseed: 3\r\n", ["roques2012"]),
        ("sweeps:\n  a: {paper: louvega2013, vary: {s: [0.1]}, quantities: [fold]}", OUR_PAPERS),
    ],
)
def test_an_existing_config_keeps_its_values_and_its_comments(text, others):
    Path("config.yaml").write_bytes(text.encode())
    before = sw.load_config("config.yaml")
    start_paper("mine")
    after = sw.load_config("config.yaml")
    assert after.papers == ("mine", *others) and after.seed == before.seed
    assert after.sweeps.keys() == {"mine_rates", *before.sweeps}
    assert Path("config.yaml").read_text("utf-8").count("#") == text.count("#")


@pytest.mark.parametrize(
    "name",
    [
        "mine",
        "Mine",
        "taken",
        "roques2012",
        "report",
        "audit",
        "seed",
        "class",
        "../up",
        "a b",
        "1a",
    ],
)
def test_a_name_that_is_taken_or_unfit_changes_nothing(name):
    start_paper("mine")
    Path("workflow/papers/taken").mkdir()
    before = contents()
    with pytest.raises(sw.ConfigError):
        start_paper(name)
    assert contents() == before


@pytest.mark.parametrize(
    ("papers", "cause"),
    [
        ([], "at least one"),
        (["roques2012"] * 2, "each once"),
        (["roques"], "Did you mean roques2012"),
    ],
)
def test_a_mistake_in_the_list_is_named(papers, cause):
    with pytest.raises(sw.ConfigError, match=cause):
        sw.load_config({"papers": papers})


def test_a_mistake_in_a_model_is_named_by_its_line_and_only_if_the_paper_is_wanted():
    start_paper("broken")
    Path("scripts/broken/model/parameters.py").write_text("\nr = 1 / 0\n")
    assert sw.load_config().papers == OUR_PAPERS
    with pytest.raises(sw.ConfigError, match=r"parameters\.py, line 2: ZeroDivisionError"):
        sw.load_config("config.yaml")


def test_a_config_reaches_another_process_in_which_scripts_means_something_else():
    Path("scripts.py").write_text("OWN = 1")
    code = "import pickle, sys, seedwave as sw; config = pickle.load(sys.stdin.buffer)\n"
    code += "sw.compute_quantity('doublet2023', 'kernel_junction', config); import scripts\n"
    code += "print(config.roques2012.rho.weak, scripts.OWN)"
    sent = pickle.dumps(sw.load_config({"roques2012.rho.weak": 0.2}))
    assert subprocess.check_output([sys.executable, "-c", code], input=sent) == b"0.2 1\n"
