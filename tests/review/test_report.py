"""What the report and the summaries say."""

import base64
import html
import io
import re

import pytest
from PIL import Image
from support import FIRST_PAPERS, ROOT, our_findings

from seedwave.paper.catalogue import parameters_type
from seedwave.paper.folders import paper_called
from seedwave.review.captions import REMARK, read_descriptions
from seedwave.review.verdicts import CATEGORIES

pytestmark = pytest.mark.workflow
FINDINGS = our_findings()


def page_of(build, name="report.html"):
    return (build.results / name).read_text(encoding="utf-8")


def element(page, tag, name):
    return re.search(rf'<{tag} id="{re.escape(name)}".*?</{tag}>', page, re.DOTALL)[0]


def words(markup):
    return " ".join(html.unescape(re.sub(r"<.*?>", "", markup)).split())


def test_the_report_is_small_and_names_each_rule(default_build):
    assert (default_build.results / "report.html").stat().st_size < 10e6
    rules = re.findall(r"Rule <code>(\w+)</code>", page_of(default_build))
    results = default_build.files("*.png") + default_build.files("table*.md")
    assert set(rules) >= {f"{file.parent.name}_{file.stem}" for file in results}


def test_the_opening_counts_add_up(default_build):
    header = words(element(page_of(default_build), "header", "top"))
    sentences = re.search("and checked (.*?) The discrepancies", header)[1]
    total, *parts = map(int, re.findall(r"\d+", sentences))
    assert sum(parts) == total


def test_every_link_has_one_target(default_build):
    page = page_of(default_build)
    targets = re.findall(r' id="(.*?)"', page)
    assert len(targets) == len(set(targets))
    assert set(
        re.findall(r'<a [^>]*?href="(?!https://doi.org/)(?:\?.*?)?#?([^"#]*)"', page)
    ) <= set(targets)


def test_each_weighty_finding_has_a_picture_its_sentences_and_its_command(default_build):
    page, ledger = page_of(default_build), default_build.table("claims.csv")
    weighty = ledger.query("firmness == 'firm' and finding != '' and weight != 'misprint'")
    for paper, name in {*zip(weighty.paper, weighty.finding, strict=True)} | {
        ("velazquez2017", "barnacle_order")
    }:
        finding = element(page, "article", f"finding-{name}")
        assert f"./run snakemake --cores 8 {paper}_finding_{name}<" in finding
        prose = re.sub(r"\b([Ee]qs?|Fig)\.", "", FINDINGS[name]["explanation"])
        assert len(re.findall(r"\.(?: |$)", prose)) in (3, 4), name
        embedded = base64.b64decode(re.search(r'base64,(.*?)"', finding)[1])
        drawn = Image.open(default_build.results / paper / f"findings/{name}.png")
        assert Image.open(io.BytesIO(embedded)).tobytes() == drawn.convert("RGB").tobytes()


def test_claims_and_figures_name_each_other(default_build):
    page, ledger = page_of(default_build), default_build.table("claims.csv")
    assert (ledger.figure != "").mean() > 0.9
    for claim in ledger[ledger.figure != ""].itertuples():
        row, figure = f"{claim.paper}-{claim.id}", f"{claim.paper}_{claim.figure}"
        assert f'href="#{figure}"' in element(page, "article", row)
        assert f'href="#{row}"' in element(page, "figure", figure)


def test_a_row_explains_itself(default_build):
    page = page_of(default_build)
    row = words(element(page, "article", "louvega2013-constant_rate_without_allee_effect"))
    for part in (
        "must lie below 1",
        "in which the claim should be false: a slight Allee effect, s = 0.15. That gives",
        "louvega2013/model/pulses.py:uneven_rate",
    ):
        assert part in row
    vague = words(element(page, "article", "velazquez2017-abies_effect_negligible"))
    for part in (
        "“a negligible impact on the Allee threshold”",
        "the null model's threshold, we get 0.1429, so it fails",
        "the carrying capacity, we get 0.05453, so it holds",
    ):
        assert part in vague
    slight = words(element(page, "article", "kazimierski2018-eq14_overestimates"))
    assert "fails at other open values" in slight and "firm " not in slight
    assert "None. The inequality is proved" in words(element(page, "article", "doublet2023-lemma1"))
    reversal = element(page, "article", "kazimierski2018-heterogeneous_falls_with_delay")
    assert "As printed, it holds in 0 and fails in" in words(reversal)
    assert "Expected: 45 ± 0.5 m" in words(element(page, "article", "doublet2023-lag_homogeneous"))
    assert "`" not in words(page.partition("<main>")[2].partition("</main>")[0])


@pytest.mark.parametrize("paper", sorted(FIRST_PAPERS))
def test_a_summary_is_one_page_that_agrees_with_the_ledger(default_build, paper):
    summary = " ".join(page_of(default_build, f"{paper}/summary.md").split())
    ledger = default_build.table("claims.csv").query("paper == @paper")
    firm = ledger[ledger.firmness == "firm"]
    assert f"{len(ledger)} of its claims" in summary
    assert f" {(firm.verdict == 'reproduced').sum()} are reproduced" in summary
    for category, count in ledger.category.value_counts().items():
        assert f" {count} {CATEGORIES[category][count > 1]}" in summary
    findings = re.findall(r"(?m)^\d+\. .*", page_of(default_build, f"{paper}/summary.md"))
    assert len(findings) == len(set(firm.finding) - {""})
    assert all(each.endswith("?") for each in findings)
    for source in ledger.source[ledger.firmness != "firm"]:
        assert source in summary.partition("What we do not count")[2]
    version = read_descriptions(paper_called(paper), parameters_type(paper)())["version"]
    assert f"We rebuilt {version}" in summary
    assert re.search(
        r"hold together\? As printed, (yes|no): .* \| Left open by the text \| Our", summary
    )
    # No keys, no machine's numbers, and no panel of a picture that is not on the page.
    assert not re.search(r"[_`±]|\de-\d|\([a-d]\)|[Pp]anel|\b0\.\d{5}", summary)
    # An A4 page in 10-point type holds about this many, with its headings and its table.
    assert len(re.findall(r"\S*\w\S*", summary)) < 800


@pytest.mark.parametrize("paper", sorted(FIRST_PAPERS))
def test_the_answer_on_a_papers_versions_agrees_with_a_count_of_the_ledger(default_build, paper):
    section = element(page_of(default_build), "section", paper)
    ledger = default_build.table("claims.csv").query("paper == @paper")
    judged = ledger[ledger.verdict != "undetermined"]
    answer = words(re.search('<p class="answer">(.*?)</p>', section)[1])
    is_whole = not any((judged.verdict == "not reproduced") & (judged.firmness == "firm"))
    assert answer.startswith("As printed, yes" if is_whole else "As printed, no")
    assert f" {len(judged)} claims hold" in answer
    assert f"leaves out {len(ledger) - len(judged)} claims" in answer
    assert section.index(f'href="#{paper}-whole"') < section.index(f'id="{paper}-model"')


def test_with_another_config_no_sentence_tells_a_result_of_the_default_one(built_copy):
    names = "report.html", "claims.csv", "doublet2023/summary.md"
    sources = [ROOT / f"workflow/papers/doublet2023/{each}.yaml" for each in ("claims", "captions")]
    remarks = [each for file in sources for each in REMARK.findall(file.read_text("utf-8"))]
    remarks += [FINDINGS[name]["statement"] for name in ("core_reach", "masting_lag")]
    remarks = [
        " ".join(each.replace("_", "").split()) for each in [*remarks, "the printed model 36.4 m"]
    ]

    def remarks_made():
        texts = " ".join(words(page_of(built_copy, name).replace("_", "")) for name in names)
        return [each for each in remarks if each in texts]

    assert remarks_made() == remarks
    built_copy.snakemake(config={"doublet2023": {"probes": {"far": 150}}})
    assert remarks_made() == []
    assert "gives 44.8" in page_of(built_copy, names[2])
    assert "150 for the far distance" in page_of(built_copy, names[2])
    assert FINDINGS["speed_table"]["statement"] in page_of(built_copy)


def test_markup_in_a_claim_stays_text(built_copy):
    markup = "<script>alert(1)</script> [a](b) *c*"
    built_copy.edit("workflow/papers/roques2012/claims.yaml", "keeps every lineage", markup)
    built_copy.snakemake()
    assert "<script>alert" not in page_of(built_copy)
    assert markup in words(page_of(built_copy))
    escaped = r"\<script>alert(1)\</script> \[a](b) \*c\*"
    assert escaped in page_of(built_copy, "roques2012/summary.md")


def test_snakemakes_own_report_has_the_same_captions(built_copy):
    built_copy.snakemake("--report", "own.html")
    caption = "The growth map (b) and its low densities (a), with r = 2.75"
    for page in built_copy.folder / "own.html", built_copy.results / "report.html":
        assert caption in page.read_text(encoding="utf-8")
