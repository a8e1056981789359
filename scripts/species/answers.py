"""The top of a species' page: what to check, the forecast, and what follows from it."""

import math
from collections.abc import Iterator

import numpy as np

from scripts.species.measured_front import measured_front
from scripts.species.next_steps import assumptions, greatest_doubt, unseen
from scripts.species.story import Story, joined, named, number, percent, span
from seedwave.kernels.families import FAMILIES
from seedwave.species.notes import Code

LISTED_STAGES = 3


def checks(story: Story) -> Iterator[str]:
    """Yield what the table, and then the best fit, give cause to check."""
    yield from (note.text for note in story.forecast.notes if not note.family)
    if story.forecast.note(story.best.family, Code.MOSTLY_UNSEEN):
        yield f"Most of the best fit is an extrapolation. {unseen(story)}"
    if note := story.forecast.note(story.best.family, Code.NOT_SIMULATED):
        yield note.text


def headline(story: Story) -> Iterator[str]:
    """Yield the forecast that the user asked for: of whole plants, or else of a density."""
    return whole_plants(story) if story.has_runs else density(story)


def answers(story: Story) -> list[tuple[str, str]]:
    """Return a heading and a text for each further answer that this species has."""
    parts = {
        "How sure that is": doubts_of_the_runs(story),
        "The measured front": measured_front(story),
        "A large population after a long time": density(story) if story.has_runs else (),
        "Which stage matters": stages(story),
        "What to measure next": greatest_doubt(story),
        "What is taken for granted": assumptions(story),
    }
    return [(heading, text) for heading, part in parts.items() if (text := " ".join(part))]


def _with_the_kernel(story: Story) -> str:
    start, worse_by = f"With the {named(story.best)} kernel,", story.forecast.worse_by
    if np.isfinite(list(worse_by.values())).sum() < 2:
        return start
    is_closest = worse_by[story.best.family] == 0
    return f"{start} {'which fits best' if is_closest else 'the best fit that the data fix'},"


def density(story: Story) -> Iterator[str]:
    best, start = story.best, _with_the_kernel(story)
    if not story.has_stages and story.life["growth"] <= 1:
        yield "The population cannot grow: a plant must leave more than one offspring."
    elif note := story.forecast.note(best.family, Code.DECLINES):
        yield note.text
    elif story.forecast.note(best.family, Code.NOT_FIXED):
        yield from _unfixed(story)
    elif best.front == "none":
        yield best.note
    elif best.front == "accelerating":
        yield f"{start} the front accelerates. It has no finite speed."
        if math.isfinite(best.speed_low):
            yield f"But {percent(1 - best.share_accelerating)} of the resamples have one, and the"
            yield f"95 % interval starts at {number(best.speed_low)} {story.per_step}."
    elif math.isnan(best.speed):
        yield f"{start} the front is {best.front}. {best.note}"
    else:
        moves = "retreats" if best.front == "retreating" else f"is {best.front}, and advances"
        yield f"{start} the front {moves} by {number(abs(best.speed))} {story.per_step}."
        yield from _interval(story)


def _interval(story: Story) -> Iterator[str]:
    best = story.best
    if math.isnan(best.speed_low):
        return
    ends = f"is from {number(best.speed_low)} to {number(best.speed_high)}"
    if best.speed_high == math.inf:
        ends = f"starts at {number(best.speed_low)}, and has no upper end"
    signs = ", where a retreat counts as negative" if best.speed_low < 0 else ""
    yield f"The 95 % interval of its speed {ends}{signs}."
    if best.speed_low == 0:
        yield "It starts at 0, since some resamples keep all seeds at the source, or die out."
    if best.share_accelerating:
        yield f"In {percent(best.share_accelerating)} of the resamples it accelerates."


def _unfixed(story: Story) -> Iterator[str]:
    """The closest fit lies at the edge of its family, and each that gives a speed is ruled out."""
    rivals = [row for row in story.ruled_out if math.isfinite(row.speed)]
    closer = f"fits far better than the {named(*rivals)}, but gives" if rivals else "gives"
    yield f"The {named(story.best)} kernel {closer} no speed: the data do not fix it."
    yield unseen(story)
    if story.best.front == "accelerating":
        yield "Its tail is fat, so its front would accelerate."
    if rivals:
        yield f"Do not rely on the speed by the {named(*rivals)}, which the data rule out."
    if FAMILIES.keys() - story.row_of.keys():
        yield "To see whether the data fix another family, leave out `families`."


def whole_plants(story: Story) -> Iterator[str]:
    best, settings = story.best, story.life["individuals"]
    steps, founders = settings["steps"], settings["founders"]
    start = f"from {founders} founder{'s' * (founders > 1)}"
    yield _with_the_kernel(story)
    if best.extinction == 1:
        yield f"all {best.runs} runs of whole plants {start} die out within {steps} steps."
        return
    yield f"whole plants advance by {number(best.realised_speed)} {story.per_step}."
    yield f"After {steps} step{'s' * (steps > 1)} {start}, the foremost stands on average at"
    yield f"{number(steps * best.realised_speed)} {story.unit}, and in 95 % of the surviving runs"
    low, high = (number(steps * each) for each in (best.realised_low, best.realised_high))
    yield f"at {low} to {high} {story.unit}."
    dead = percent(best.extinction) if best.extinction else "none"
    yield f"Of {best.runs} runs, {dead} died out."


def doubts_of_the_runs(story: Story) -> Iterator[str]:
    best, settings = story.best, story.life["individuals"]
    if not story.has_runs or best.extinction == 1:
        return
    yield f"That range is of chance alone, at R = {number(story.life['growth'])},"
    yield f"a survival of {story.life['survival']:g} and a capacity of {settings['capacity']:g}."
    if best.front == "accelerating":
        yield "With so fat a tail it hangs strongly on each of these, and on seeds that go further"
        yield "than any that was measured. Try other values before you rely on it."
    speeds = [row.realised_speed for row in story.allowed]
    if np.isfinite(speeds).sum() > 1:
        yield f"The plausible kernels give a mean of {span(speeds)} {story.per_step}."
    if story.forecast.note(best.family, Code.UNSTEADY_MEAN):
        yield "A few runs with very far seeds sway the mean, so go by the range."


def stages(story: Story) -> Iterator[str]:
    if not story.has_stages:
        return
    matrix = (story.data.survival + story.data.fecundity + story.data.local).values
    rate = np.abs(np.linalg.eigvals(matrix)).max()
    yield f"A sparse population changes by the factor {number(rate)} in a step."
    row, elasticities = story.stage_elasticities()
    if row is None:
        yield "No plausible kernel gives a finite speed, so no stage can be named."
        return
    listed = elasticities[elasticities > 1e-9].head(LISTED_STAGES)
    if listed.empty:
        yield f"With the {named(row)} kernel the longest distance alone sets the speed."
        return
    first, *others = (f"{name} ({number(value, 2)})" for name, value in listed.items())
    yield f"With the {named(row)} kernel, the speed's elasticity is greatest to the stage {first}"
    yield f"and next to {joined(others)}." if others else "alone."
    cuts, speeds = story.data.cut.values, story.data.speed_after_cut.sel(family=row.family).values
    effects = [
        f"by {percent(1 - speed / row.speed)}" if speed > 0 else "to a halt" for speed in speeds
    ]
    yield f"Removing {joined([f'{100 * each:g}' for each in cuts])} % of the plants in the stage"
    yield f"{listed.index[0]} before each step slows the front {joined(effects)}."
