"""The target `species`, as a user runs it."""

import html
import re

import numpy as np
import pytest
import xarray as xr
from support import ROOT, Workspace

import seedwave as sw
from seedwave.species.settings import FAMILIES

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
NAME, MARKUP = "Chêne vert 1.2", "=<b>$\\x{m}$"
GIVEN = {"kernel": {"family": "gaussian", "scale": 10}, "growth": 4}


def text_of(page):
    body = page.read_text(encoding="utf-8").partition("<body>")[2]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", body)).split())


def test_the_example_finds_the_kernel_that_made_its_distances(workspace):
    output = workspace.snakemake("species", "--configfile", str(ROOT / "examples/species.yaml"))
    stem = workspace.results / "species/simulated_shrub"
    assert str(stem.with_suffix(".html")) in output and "rows of simulated_distances.csv" in output
    table = workspace.table("species/simulated_shrub.csv").set_index("family")
    assert list(table.index) == list(FAMILIES) and table.aic.idxmin() == "2dt"
    assert list(table.loc["2dt", ["scale", "shape"]]) == pytest.approx([12, 1.5], rel=0.2)
    assert (table.front == "pushed").all() and (table.founding_width > 0).all()
    assert ((table.speed_low < table.speed) & (table.speed < table.speed_high)).all()

    data = xr.load_dataset(stem.with_suffix(".nc"))
    assert all({"long_name", "units"} <= each.attrs.keys() for each in data.variables.values())
    assert list(data.speed) == pytest.approx(list(table.speed)) and data.speed.units == "m"
    assert (
        data.rows_used + data.rows_missing == 500 and data.rows_zero == (data.distance == 0).sum()
    )
    assert (data.speed_by_predation.diff("level") <= 0).all()
    assert data.predation_kills.sel(scenario="steady") == pytest.approx(5 / 4, rel=1e-4)
    life = {"growth": 6, "survival": 0.5, "predation": 0.2}
    notebook = sw.forecast_spread(data.distance, **life, families="2dt").iloc[0]
    assert notebook.speed_high == pytest.approx(table.speed_high["2dt"])

    text = text_of(stem.with_suffix(".html"))
    assert f"which fits best, the front is pushed, and advances by {notebook.speed:.3g} m" in text
    assert "Without predation the front would accelerate under" in text
    assert stem.with_suffix(".pdf").read_bytes().startswith(b"%PDF")


def test_labels_stay_text_and_an_edit_reruns_only_what_it_concerns(workspace, tmp_path):
    rows = [f"<i>,{each:.3f}\n" for each in np.random.default_rng(1).lognormal(size=40)]
    table = workspace.folder / "<s>.csv"
    table.write_text("<u>,distance\n" + "".join(rows), encoding="utf-8")
    source = {"file": table.name, "where": {"<u>": "<i>"}}
    config = {"species": {NAME: {"distances": source, "growth": 3, "unit": MARKUP}}}
    assert not any("species" in rule for rule in workspace.planned(config=config))
    workspace.snakemake("species", config=config)

    page = workspace.results / f"species/{NAME}.html"
    assert not re.search(r"<[sui]>|<b>\$|(src|href)=\"(?!data:)", page.read_text(encoding="utf-8"))
    text = text_of(page)
    assert all(each in text for each in (NAME, MARKUP, "<s>.csv", "whose <u> is <i>"))
    assert "which fits best, the front accelerates. It has no finite speed" in text
    assert "the empirical interval is too low" in text
    assert set(workspace.table(f"species/{NAME}.csv").unit) == {f"'{MARKUP}"}

    other = Workspace(tmp_path / "other", ROOT)
    (other.folder / table.name).write_text("<u>,distance\n" + "".join(rows[::-1]), encoding="utf-8")
    other.snakemake("species", config=config, cores=1)
    assert other.agrees_with(workspace)

    assert not workspace.planned("species", config=config)
    config["species"][NAME]["unit"] = "cm"
    assert "species_family" not in workspace.planned("species", config=config)
    table.write_text("<u>,distance\n" + "".join(rows[1:]), encoding="utf-8")
    assert "species_family" in workspace.planned("species", config=config)
    before = workspace.digests()
    table.write_text("<u>,distance\n<i>,-1\n", encoding="utf-8")
    assert "row 2" in workspace.snakemake("species", config=config, fails=True)
    assert workspace.digests() == before


def test_each_kind_of_outcome_gets_its_page(workspace):
    (workspace.folder / "same.txt").write_text("3\n" * 8)
    cases = {
        "pulled": (GIVEN, "is pulled, and advances by 11.8 units"),
        "retreating": (GIVEN | {"predation": 0.7}, "the front retreats by"),
        "eaten": (GIVEN | {"predation": 1}, "declines at every density"),
        "barren": (GIVEN | {"growth": 0.5}, "cannot grow"),
        "masting": (GIVEN | {"predation": 1, "masting": {}}, "the front is pushed"),
        "same": ({"distances": "same.txt", "growth": 2}, "cannot be fitted"),
    }
    config = {"species": {name: plant for name, (plant, _) in cases.items()}}
    assert "Warning" not in workspace.snakemake("species", config=config)
    for name, (_, words) in cases.items():
        text = text_of(workspace.results / f"species/{name}.html")
        assert words in text and not re.search(r"\b(nan|inf)\b", text)
    assert list(workspace.table("species/same.csv").front) == ["pulled"] * 3 + ["none"] * 4


def test_without_a_species_the_target_says_so(workspace):
    assert "No species is configured" in workspace.snakemake("species")
