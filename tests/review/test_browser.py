"""The report in Chromium, as a reader uses it. docs/architecture.md says what this needs."""

import os
import shutil
from importlib.util import find_spec

import pytest

from seedwave.review.verdicts import VERDICTS

pytestmark = pytest.mark.workflow
CHROMIUM = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
FINDING, CLAIM = "#finding-delay_reversal", "#kazimierski2018-heterogeneous_falls_with_delay"


def require(thing, name):
    if not thing:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {name}")


@pytest.fixture(scope="module")
def browser():
    require(CHROMIUM and find_spec("playwright"), "Chromium, and SEEDWAVE_EXTRAS=browser")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=flags)


@pytest.fixture
def visit(browser, default_build):
    """Opens the report. It must ask for nothing but itself, and raise no error."""
    address, pages, faults = (default_build.results / "report.html").as_uri(), [], []

    def open_page(width=1400, **options):
        page = browser.new_page(viewport={"width": width, "height": 800}, **options)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda each: each.url == address or faults.append(each.url))
        page.goto(address)
        pages.append(page)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert faults == []


def shown(page, selector=".claim"):
    return page.locator(selector).filter(visible=True)


def shown_claims(page):
    return [each.partition("-")[2] for each in shown(page).evaluate_all("r => r.map(e => e.id)")]


def is_in_view(page, selector):
    """Its top is on the screen, and not under the bar."""
    bar, box = (page.locator(each).bounding_box() for each in ("nav", selector))
    return bar["y"] == 0 and bar["height"] <= box["y"] < 400


@pytest.mark.parametrize("width", [1400, 390])
def test_the_page_fits_and_its_first_screen_has_the_verdicts(visit, width):
    page = visit(width)
    last = page.locator("#verdicts .central").nth(4).bounding_box()
    assert last["y"] + last["height"] < 800
    assert width < 800 or page.locator("#headlines li").nth(3).bounding_box()["y"] < 800
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")


@pytest.mark.parametrize(("width", "scripts"), [(1400, True), (390, False)])
def test_a_finding_leads_to_its_picture_its_claim_and_its_figure(visit, width, scripts):
    page = visit(width, java_script_enabled=scripts)
    page.locator("#headlines a").first.click()
    assert is_in_view(page, FINDING)

    picture = page.locator(f"{FINDING} img")
    small = picture.bounding_box()["width"]
    page.locator(FINDING).get_by_role("button", name="Enlarge").click()
    assert picture.bounding_box()["width"] > 1.5 * small
    page.keyboard.press("Escape")
    assert picture.bounding_box()["width"] == small

    page.locator(FINDING).get_by_role("link", name="speed falls with the delay").click()
    assert is_in_view(page, CLAIM)
    if not scripts:
        page.locator(f"{CLAIM} summary").click()
    assert "heterogeneous.py:speed_heterogeneous" in page.locator(CLAIM).inner_text()

    page.locator(CLAIM).get_by_role("link", name="Fig. 5").click()
    assert is_in_view(page, "#kazimierski2018_fig5")
    page.locator(f"#kazimierski2018_fig5 a[href='{CLAIM}']").click()
    assert is_in_view(page, CLAIM)


@pytest.mark.parametrize("scripts", [True, False])
def test_the_filters_leave_exactly_their_claims(visit, default_build, scripts):
    page, ledger = visit(java_script_enabled=scripts), default_build.table("claims.csv")
    for index, verdict in enumerate(VERDICTS, start=1):
        page.select_option("#verdict", index=index)
        assert shown_claims(page) == list(ledger.id[ledger.verdict == verdict])
    page.select_option("#verdict", "v2")
    page.select_option("#firmness", "f0")
    firm = ledger.query("verdict == 'not reproduced' and firmness == 'firm'")
    assert shown_claims(page) == list(firm.id)
    assert shown(page, "figure").count() == 0

    page.locator(CLAIM).get_by_role("link", name="its finding").click()
    assert page.locator(f"{FINDING} img").is_visible()
    page.locator(FINDING).get_by_role("link", name="Fig. 5").click()
    assert page.locator("#kazimierski2018_fig5 img").is_visible()


def test_the_search_finds_claims_findings_and_figures(visit, default_build):
    page, ledger = visit(), default_build.table("claims.csv")
    page.get_by_role("searchbox").fill("BARNACLES lower")
    assert {"barnacle_lowest", "barnacle_lower_than_null"} <= set(shown_claims(page))
    assert set(shown_claims(page)) < set(ledger.id[ledger.paper == "velazquez2017"])
    assert page.locator("#velazquez2017_fig4").is_visible()
    assert not page.locator(FINDING).is_visible()
    page.select_option("#verdict", "v3")
    assert "barnacle_lowest" in shown_claims(page)
    assert "barnacle_lower_than_null" not in shown_claims(page)

    page.get_by_role("searchbox").fill("<img src=x onerror=oops()> (")
    assert page.locator("#matches").inner_text().startswith("Claims: 0,")
    page.get_by_role("button", name="Show everything").click()
    assert shown_claims(page) == list(ledger.id)


def test_print_has_every_claim_and_picture_and_no_controls(visit, default_build):
    page = visit(700)
    pictures = shown(page, "figure img").count()
    page.emulate_media(media="print")
    assert len(shown_claims(page)) == len(default_build.table("claims.csv"))
    assert shown(page, "figure img").count() == pictures
    assert shown(page, "nav, button").count() == 0


@pytest.mark.parametrize("width", [1400, 390])
def test_axe_finds_no_serious_violation(visit, width):
    require(os.environ.get("SEEDWAVE_AXE"), "the path of axe.min.js in SEEDWAVE_AXE")
    page = visit(width)
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    page.add_script_tag(path=os.environ["SEEDWAVE_AXE"])
    outcome = page.evaluate("axe.run({resultTypes: ['violations']})")
    assert len(outcome["passes"]) > 20
    serious = [each for each in outcome["violations"] if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []
