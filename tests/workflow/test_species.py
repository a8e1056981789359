"""The target `species`, as a user runs it."""

import html
import re
import runpy

import numpy as np
import pytest
import xarray as xr
from support import ROOT, Workspace

import seedwave as sw
from seedwave.jobs.result_tables import write_csv
from seedwave.species.forecast import Forecast
from seedwave.species.forecasting import forecast_by
from seedwave.species.question import FAMILY_NAMES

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
    assert list(table.index) == list(FAMILY_NAMES) and table.aic.idxmin() == "2dt"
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
    assert "Without predation the front would accelerate." in text
    assert stem.with_suffix(".pdf").read_bytes().startswith(b"%PDF")


def test_labels_stay_text_and_an_edit_reruns_only_what_it_concerns(workspace, tmp_path):
    rows = [f"<i>,{each:.3f}\n" for each in np.random.default_rng(1).lognormal(size=40)]
    table = workspace.folder / "<s>{a}.csv"
    table.write_text("<u>,distance\n" + "".join(rows), encoding="utf-8")
    source = {"file": table.name, "where": {"<u>": "<i>"}}
    config = {"species": {NAME: {"distances": source, "growth": 3, "unit": MARKUP}}}
    assert not any("species" in rule for rule in workspace.planned(config=config))
    workspace.snakemake("species", config=config)

    page = workspace.results / f"species/{NAME}.html"
    assert not re.search(
        r"<[sui]>|<b>\$|(src|href)=\"(?!data:|#)", page.read_text(encoding="utf-8")
    )
    text = text_of(page)
    assert all(each in text for each in (NAME, MARKUP, table.name, "whose <u> is <i>"))
    assert "which fits best, the front accelerates. It has no finite speed" in text
    assert "its interval has no upper end" in text and "predation θ" not in text
    assert set(workspace.table(f"species/{NAME}.csv").unit) == {f"'{MARKUP}"}

    other = Workspace(tmp_path / "other", ROOT)
    (other.folder / table.name).write_text("<u>,distance\n" + "".join(rows[::-1]), encoding="utf-8")
    other.snakemake("species", config=config, cores=1)
    assert other.agrees_with(workspace, records=False)

    assert not workspace.planned("species", config=config)
    table.write_text("<u>,distance\n" + "".join(rows[1:]), encoding="utf-8")
    assert "species_data" in workspace.planned("species", config=config)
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
    assert list(workspace.table("species/same.csv").front) == ["pulled"] * 3 + ["none"] * 5


def test_without_a_species_the_target_says_so(workspace):
    assert "No species is configured" in workspace.snakemake("species")


def test_the_measured_invasions_give_the_manuals_tables(workspace):
    example = ROOT / "examples/invasions.yaml"
    (folder := workspace.results / "species").mkdir(parents=True)
    for name, plant in sw.load_config(example).species.items():
        question = plant.question
        forecast = Forecast.of(question, [forecast_by("empirical", question, seed=1)])
        write_csv(forecast.table(), folder / f"{name}.csv")
    script = runpy.run_path(str(ROOT / "docs/invasions.py"))
    beetles, runways = script["forecasts"](workspace.results)
    assert list(beetles.speed) == pytest.approx([0.491, 0.808, 1.150, 1.550, 16.63], rel=0.005)
    realised = [0.38, 0.502, 1.036, 1.692, 13.97]
    assert list(beetles.realised_speed) == pytest.approx(realised, rel=0.02)
    by_runways = [2.28, 1.81, 1.20, 0.34, 1.97, 1.39, 0.48, 0.09]
    by_paper = [2.95, 2.28, 2.36, 0.62, 2.68, 2.08, 1.72, 0.17]
    assert [*runways["runways"], *runways["sticky paper"]] == pytest.approx(
        by_runways + by_paper, abs=0.025
    )
    manual = (ROOT / "docs/invasions.md").read_text(encoding="utf-8")
    assert all(table in manual for table in script["tables"](beetles, runways))
    pages = [f"results/species/{name}.html" for name in ("T. confusum 6 h", "T. castaneum")]
    workspace.snakemake(*pages, "--configfile", str(example))
    assert ["does not agree" in text_of(workspace.folder / page) for page in pages] == [True, False]


def test_wind_years_signs_and_gaps_get_their_pages(workspace):
    (workspace.folder / "drift.csv").write_text("x\n-3\n-1\n0.5\n1\n2\n2.5\n4\n7\n")
    wind = {"release_height": 0.9, "terminal_velocity": 0.75, "speed": [0.5, 1.5, 4]}
    wind |= {"measured_at": 1, "vegetation_height": 0.15}
    # In one step, 8 seeds are made, of which the share exp(−3.5)/2 pass three empty cells.
    barrier = {"founders": 4, "capacity": 1e9, "steps": 1, "cell": 1}
    species = {
        "windy": {"kernel": {"wind": wind}, "growth": 3},
        "years": {
            "kernel": {"family": "gaussian", "scale": 5},
            "growth": {"years": [0.5, 8]},
        },
        "drifting": {
            "space": "line",
            "distances": {"file": "drift.csv", "column": "x", "direction": "signed"},
            "growth": 1.5,
        },
        "barred": {
            "space": "line",
            "kernel": {"family": "exponential", "scale": 1},
            "growth": 2,
            "individuals": barrier | {"habitat": [1, 0, 0, 0, *[1] * 30]},
        },
    }
    assert "Warning" not in workspace.snakemake("species", config={"species": species})
    texts = [text_of(workspace.results / f"species/{name}.html") for name in species]
    windy, years, drifting, barred = texts
    assert not re.search(r"\b(nan|inf)\b", " ".join(texts))

    def speed(**changes):
        return sw.forecast_spread(kernel={"wind": wind | changes}, growth=3).speed.item()

    assert "advances by 5.2 m per step" in windy and "33 % meet the strongest wind" in windy
    assert f"the speed would be {speed(speed=[0.5, 1.5, 0]):.3g} m" in windy
    assert "at least twice as high" in windy
    assert min(speed(speed=[1, 3, 8]), speed(terminal_velocity=0.375)) >= 2 * speed()
    # With a Gaussian kernel the speed goes as the root of the mean of ln R.
    cost = 100 * (1 - np.sqrt(np.log(2) / np.log(4.25)))
    assert f"the variation costs {cost:.0f} % of that speed" in years
    assert "positive side advances by 4.25" in drifting
    assert "negative side advances by 0.803" in drifting
    chances = re.findall(r"If (\w+) [^.]* beyond it within 1 step is (\d+) %", barred)
    assert [crowding for crowding, _ in chances] == ["crowded", "seedlings"]
    for _, chance in chances:
        assert int(chance) == pytest.approx(100 * (1 - np.exp(-4 * np.exp(-3.5))), abs=1.5)
    assert re.search(r"as good as the best, 1[0-3] % of the runs would get beyond", barred)
    assert "3 units wide (3 cells), and is first met 0.5 units from the founders" in barred


def test_traps_bins_stages_and_censuses_get_their_pages(workspace):
    files = {
        "traps.csv": "r,seeds\n0,120\n1,90\n2,40\n4,9\n8,0\n",
        "bins.csv": "from,to,n\n0,1,50\n1,2,30\n2,5,12\n5,,3\n",
        "fronts.csv": "t,x\n0,0\n1,30\n2,61\n4,119\n",
    }
    for name, content in files.items():
        (workspace.folder / name).write_text(content)
    stages = {
        "names": ["=<i>", "$b"],
        "survival": [[0, 0], [0.5, 0]],
        "fecundity": [[0, 9], [0, 0]],
    }
    species = {
        "trapped": {
            "traps": {"file": "traps.csv", "distance": "r", "count": "seeds", "area": 1},
            "families": ["empirical", "gaussian", "weibull"],
            "stages": stages,
        },
        "aged": {
            "kernel": {"family": "gaussian", "scale": 1},
            "stages": {
                "survival": (0.9 * np.eye(13, k=-1)).tolist(),
                "fecundity": (9 * np.eye(13, k=12)).tolist(),
            },
        },
        "binned": {
            "distances": {"file": "bins.csv", "column": "from", "upper": "to", "count": "n"},
            "families": ["empirical", "exponential"],
            "growth": {"low": 1.5, "high": 20},
            "observed": {"file": "fronts.csv", "time": "t", "position": "x"},
        },
    }
    assert "Warning" not in workspace.snakemake("species", config={"species": species})
    trapped, aged, binned = (text_of(workspace.results / f"species/{n}.html") for n in species)
    assert "Each stage's elasticity" in aged
    assert "To ↓, from → =<i> $b =<i> 0 9 $b 0 0" in trapped and "a trap stands there" in trapped
    assert "hangs most on R" in binned and "That does not agree" in binned
    assert not re.search(r"\b(nan|inf)\b", trapped + binned)
    assert list(workspace.table("species/binned.csv").family) == ["exponential"]
    table = workspace.table("species/trapped_elasticities.csv")
    assert list(table.columns) == ["family", "from", "to", "elasticity"]
    assert set(table["from"]) == {"'=<i>", "$b"} and (table.elasticity > 0).sum() == 2

    species["trapped"]["unit"] = "cm"
    assert "species_family" not in workspace.planned("species", config={"species": species})
    species["trapped"] |= {"growth": 3, "families": ["gaussian"]}
    del species["trapped"]["stages"]
    workspace.snakemake("species", config={"species": species})
    assert not (workspace.results / "species/trapped_elasticities.csv").exists()
    assert [file.stem for file in workspace.results.glob("species/data/trapped/*")] == ["gaussian"]


def test_the_advice_follows_from_the_numbers(workspace):
    """The traps' counts are those expected of a 2dt, whose shares have a closed form."""
    r = np.geomspace(0.6, 60, 14).round(2)
    counts = np.rint(3e7 * (1 + (r / 0.09) ** 2) ** -1.6).astype(int)
    rows = "".join(f"{each},{count}\n" for each, count in zip(r, counts, strict=True))
    (workspace.folder / "traps.csv").write_text("r,n\n" + rows)
    traps = {"traps": {"file": "traps.csv", "distance": "r", "count": "n", "area": 1}, "growth": 3}
    biennial = {"names": ["rosette", "adult"], "survival": [[0, 0], [0.5, 0]]}
    species = {
        "near": traps | {"families": ["exponential", "2dt"]},
        "unfixed": traps | {"families": ["exponential", "exponential_power"]},
        "cut": {"kernel": GIVEN["kernel"], "stages": biennial | {"fecundity": [[0, 12], [0, 0]]}},
    }
    workspace.snakemake("species", config={"species": species})
    near, unfixed, cut = (text_of(workspace.results / f"species/{name}.html") for name in species)
    before = 100 * (1 - (1 + (0.6 / 0.09) ** 2) ** -0.6)
    assert f"{before:.0f} % fall before the first trap" in near and "Set traps nearer" in near
    assert "The data rule out the exponential kernel" in near and "advances" not in near
    assert "power kernel fits far better than the exponential, but gives no speed" in unfixed
    # With a Gaussian kernel the speed goes as the root of ln R, and R is 6.
    slower = [100 * (1 - np.sqrt(np.log(6 * kept) / np.log(6))) for kept in (0.9, 0.5)]
    assert (
        f"by {slower[0]:.2g} % and by {slower[1]:.2g} %. Removing 90 % is enough to halt it." in cut
    )
