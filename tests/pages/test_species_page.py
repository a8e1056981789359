"""A species' page, for a reader who counts, shares a link, or starts from the picture."""

import fcntl

import numpy as np
import pandas as pd
import pytest
from support import ROOT, Workspace

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
SHRUB = {
    "distances": "distances.csv",
    "families": ["empirical", "gaussian", "exponential", "lognormal"],
    "growth": 3,
    "predation": 0.01,
    "individuals": {"founders": 5, "capacity": 5, "steps": 4, "cell": 1},
}


@pytest.fixture(scope="module")
def page_file(shared_folder):
    build = Workspace(shared_folder / "species_page", ROOT)
    file = build.results / "species/shrub.html"
    with (shared_folder / "species_page.lock").open("a") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not file.exists():
            distances = np.random.default_rng(1).lognormal(size=40)
            pd.DataFrame({"distance": distances}).to_csv(build.folder / "distances.csv")
            build.snakemake("species", config={"species": {"shrub": SHRUB}})
    return file


@pytest.mark.parametrize("width", [1400, 390])
def test_the_page_fits_and_every_link_has_its_target(visit, width):
    reader = visit(width)
    assert reader.fits()
    assert reader.serious_violations() == []
    links = reader.page.locator("a").evaluate_all("all => all.map(each => each.hash.slice(1))")
    assert links and set(links) <= set(reader.ids("[id]"))
    is_cut_off = reader.page.locator(".scroll").evaluate("box => box.scrollWidth > box.clientWidth")
    assert is_cut_off == (width < 800)


def test_the_counts_are_those_of_the_table(reader, page_file):
    table = pd.read_csv(page_file.with_suffix(".csv"))
    reader.follow(reader.page.get_by_role("link", name=f"the table of {len(table)} kernels"))
    assert reader.sees("#kernels")
    assert reader.ids("#kernels tbody tr") == [f"kernel-{each}" for each in table.family]
    is_ruled_out = table.aic > table.aic.min() + 10
    assert reader.ids("#kernels .untrusted") == list("kernel-" + table.family[is_ruled_out])
    assert is_ruled_out.any() and "whole plants advance" in reader.page.inner_text(".answer")


def test_a_link_shows_its_row_and_going_back_returns_to_it(reader):
    page, row = reader.page, "#kernel-lognormal"
    page.goto("about:blank")
    page.goto(reader.address + row)
    assert reader.sees(row)
    page.reload()
    place = page.locator(row).bounding_box()
    assert reader.sees(row)
    reader.follow(page.locator(row).get_by_role("link"))
    assert reader.sees("#equation-lognormal") and not reader.sees(row)
    page.go_back()
    page.wait_for_function(f"document.querySelector('{row}').getBoundingClientRect().y >= 0")
    assert page.locator(row).bounding_box() == pytest.approx(place, abs=1)


def test_the_picture_leads_to_its_command_its_equations_and_its_parameters(reader):
    page, figure = reader.page, reader.page.locator("figure")
    assert "snakemake --cores 8 species --configfile" in figure.locator(".command").inner_text()
    caption = reader.enlarged_caption("figure")
    assert caption == figure.locator("figcaption .caption").inner_text() and "θ is the" in caption
    targets = {
        "predation": ("#equation-seeds", r"N + \theta"),
        "exponential kernel": ("#equation-exponential", r"r \, \exp(-r/a)"),
        "what was given": ("#given", "R = 3"),
    }
    for name, (target, content) in targets.items():
        reader.follow(figure.get_by_role("link", name=name, exact=True))
        assert reader.sees(target) and content in page.locator(target).inner_html()
