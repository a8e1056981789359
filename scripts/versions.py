"""A paper's claims in each of its versions, sorted as in a specification curve."""

import textwrap
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from seedwave.jobs.drawing import BLACK, BLUE, GUIDE, PAGE, RED, new_figure, save, title_panels
from seedwave.jobs.job import current_job
from seedwave.paper.catalogue import parameters_type
from seedwave.paper.folders import paper_called
from seedwave.paper.section import READING, Setting
from seedwave.review.captions import spelled
from seedwave.review.claims import read_claims
from seedwave.review.firmness import read_audit
from seedwave.review.versions import Version, Versions, versions_of
from seedwave.review.wording import without_subscripts

OUTCOMES = {"holds": "#cfe3f0", "undetermined": "#f0d867", "no value": "0.6", "fails": RED}
MOST_LEVELS = 7  # a key with more values has a scale, and not a row for each
LINE = 0.125  # inches


def outcome(claim: str, version: Version) -> int:
    """Returns the place in OUTCOMES of a claim's outcome."""
    found = {0: version.holding, 2: version.valueless, 3: version.failing}
    return next((place for place, claims in found.items() if claim in claims), 1)


def wrapped(text: str) -> str:
    return textwrap.fill(without_subscripts(text), 66, max_lines=2, placeholder=" …")


def levels_of(setting: Setting) -> dict[Any, str]:
    """Labels each value of a key. A reading's default comes first, and numbers are in order."""
    values, words = [setting.value, *setting.others], dict(setting.words)
    if setting.kind == READING:
        return {value: words.get(value, "as printed") for value in values}
    meaning = setting.meaning.partition(" (")[0].removeprefix("the ")
    ordered = values if words else sorted(values)
    return {value: words.get(value) or f"{meaning}: {spelled(value)}" for value in ordered}


def rows_for(setting: Setting) -> int:
    return len(setting.others) + 1 if len(setting.others) < MOST_LEVELS else 4


def draw_counts(ax: Axes, columns: list[Version], versions: Versions) -> None:
    counts, total = [len(each.holding) for each in columns], len(versions.reads)
    ax.stairs(counts, np.arange(len(columns) + 1) - 0.5, baseline=None, color=BLUE, linewidth=1.3)
    ax.axhline(total, **GUIDE)
    marks = {"our values": ("v", versions.ours), "best as printed": ("*", versions.printed[0])}
    for label, (marker, version) in marks.items():
        look: dict[str, Any] = {"color": BLACK, "markersize": 7, "clip_on": False, "label": label}
        ax.plot(columns.index(version), len(version.holding), marker, **look)
    ax.set(ylim=(min(counts) - 1, total + 1), xlim=(-0.5, len(columns) - 0.5), xticks=[])
    ax.yaxis.set_major_locator(MaxNLocator(4, integer=True))


def draw_outcomes(ax: Axes, columns: list[Version], rows: dict[str, str]) -> None:
    """`rows` maps the id of a claim to its label."""
    table = [[outcome(claim, version) for version in columns] for claim in rows]
    colours = ListedColormap(list(OUTCOMES.values()))
    ax.imshow(table, colours, vmin=0, vmax=3, aspect="auto", interpolation="nearest")
    ax.hlines(np.arange(1, len(rows)) - 0.5, -0.5, len(columns) - 0.5, "white", linewidth=1)
    ax.set_yticks(range(len(rows)), list(rows.values()), size=6, parse_math=False)


def draw_values(ax: Axes, columns: list[Version], settings: list[Setting]) -> None:
    """Marks the value of each key in each column. Readings are blue, and open values black."""
    labels, top = dict[float, str](), 0
    for place, setting in enumerate(settings):
        levels, rows = levels_of(setting), rows_for(setting)
        heights = dict(zip(levels, np.linspace(top, top + rows - 1, len(levels)), strict=True))
        shown = list(levels) if len(levels) == rows else [min(levels), max(levels)]
        labels |= {heights[value]: wrapped(levels[value]) for value in shown}
        y = [heights[each.changes.get(setting.key, setting.value)] for each in columns]
        thickness = 0.6 if len(levels) == rows else 0.2
        colour = BLUE if setting.kind == READING else BLACK
        ax.bar(range(len(y)), thickness, 1, np.subtract(y, thickness / 2), color=colour)
        ax.axhspan(top - 0.5, top + rows - 0.5, color="0.93" if place % 2 else "white", zorder=0)
        top += rows
    ax.set_yticks(list(labels), list(labels.values()), size=6, parse_math=False)
    ax.set(ylim=(max(top, 1) - 0.5, -0.5), xlabel=f"{len(columns)} versions, the best on the right")


def picture(versions: Versions, statements: dict[str, str]) -> Figure:
    settings = [versions.settings[key] for key in versions.keys]

    def order(version: Version) -> tuple[Any, ...]:
        outcomes = [-outcome(claim, version) for claim in versions.reads]
        places = [list(levels_of(s)).index(version.changes.get(s.key, s.value)) for s in settings]
        return len(version.holding), outcomes, places

    columns = sorted(versions.ranked, key=order)
    held = {claim: sum(claim in each.holding for each in columns) for claim in versions.reads}
    always = [claim for claim in held if held[claim] == len(columns)]
    others = sorted(held.keys() - set(always), key=lambda claim: (-held[claim], claim))
    rows = {claim: f"The {len(always)} claims that hold in every version" for claim in always[:1]}
    rows |= {claim: wrapped(statements[claim]) for claim in others}
    heights = [0.8, 1.8 * LINE * len(rows), LINE * max(sum(map(rows_for, settings)), 1)]
    figure, panels = new_figure(
        3, width=PAGE, height=sum(heights) + 1.3, sharex=True, height_ratios=heights
    )
    draw_outcomes(panels[1], columns, rows)
    draw_values(panels[2], columns, settings)
    draw_counts(panels[0], columns, versions)
    for ax in panels[1:]:
        ax.tick_params(length=0)
        ax.spines[:].set_visible(False)
    titles = [f"claims that hold, of {len(held)}", "each claim", "readings and open values"]
    title_panels(panels, titles)
    seen = {outcome(claim, version) for claim in rows for version in columns}
    patches = [Patch(color=colour, label=label) for label, colour in OUTCOMES.items()]
    handles = panels[0].get_legend_handles_labels()[0] + [patches[each] for each in sorted(seen)]
    figure.legend(handles=handles, loc="outside upper center", ncols=6, handlelength=1.2)
    return figure


paper = paper_called(current_job().settings["paper"])
claims = {claim.id: claim for claim in read_claims(paper)}
defaults = {each.key: each for each in parameters_type(paper.name)().settings()}
seed = Setting(*current_job().settings["seed"])
audit = read_audit(paper, paper.name in current_job().settings["audited"])
found = versions_of(claims, audit, defaults | {"seed": seed})
if found.reads:
    save(picture(found, {name: claim.statement for name, claim in claims.items()}))
else:
    empty, panel = new_figure(height=0.6)
    panel.set_axis_off()
    save(empty, "The claims of this paper have not been audited.")
