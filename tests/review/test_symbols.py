"""The report defines each symbol that a figure draws."""

import html
import json
import re
import runpy

import pytest
from matplotlib.text import Text
from support import ROOT

from seedwave.jobs import drawing
from seedwave.jobs.job import Job

pytestmark = pytest.mark.workflow
NAMES = "alpha beta gamma varepsilon theta kappa lambda mu xi pi rho tau omega"
GREEK = dict(zip(NAMES.split(), "αβγεθκλμξπρτω", strict=True))
FLATTENED = str.maketrans("₀₁₂¹²", "01212", "_{}")


def symbols_drawn(label):
    """Each letter between $ signs with its subscript, as in Jf1. Panels' letters are no symbols."""
    for formula in re.findall(r"\$(.*?)\$", label):
        formula = re.sub(r"\\math(bf|it|default){.*}|(?<=2)\\pi|\\pi(?= )", "", formula)
        formula = re.sub(r"\\hat{(S)}|{(t)[+-]1}", r"\1\2", formula)
        formula = re.sub(r"\\([a-z]+)", lambda name: GREEK.get(name[1], ""), formula)
        formula = re.sub(r"\^{.*?}", "", formula)
        for symbol in re.findall(r"[^\W\d_](?:_(?:{[\w_]+}|\w))?", formula):
            yield symbol.translate(FLATTENED)


def symbols_defined(figure):
    sentences = " ".join(re.findall('class="symbols">(.*?)</span', figure))
    text = html.unescape(re.sub("<.*?>", "", sentences))
    return set(re.findall(r"[^\W\d_]\w*", re.sub("[¹²⁽ᵈ⁾]", "", text).translate(FLATTENED)))


def labels_of(record, results, monkeypatch):
    """Runs a figure's script on its recorded inputs, and returns every text that it would draw."""
    named = {name: str(results / file) for name, file in record["named"].items()}
    job = Job([results / each for each in record["inputs"]], [], {}, named, {}, results)
    figures = []
    monkeypatch.setattr(drawing, "current_job", lambda: job)
    monkeypatch.setattr(drawing, "fix_layout", figures.append)
    runpy.run_path(str(ROOT / "scripts" / record["sources"]["script"]))
    return [each.get_text() for each in figures[0].findobj(Text)]


def test_labels_are_split_into_their_symbols():
    label = r"$\mathbf{A}$ share $\pi_A$ with $J_{f_1}$, $K_0(\sqrt{m}\,r)/(2\pi D)$ at $x - ct$"
    assert list(symbols_drawn(label)) == ["πA", "Jf1", "K0", "m", "r", "D", "x", "c", "t"]


def test_each_figure_defines_the_symbols_that_it_draws(default_build, monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    results, undefined, count = default_build.results, {}, 0
    page = (results / "report.html").read_text(encoding="utf-8")
    for pdf in default_build.files("*.pdf") + default_build.files("findings/*.pdf"):
        path = pdf.relative_to(results)
        record = json.loads((results / f"provenance/{path}.json").read_text(encoding="utf-8"))
        rule = "_".join(path.with_suffix("").parts).replace("findings", "finding")
        figure = re.search(rf'(?s)<figure id="{rule}".*?</figure>', page)[0]
        assert f"--cores 8 {rule}<" in figure and "-equation-" in figure
        drawn = {s for each in labels_of(record, results, monkeypatch) for s in symbols_drawn(each)}
        count += len(drawn)
        if missing := drawn - symbols_defined(figure):
            undefined[rule] = missing
    assert undefined == {} and count > 150
