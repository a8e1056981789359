"""The report, for a reader who counts, searches, shares a link, or starts from a figure."""

import re

import pytest

from seedwave.paper.folders import OUR_PAPERS

pytestmark = [pytest.mark.workflow, pytest.mark.slow]
FINDING, CLAIM = "#finding-delay_reversal", "#kazimierski2018-heterogeneous_falls_with_delay"
LAG, FIGURE = "#doublet2023-lag_masting", "#doublet2023_fig4"
# Which rows match depends on neither the width nor the device, so one pairing of them is enough.
each_width_once = pytest.mark.parametrize("reader", ["1400 keyboard", "390 mouse"], indirect=True)


@pytest.fixture
def page_file(default_build):
    return default_build.results / "report.html"


@pytest.fixture
def ledger(default_build):
    """With the category worked out anew, from the two columns that decide it."""
    rows = default_build.table("claims.csv")
    rows["category"] = rows.verdict.where(rows.firmness == "firm", rows.firmness)
    return rows


def claims_in(rows):
    return list(rows.paper + "-" + rows.id)


def findings_in(rows):
    return {f"finding-{each}" for each in rows.finding[rows.firmness == "firm"] if each}


def is_open(reader, row):
    return reader.sees(row) and reader.page.locator(f"{row} dl").is_visible()


@pytest.mark.parametrize("width", [1400, 820, 390])
def test_the_page_fits_and_its_first_screen_has_the_verdicts(visit, width):
    reader = visit(width)
    last = reader.page.locator("#verdicts .central").last.bounding_box()
    assert last["y"] + last["height"] < 800
    headlines = reader.page.locator("#headlines li")
    assert headlines.count() == len(OUR_PAPERS)
    assert width < 1000 or headlines.last.bounding_box()["y"] < 750
    assert width < 1000 or reader.page.locator("#editions li").last.bounding_box()["y"] < 780
    table, cards = (
        reader.page.locator(each).bounding_box() for each in ("#verdicts", "#headlines")
    )
    assert table["x"] + table["width"] <= cards["x"] or table["y"] + table["height"] <= cards["y"]
    assert reader.fits()
    assert reader.serious_violations() == []


@pytest.mark.parametrize(("width", "scripts"), [(1400, True), (390, False)])
def test_a_finding_leads_to_its_picture_its_claim_and_its_figure(visit, width, scripts):
    reader = visit(width, java_script_enabled=scripts)
    page = reader.page
    page.locator(f"#headlines a[href='{FINDING}']").click()
    assert reader.sees(FINDING)
    assert "speed against the delay" in reader.enlarged_caption(FINDING)

    page.locator(FINDING).get_by_role("link", name="speed falls with the delay").click()
    assert reader.sees(CLAIM)
    if not scripts:
        page.locator(f"{CLAIM} summary").click()
    assert "heterogeneous.py:speed_heterogeneous" in page.locator(CLAIM).inner_text()

    page.locator(CLAIM).get_by_role("link", name="Fig. 5").click()
    assert reader.sees("#kazimierski2018_fig5")
    page.locator(f"#kazimierski2018_fig5 a[href='{CLAIM}']").click()
    assert reader.sees(CLAIM)


@each_width_once
def test_each_number_of_the_table_leads_to_just_its_rows(reader, ledger):
    table = reader.page.locator("#verdicts")
    columns = table.locator("thead th").all_text_contents()[1:]
    assert set(columns) == {*ledger.category, "undetermined", "findings"}
    lines = table.locator("tbody tr:has(th), tfoot tr").all()
    for line, papers in zip(lines, [*([each] for each in OUR_PAPERS), OUR_PAPERS], strict=True):
        own = ledger[ledger.paper.isin(papers)]
        for cell, column in zip(line.locator("td").all(), columns, strict=True):
            is_findings = column == "findings"
            rows = findings_in(own) if is_findings else set(claims_in(own[own.category == column]))
            assert int(cell.text_content()) == len(rows)
            if rows:
                reader.follow(cell.locator("a"))
                shown = reader.ids("[data-kind]")
                assert set(shown) == rows and reader.sees(f"[id='{shown[0]}']")
                assert reader.page.locator("#matches").inner_text().startswith(f"{len(rows)} ")


@each_width_once
def test_a_verdict_has_the_same_claims_and_findings_in_the_filter_and_the_search(reader, ledger):
    for category in ledger.category.unique():
        rows = ledger[ledger.category == category]
        reader.choose("Verdict", category)
        assert reader.ids(".claim") == claims_in(rows)
        assert set(reader.ids("[data-kind=findings]")) == findings_in(rows)
        assert set(reader.ids(".paper")) == set(rows.paper)
        reader.follow(reader.page.get_by_role("button", name="Show everything"))
        reader.search(category.capitalize())
        assert reader.ids(".claim") == claims_in(rows)
        reader.search("")
    reader.choose("Verdict", "not reproduced")
    failing = ledger[ledger.category == "not reproduced"]
    counts = f"{len(failing)} claims, {len(findings_in(failing))} findings."
    assert reader.page.locator("#matches").inner_text() == counts


def test_a_verdict_is_found_however_it_is_typed(visit, ledger):
    reader = visit()
    spellings = {
        "not reproduced": ["not-reproduced", "unreproduced", "Not repro"],
        "reproduced with correction": ["reproduced with", "correction"],
        "depends on our choices": ["depends on", "depends choices"],
    }
    for category, queries in spellings.items():
        for query in queries:
            reader.search(query)
            assert reader.ids(".claim") == claims_in(ledger[ledger.category == category]), query
    reader.search("fat_core_sd")
    assert "doublet2023-parameter-kernels.fat_core_sd" in reader.ids("tr")


@pytest.mark.parametrize("width", [1400, 820, 390])
def test_the_first_row_is_next_to_the_search_and_opening_it_gives_its_address(visit, width):
    reader = visit(width, has_mouse=False)
    reader.search("not reproduced")
    first, second = (f"[id='{each}']" for each in reader.ids(".claim")[:2])
    assert reader.sees(first)
    for key in "Tab", "Tab":  # the first leads to the button that shows everything
        reader.page.keyboard.press(key)
    assert reader.page.locator(f"{first} :focus").count() == 1
    reader.follow(reader.page.locator(f"{second} summary"))
    address = reader.page.url
    reader.page.goto("about:blank")
    reader.page.goto(address)
    assert is_open(reader, second)


def test_the_page_names_its_code_and_links_each_doi(visit):
    page = visit().page
    assert re.fullmatch("[0-9a-f]{16}", page.locator("#code code").first.inner_text())
    link = page.locator("#roques2012 cite a").get_attribute("href")
    assert link == "https://doi.org/10.1073/pnas.1201695109"


def test_without_scripts_the_filter_by_verdict_still_works(visit, ledger):
    reader = visit(java_script_enabled=False)
    for category in ledger.category.unique():
        reader.choose("Verdict", category)
        assert reader.ids(".claim") == claims_in(ledger[ledger.category == category])


def test_a_link_opens_its_row_in_a_new_tab_and_after_a_reload(reader):
    reader.page.goto("about:blank")
    reader.page.goto(reader.address + LAG)
    assert is_open(reader, LAG)
    reader.follow(reader.page.locator(f"{LAG} summary"))
    assert not is_open(reader, LAG)
    reader.page.reload()
    assert is_open(reader, LAG)
    reader.follow(reader.page.locator(f"{LAG} summary"))
    reader.follow(reader.page.locator(LAG).get_by_role("link", name="Link to this claim"))
    assert is_open(reader, LAG)
    reader.page.keyboard.press("Tab")
    assert reader.page.locator(f"{LAG} :focus").count() == 1


@pytest.mark.parametrize("keeps_filters", [True, False], ids=["its end", "whole"])
def test_a_pasted_link_shows_a_row_that_is_filtered_out(reader, keeps_filters):
    for exclude in (lambda: reader.choose("Verdict", "reproduced"), lambda: reader.search("fruit")):
        exclude()
        assert not reader.page.locator(LAG).is_visible()
        reader.page.goto((reader.page.url if keeps_filters else reader.address) + LAG)
        assert is_open(reader, LAG)


def test_going_back_returns_the_filter_the_search_and_the_place(reader):
    page = reader.page
    reader.choose("Verdict", "not reproduced")
    reader.choose("What to show", "Only claims")
    reader.search("masting")
    shown, link = reader.ids(".claim"), page.locator(LAG).get_by_role("link", name="its finding")
    reader.follow(page.locator(f"{LAG} summary"))
    link.evaluate("link => link.scrollIntoView({block: 'center'})")
    place = page.locator(LAG).bounding_box()
    reader.follow(link)
    assert reader.sees("#finding-masting_lag")

    def is_as_before():
        fields = [page.locator(each).input_value() for each in ("#verdict", "#search")]
        is_in_place = page.locator(LAG).bounding_box() == pytest.approx(place, abs=1)
        return is_in_place and (fields, reader.ids(".claim")) == (
            ["not-reproduced", "masting"],
            shown,
        )

    page.go_back()
    assert is_as_before()
    assert link.evaluate("link => link === document.activeElement")
    page.reload()
    assert is_as_before()
    page.go_forward()
    assert reader.sees("#finding-masting_lag")


@each_width_once
def test_the_search_finds_the_claims_of_a_place_in_the_papers(reader, ledger):
    places = {
        "Fig. 4": (ledger.figure == "fig4") | ledger.source.str.contains(r"Fig\. 4\b"),
        "figure 2": (ledger.figure == "fig2") | ledger.source.str.contains(r"Fig\. 2(?!\.)"),
        "fig2.4": (ledger.figure == "fig2_4") | (ledger.source == "Fig. 2.4"),
        "Fig. A1": ledger.figure == "figA1",
        "Doublet table 2.1": ledger.paper == "none",
        "lou vega Table 2.1": ledger.figure == "table2_1",
        "Section 4": ledger.source.str.contains(r"^Sections? (?:[\d.]+ and )?4\b"),
        "Doublet section 3": (ledger.paper == "doublet2023") & ledger.source.str.contains(r" 3\."),
        "Fig. 4 not reproduced": (ledger.figure == "fig4") & (ledger.category == "not reproduced"),
    }
    for query, is_meant in places.items():
        reader.search(query)
        assert reader.ids(".claim") == claims_in(ledger[is_meant]), query
        assert set(reader.ids(".paper")) == set(ledger.paper[is_meant]), query
    reader.search("Fig. 4")
    figures = [f"{paper}_fig4" for paper in ("doublet2023", "velazquez2017", "kazimierski2018")]
    assert reader.ids("[data-kind=figures]") == figures


@each_width_once
def test_the_search_finds_letters_words_and_ids(reader, ledger):
    reader.search("θ")
    with_theta = reader.ids(".claim")
    in_words = claims_in(
        ledger[(ledger.statement + ledger.note + ledger.control).str.contains("θ")]
    )
    assert set(in_words) <= set(with_theta) and 2 < len(with_theta) < 20
    reader.search("Theta")
    assert reader.ids(".claim") == with_theta and reader.ids(".paper") == ["doublet2023"]
    reader.search("mu")
    texts = reader.page.locator(".claim:not([hidden])").all_text_contents()
    assert texts and all(re.search("μ|(?<![a-z])mu(?![a-z])", each) for each in texts)

    reader.search("BARNACLES lower")
    found = reader.ids("[data-kind]")
    assert {"velazquez2017-barnacle_lowest", "finding-barnacle_order"} <= set(found)
    assert reader.ids(".paper") == ["velazquez2017"]
    for query, row in ("lag_masting", LAG), ("J_f2 tail 18", "#doublet2023-kernel_junction"):
        reader.search(query)
        assert reader.page.locator(row).is_visible() and len(reader.ids("[data-kind]")) < 6

    for query, rows in {
        "eq. 17": [FINDING, CLAIM, "#kazimierski2018-equation-ripening"],
        "eq 3": ["#velazquez2017-equation-clustered_models"],
        "traveling wave": ["#finding-periodic_wave"],
    }.items():
        reader.search(query)
        assert all(reader.page.locator(row).is_visible() for row in rows), query
    reader.search("changes a conclusion")
    weighty = findings_in(ledger[ledger.weight == "changes a conclusion"])
    assert set(reader.ids("[data-kind]")) == weighty

    reader.search("<img src=x onerror=oops()> (")
    reader.page.reload()
    assert reader.page.locator("#matches").inner_text() == "Nothing matches."
    reader.follow(reader.page.get_by_role("button", name="Show everything"))
    assert reader.ids(".claim") == claims_in(ledger)


def test_a_figure_leads_to_its_command_its_equations_and_its_parameters(reader):
    page, figure = reader.page, reader.page.locator(FIGURE)
    reader.search("doublet fig. 4")
    assert figure.locator(".command").inner_text() == "./run snakemake --cores 8 doublet2023_fig4"
    caption = reader.enlarged_caption(FIGURE)
    assert caption == figure.locator("figcaption .caption").inner_text() and "πA is the" in caption

    reader.follow(figure.locator("summary"))
    targets = {
        "share of source A": ("#doublet2023-equation-share_of_source_A", r"\pi_A(x) ="),
        "blunt kernel": ("#doublet2023-equation-blunt_kernel", "J_{f_2} ="),
        "their values and meanings": ("#doublet2023-parameters tbody", "predation efficiency"),
        "kernels.fat_core_sd": (
            "[id='doublet2023-parameter-kernels.fat_core_sd']",
            "Gaussian core",
        ),
    }
    for name, (target, content) in targets.items():
        reader.follow(figure.get_by_role("link", name=name, exact=True))
        assert reader.sees(target) and content in page.locator(target).inner_html()
        page.go_back()
        assert reader.ids("[data-kind=figures]") == [FIGURE[1:]]


def test_a_tall_picture_is_enlarged_too_and_the_first_tab_leads_to_the_search(reader):
    reader.page.keyboard.press("Tab")
    reader.page.keyboard.press("Enter")
    reader.page.keyboard.type("Fig. 5")
    assert reader.ids(".paper") == ["doublet2023", "kazimierski2018"]
    assert "Where the seeds" in reader.enlarged_caption("#doublet2023_fig5")


def test_print_has_every_claim_and_picture_and_no_controls(visit, ledger):
    reader = visit(700)
    pictures = len(reader.ids("figure img"))
    reader.page.emulate_media(media="print")
    assert reader.ids(".claim") == claims_in(ledger)
    assert len(reader.ids("figure img")) == pictures
    assert reader.ids("nav, button") == []
