"""The top of a species' page: what to check, the forecast, and what follows from it."""

import math
from collections.abc import Iterator

from scripts.species.measured_front import measured_front
from scripts.species.next_steps import assumptions, greatest_doubt, unseen
from scripts.species.story import Story, factor, joined, named, number, percent
from scripts.species.whole_plants import by_crowding, doubts_of_the_runs, whole_plants, widest_gap
from scripts.species.years import cost_of_the_years
from seedwave.kernels.families import FAMILIES
from seedwave.species.notes import Code

LISTED_STAGES = 3
# Below this factor of growth in a step, the speed hangs on little else.
BARELY_GROWING = 1.02


def checks(story: Story) -> Iterator[str]:
    """Yield what the table, and then the best fit, give cause to check."""
    yield from (note.text for note in story.forecast.notes if not note.family)
    if story.forecast.note(story.best.family, Code.MOSTLY_UNSEEN):
        yield f"Most of the best fit is an extrapolation. {unseen(story)}"
    if note := story.forecast.note(story.best.family, Code.NOT_SIMULATED):
        yield note.text
    change = f"A sparse population changes by the factor {factor(story.growth_factor)} in a step."
    if story.has_runs and story.growth_factor <= 1:
        yield f"{change} So it dies out in the long run, however far its first seeds get."
    elif 1 < story.growth_factor < BARELY_GROWING:
        yield (
            f"{change} That is so little that a small error in its survival or its offspring would "
            "stop the front, or make it far faster. Measure those first."
        )


def headline(story: Story) -> Iterator[str]:
    """Yield the forecast that the user asked for: of whole plants, or else of a density."""
    return whole_plants(story) if story.has_runs else density(story)


def answers(story: Story) -> list[tuple[str, str]]:
    """Return a heading and a text for each further answer that this species has."""
    land = ", in good land throughout" if story.has_habitat else ""
    parts = {
        "Where it will be": by_crowding(story),
        "The widest gap": widest_gap(story),
        "How sure that is": doubts_of_the_runs(story),
        "The measured front": measured_front(story),
        f"A large population after a long time{land}": density(story) if story.has_runs else (),
        "Good and bad years": cost_of_the_years(story),
        "Which stage matters": stages(story),
        "What to measure next": greatest_doubt(story),
        "What is taken for granted": assumptions(story),
    }
    return [(heading, text) for heading, part in parts.items() if (text := " ".join(part))]


def density(story: Story) -> Iterator[str]:
    best, start = story.best, story.with_the_kernel()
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
    elif story.is_signed:
        yield f"{start} the edge on the positive side {_of_an_edge(story, best.speed)}."
        yield from _interval(story)
        yield f"The edge on the negative side {_of_an_edge(story, best.speed_back)}."
    else:
        moves = "retreats" if best.front == "retreating" else f"is {best.front}, and advances"
        yield f"{start} the front {moves} by {number(abs(best.speed))} {story.per_step}."
        yield from _interval(story)


def _of_an_edge(story: Story, speed: float) -> str:
    if not speed:
        return "stands still"
    moves = "advances" if speed > 0 else "is washed away: it falls back"
    return f"{moves} by {number(abs(speed))} {story.per_step}"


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


def stages(story: Story) -> Iterator[str]:
    if not story.has_stages:
        return
    if not story.has_years:
        yield f"A sparse population changes by the factor {factor(story.growth_factor)} in a step."
    row, elasticities = story.stage_elasticities()
    if row is None:
        yield "There is no finite long-time speed above 0, so no stage can be named."
        return
    listed = elasticities[elasticities > 1e-9].head(LISTED_STAGES)
    if listed.empty:
        yield f"With the {named(row)} kernel the longest distance alone sets the speed."
        return
    first, *others = (f"{name} ({number(value, 2)})" for name, value in listed.items())
    start = f"With the {named(row)} kernel, the" if story.is_fitted else "The"
    yield f"{start} {story.speed_name}'s elasticity is greatest to the stage {first}"
    yield f"and next to {joined(others)}." if others else "alone."
    cuts, speeds = story.data.cut.values, story.data.speed_after_cut.sel(family=row.family).values
    slowed = speeds > 0
    start = f"% of the plants in the stage {listed.index[0]} before each step"
    if slowed.any():
        effects = [f"by {percent(1 - speed / row.speed)}" for speed in speeds[slowed]]
        yield f"Removing {joined([f'{100 * each:g}' for each in cuts[slowed]])} {start}"
        yield f"slows the front {joined(effects)}."
    if not slowed.all():
        yield f"Removing {100 * cuts[~slowed][0]:g} {'%' if slowed.any() else start}"
        yield "is enough to halt it."
