"""A paper's claims in our version, and in the best ones as printed and under each reading."""

import re
import textwrap
from collections import Counter
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from seedwave.jobs.drawing import PAGE, new_figure, save
from seedwave.jobs.job import current_job
from seedwave.paper.catalogue import parameters_type
from seedwave.paper.folders import paper_called
from seedwave.paper.section import Setting
from seedwave.review.claims import Claim, read_claims
from seedwave.review.firmness import read_audit
from seedwave.review.versions import Version, Versions, versions_of
from seedwave.review.whole_paper import all_readings, columns, values_of
from seedwave.review.wording import counted, without_subscripts

HOLDS, FAILS, UNDECIDED, NO_VALUE = "holds", "fails", "undetermined", "no value"
TINTS = {HOLDS: "#bfe5d6", FAILS: "#f7c5a5", UNDECIDED: "#f5e8a3", NO_VALUE: "0.85"}
# In inches: the labels' width, a column's, a line's height, a letter's width and a cell's margin.
LABELS, CELL, LINE, LETTER, MARGIN = 3.6, 1.2, 0.125, 0.058, 0.045


class Row(NamedTuple):
    label: str
    cells: list[str]
    is_heading: bool = False


def outcome(claim: str, version: Version) -> str:
    found = {HOLDS: version.holding, NO_VALUE: version.valueless, FAILS: version.failing}
    return next((name for name, claims in found.items() if claim in claims), UNDECIDED)


def rows_of(versions: Versions, claims: dict[str, Claim]) -> list[Row]:
    """Claims that fare alike in all columns share a row, and each of the others has its own."""
    shown = columns(versions, all_readings(versions))
    outcomes = {name: [outcome(name, each.version) for each in shown] for name in versions.reads}
    alike = Counter(each[0] for each in outcomes.values() if len(set(each)) == 1)
    differing = [
        Row(f"{claims[name].statement} ({claims[name].source})", cells)
        for name, cells in outcomes.items()
        if len(set(cells)) > 1
    ]
    counts = [f"{len(each.version.holding)} of {len(outcomes)}" for each in shown]
    values = [Row(*each) for each in values_of(shown, versions).items()]
    return [
        Row("", [each.title for each in shown], is_heading=True),
        Row("Claims that hold", counts, is_heading=True),
        *differing,
        *(
            Row(counted(count, "other claim" if differing else "claim"), [name] * len(shown))
            for name, count in alike.most_common()
        ),
        *[Row("Values that the text leaves open", [""] * len(shown), True)] * bool(values),
        *values,
    ]


def wrapped(text: str, width: float, is_bold: bool) -> str:
    letters = (width - 2 * MARGIN) / (LETTER * (1.12 if is_bold else 1))
    unbroken = re.sub(r" (?=[%=])|(?<==) ", "\N{NO-BREAK SPACE}", without_subscripts(text))
    return textwrap.fill(unbroken, int(letters))


def draw_row(ax: Axes, row: Row, top: float, width: float) -> float:
    """Draws a row whose columns have this width, and returns its lower edge."""
    texts = [wrapped(row.label, LABELS, row.is_heading)]
    texts += [wrapped(cell, width, row.is_heading) for cell in row.cells]
    height = LINE * (1 + max(text.count("\n") for text in texts)) + 2 * MARGIN
    centres = [LABELS + (place + 0.5) * width for place in range(len(row.cells))]
    for x, text in zip([0, *centres], texts, strict=True):
        weight, side = "bold" if row.is_heading else "normal", "center" if x else "left"
        look = {"size": 7.5, "weight": weight, "ha": side, "va": "center"}
        ax.text(x, top + height / 2, text, look, parse_math=False)
    for x, cell in zip(centres, row.cells, strict=True):
        if cell in TINTS:
            corner = x - width / 2, top
            ax.add_patch(Rectangle(corner, width, height, fc=TINTS[cell], ec="white", lw=2))
    ax.axhline(top + height, color="0.3" if row.is_heading else "0.85", linewidth=0.5)
    return top + height


def picture(versions: Versions, claims: dict[str, Claim]) -> Figure:
    rows = rows_of(versions, claims)
    count = len(rows[0].cells)
    width = max(PAGE, LABELS + count * CELL)
    figure, ax = new_figure()
    figure.set_layout_engine("none")
    top = 0.0
    for row in rows:
        top = draw_row(ax, row, top, (width - LABELS) / count)
    ax.set(xlim=(-MARGIN, width + MARGIN), ylim=(top + MARGIN, -MARGIN), position=(0, 0, 1, 1))
    ax.set_axis_off()
    figure.set_size_inches(width + 2 * MARGIN, top + 2 * MARGIN)
    return figure


paper = paper_called(current_job().settings["paper"])
claims = {claim.id: claim for claim in read_claims(paper)}
defaults = {each.key: each for each in parameters_type(paper.name)().settings()}
seed = Setting(*current_job().settings["seed"])
audit = read_audit(paper, paper.name in current_job().settings["audited"])
found = versions_of(claims, audit, defaults | {"seed": seed})
if found.reads:
    save(picture(found, claims))
else:
    empty, panel = new_figure(height=0.6)
    panel.set_axis_off()
    save(empty, "No claim of this paper has been audited and given a verdict.")
