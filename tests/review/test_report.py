"""The report, as headless Chromium shows it."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

pytestmark = pytest.mark.workflow
BROWSER = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
PROBE = """<script>
addEventListener("load", () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const shown = () => all(".claim").filter((row) => row.offsetHeight > 0);
  const facts = {
    width: innerWidth,
    overflow: document.documentElement.scrollWidth - innerWidth,
    tableEnd:
      all("#verdicts tbody th")[4].parentNode.nextElementSibling.getBoundingClientRect().bottom,
    thirdHeadlineEnd: all("#headlines li")[2].getBoundingClientRect().bottom,
    images: all("img").filter((image) => image.naturalWidth > 0).length,
    requests: performance.getEntriesByType("resource").length,
    deadLinks: all("a").filter((link) => !document.getElementById(link.hash.slice(1))).length,
    filtered: {},
  };
  for (const label of all("#filter label")) {
    label.click();
    const verdictOf = (row) => row.querySelector(".verdict").textContent;
    facts.filtered[label.control.id] = shown().map(verdictOf);
  }
  all("#headlines a")[0].click();
  facts.afterLink = shown().length;
  parent.postMessage(JSON.stringify(facts), "*");
});
</script>"""
FRAME = """<script>onmessage = (event) => { document.title = event.data; };</script>
<iframe src="probed.html" style="width: %dpx; height: 800px; border: 0"></iframe>"""


def browse(report, width, folder):
    if not BROWSER and not os.environ.get("CI"):
        pytest.skip("needs Chromium")
    (folder / "probed.html").write_text(
        report.read_text(encoding="utf-8") + PROBE, encoding="utf-8"
    )
    (folder / "frame.html").write_text(FRAME % width)
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking"
    flags += " disable-component-update disable-sync virtual-time-budget=20000 dump-dom"
    flags += " no-sandbox" * (os.geteuid() == 0)
    command = [
        BROWSER,
        *(f"--{flag}" for flag in flags.split()),
        f"--user-data-dir={folder}/profile",
    ]
    page = subprocess.run(
        [*command, (folder / "frame.html").as_uri()], capture_output=True, timeout=120
    )
    return json.loads(html.unescape(re.search(r"<title>(.*)</title>", page.stdout.decode())[1]))


@pytest.mark.parametrize("width", [1280, 360])
def test_the_page_fits_works_offline_and_filters_its_claims(default_build, width, tmp_path):
    facts = browse(default_build.results / "report.html", width, tmp_path)
    assert (facts["width"], facts["requests"], facts["deadLinks"]) == (width, 0, 0)
    assert facts["overflow"] <= 0
    assert facts["images"] == len(list(default_build.results.glob("*/*.png"))) - len(
        list(default_build.results.glob("sweeps/*.png"))
    )
    assert facts["tableEnd"] < 800
    assert width < 800 or facts["thirdHeadlineEnd"] < 800

    verdicts = default_build.table("claims.csv").verdict
    assert facts["filtered"].pop("show-all") == list(verdicts)
    assert facts["afterLink"] == len(verdicts)
    assert sorted(v for rows in facts["filtered"].values() for v in rows) == sorted(verdicts)
    assert all(len(set(rows)) <= 1 for rows in facts["filtered"].values())


def test_the_report_is_small_and_names_each_rule(default_build):
    report = default_build.results / "report.html"
    assert report.stat().st_size < 15e6
    rules = re.findall(r"Rule <code>(\w+)</code>", report.read_text(encoding="utf-8"))
    results = default_build.files("*.png") + default_build.files("*.md")
    assert set(rules) >= {f"{file.parent.name}_{file.stem}" for file in results}


def test_snakemakes_own_report_has_the_same_captions(built_copy):
    built_copy.snakemake("--report", "own.html")
    caption = "The growth map (b) and its low densities (a), with r = 2.75"
    for page in built_copy.folder / "own.html", built_copy.results / "report.html":
        assert caption in page.read_text(encoding="utf-8")
