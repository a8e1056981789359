"""Renews the manual's pictures from those of these results that are built.

./run snakemake --cores 8
./run snakemake --cores 8 species sweeps --configfile examples/species.yaml \
    examples/masting_strength.yaml examples/what_matters.yaml
SEEDWAVE_EXTRAS=browser ./run python docs/pictures.py

For the picture of docs/extending.md, give the results of `seedwave --new fisher` as the argument.
docs/invasions.py renews its own.
"""

import shutil
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

DOCS = Path(__file__).resolve().parent
RESULTS = Path(sys.argv[1]).resolve() if sys.argv[1:] else DOCS.parent / "results"
COPIES = {
    "delay_reversal.png": "kazimierski2018/findings/delay_reversal.png",
    "species.png": "species/simulated_shrub.png",
    "masting_strength.png": "sweeps/masting_strength.png",
    "what_matters.png": "sweeps/what_matters.png",
}
# For each, the end of the report's address and the part of the page that is shown.
SCREENSHOTS = {
    "report.png": ("", ".overview:has([href='#roques2012'])"),
    "example.png": ("", "#fisher"),
}

for name, source in COPIES.items():
    if (RESULTS / source).exists():
        shutil.copy(RESULTS / source, DOCS / name)

with sync_playwright() as playwright:
    flags = ["--disable-background-networking", "--disable-quic"]
    browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
    page = browser.new_page(viewport={"width": 1260, "height": 1000})
    for name, (ending, part) in SCREENSHOTS.items():
        page.goto((RESULTS / "report.html").as_uri() + ending)
        if page.locator(part).count():
            page.locator(part).screenshot(path=DOCS / name, style="nav { visibility: hidden }")
