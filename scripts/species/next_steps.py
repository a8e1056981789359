"""What a forecast hangs on most, what to measure next, and what it takes for granted."""

import math
from collections.abc import Iterator

import numpy as np

from scripts.species.story import Story, joined, number, percent
from seedwave.species.notes import Code

DOUBTS = {
    "family": "the family of the kernel",
    "sample": "the sample",
    "growth": "R",
    "predation": "θ",
}


def unseen(story: Story) -> str:
    """Say where the best fit puts the seeds that fall where nobody looked."""
    best, start = story.best, "Of its seeds,"
    if not story.has_traps:
        return f"{start} {percent(best.share_beyond)} fall beyond the searched radius."
    before, beyond = percent(best.share_before), percent(best.share_beyond)
    return f"{start} {before} fall before the first trap, and {beyond} beyond the last."


def greatest_doubt(story: Story) -> Iterator[str]:
    best = story.best
    if story.forecast.note(best.family, Code.NOT_FIXED):
        yield _where_to_look(story)
    elif best.front == "accelerating":
        if story.is_fitted:
            yield from _of_a_fat_tail(story)
        if not story.life["individuals"]:
            yield "For a finite forecast over some years, give `individuals`."
    elif not math.isnan(best.speed):
        yield from _by_widths(story)
    if not story.is_fitted and best.speed > 0:
        yield from _of_a_given_kernel(story)


def _of_a_given_kernel(story: Story) -> Iterator[str]:
    best, speed = story.best, story.speed_name
    if math.isfinite(without := getattr(best, "speed_without_longest", math.nan)):
        seeds = "meet the strongest wind" if len(story.vectors) == 1 else "have the longest tail"
        yield f"Of the seeds, {percent(best.longest_share)} {seeds}, and half of those go"
        yield f"beyond {number(best.longest_median)} {story.unit}. If none of them left its parent,"
        yield f"the {speed} would be {number(without)} {story.per_step}."
        if without < best.speed / 2 and len(story.vectors) > 1:
            yield "So find out how many they are, and above all how far they go."
        elif without < best.speed / 2:
            yield "So make sure that your record has the strongest winds."
    if best.speed == math.inf:
        return
    if not story.has_wind:
        lengths = "the lengths of the kernel that you gave, so check those"
        yield f"The {speed} is in proportion to {lengths}."
    elif len(story.vectors) == 1:
        yield "Use the winds of the season in which the seeds are shed."
        if best.front == "pulled":
            yield "If they are all twice as strong, or the seeds fall half as fast, the"
            yield f"{speed} is at least twice as high."


def _of_a_fat_tail(story: Story) -> Iterator[str]:
    if all(row.front == "accelerating" for row in story.allowed):
        yield "The acceleration rests on the tail going on as it was fitted, beyond the farthest"
        yield "seed that was found. No field study can confirm that, but the fit can be made surer."
    else:
        yield "The plausible kernels disagree on whether the front accelerates."
    yield _where_to_look(story)


def _by_widths(story: Story) -> Iterator[str]:
    """Name the doubt that leaves the speed the widest range."""
    best = story.best
    speeds = [row.speed for row in story.allowed if not math.isnan(row.speed)]
    widths = {
        "family": max(speeds) - min(speeds) if len(speeds) > 1 else math.nan,
        "sample": getattr(best, "span_by_sample", best.speed_high - best.speed_low),
        "growth": getattr(best, "span_by_growth", math.nan),
        "predation": getattr(best, "span_by_predation", math.nan),
    }
    if not (known := sorted((key for key in widths if widths[key] > 0), key=lambda k: -widths[k])):
        return
    speed = f"the {story.speed_name}"
    if len(known) == 1:
        yield f"The range of {speed} reflects the doubt in {DOUBTS[known[0]]} alone."
    else:
        yield f"Of the doubts that are weighed, {speed} hangs most on {DOUBTS[known[0]]}."
    yield _remedy(story, known[0])
    if len(known) > 1:
        for key in known:
            width = f"a range of {number(widths[key])} {story.per_step}"
            width = "no upper limit" if widths[key] == math.inf else width
            yield f"The doubt in {DOUBTS[key]} alone leaves it {width}."


def _remedy(story: Story, doubt: str) -> str:
    if doubt == "growth":
        return "Measure the offspring of sparse plants more closely."
    if doubt == "predation":
        return "Measure how many seeds are eaten in sparse stands."
    if doubt == "family" or story.forecast.note(story.best.family, Code.NO_UPPER_END):
        return _where_to_look(story)
    if name := story.data.attrs["grouped_by"]:
        count = np.unique(story.data.group).size
        return (
            f"The intervals resample the {count} groups in the column {name}. Sample more of "
            "those, since more seeds from the same ones add little."
        )
    return _where_to_look(story) if story.has_traps else "Measure more seeds."


def _where_to_look(story: Story) -> str:
    """Advise on the search, by where the best fit puts the seeds that were not seen."""
    best = story.best
    if story.has_traps:
        first, last = (
            f"{each:g} {story.unit}" for each in np.sort(abs(story.data.distance))[[0, -1]]
        )
        if best.share_before > max(best.share_beyond, 0.25):
            return (
                f"Set traps nearer to the source than {first}: the best fit puts "
                f"{percent(best.share_before)} of the seeds there, and "
                f"{percent(best.share_beyond)} beyond the last trap."
            )
        if best.share_beyond > 0.01:
            beyond = percent(best.share_beyond)
            return f"Set traps beyond {last}: the best fit puts {beyond} of the seeds there."
        return "Set more or larger traps at the farthest distances that still catch seeds."
    if best.share_beyond > 0.01:
        beyond = percent(best.share_beyond)
        return f"Search further out: the best fit puts {beyond} of the seeds beyond your radius."
    if "upper" in story.data and np.isinf(story.data.upper[story.data.get("count", 1) > 0]).any():
        return "Measure how far the seeds in the open bin went."
    return "Follow more seeds to the end of their journeys, since the rare far ones decide it."


def assumptions(story: Story) -> Iterator[str]:
    if story.has_wind:
        yield "The wind blows from all sides alike, and seeds are shed as readily in a light wind"
        yield "as in a strong one. If gusts tear them off, or updraughts lift them, they go"
        yield "further."
    if story.has_years:
        yield "Each kind of year is as likely as any other, whatever the last one was, and is the"
        yield "same along the whole front. The kernel does not change with it."
    if story.has_stages:
        steady = "" if story.has_years else ", and as the same in each year"
        yield f"The matrices are taken as exact{steady}."
    elif story.life["growth"] > 1:
        yield from _of_one_stage(story)


def _of_one_stage(story: Story) -> Iterator[str]:
    life = story.life
    symbols = {"predation": "θ"} if story.has_years else {"growth": "R", "predation": "θ"}
    if exact := [key for key in symbols if life[key] and not life[f"{key}_log_sd"]]:
        verb, error = ("is", "its error") if len(exact) == 1 else ("are", "their errors")
        yield f"{joined([symbols[key] for key in exact])} {verb} taken as exact. To weigh {error},"
        yield f"give {joined([f'`{key}`' for key in exact])} as {{low: …, high: …}}."
    if not life["survival"]:
        yield "A step is one generation, since no adult outlives it."
        return
    yield "The plant is taken to bear seed in its first year, or whatever a step is. If it takes"
    yield "longer, as a tree does, it spreads more slowly than this."
    limit = ", but not together with `predation`" if life["predation"] else ""
    yield f"`stages` describe that{limit}."
