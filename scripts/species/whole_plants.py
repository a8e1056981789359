"""What the runs of whole plants say: where the front will be, and whether it crosses a gap."""

from collections.abc import Iterator

import numpy as np

from scripts.species.story import Crowding, Runs, Story, number, percent, span
from seedwave.review.wording import counted
from seedwave.species.notes import Code

# The headline names a share of extinctions from this one on.
OFTEN = 0.05
TOO_LARGE = "the runs could not be made, since they would be too large or stand still."


def whole_plants(story: Story) -> Iterator[str]:
    yield story.with_the_kernel()
    side = " on the positive side" if story.is_signed else ""
    if story.crowdings[1:] or story.runs().extinction < 1:
        yield f"over {counted(story.life['individuals']['steps'], 'step')},"
    if len(story.crowdings) > 1:
        for subject, each in zip((f"whole plants{side}", "They"), story.crowdings, strict=True):
            dead = story.runs(each.prefix).extinction
            unless = f", but die out in {percent(dead)} of the runs" if OFTEN <= dead < 1 else ""
            yield f"{subject} {_motion(story, each)} if {each.clause}{unless}."
    elif story.runs().extinction == 1:
        yield _reach(story, story.runs())
    else:
        yield f"whole plants{side} {_motion(story, story.crowdings[0])}."
        reach = _reach(story, story.runs())
        yield reach[0].upper() + reach[1:]


def by_crowding(story: Story) -> Iterator[str]:
    """Yield the reach by each kind of crowding, if the user has not said which holds."""
    if not story.has_runs or len(story.crowdings) < 2:
        return
    for each in story.crowdings:
        yield f"If {each.clause}, {_reach(story, story.runs(each.prefix))}"
    yield "Say which holds with `crowding: seeds` or `crowding: seedlings` under `individuals`."
    yield f"Until then, `{story.data.attrs['species']}.csv` has the first."


def _motion(story: Story, crowding: Crowding) -> str:
    runs = story.runs(crowding.prefix)
    if not runs.number or runs.extinction == 1:
        return "die out" if runs.number else "have no forecast"
    verb = "advance" if runs.speed >= 0 else "fall back"
    return f"{verb} by {number(abs(runs.speed))} {story.per_step}"


def _reach(story: Story, runs: Runs) -> str:
    settings, unit = story.life["individuals"], story.unit
    steps, founders = settings["steps"], counted(settings["founders"], "founder")
    if story.has_stages:
        founders += f" in the stage {story.data.from_stage.values[-1]}"
    if not runs.number:
        return TOO_LARGE
    if runs.extinction == 1:
        return (
            f"all {runs.number} runs of whole plants from {founders} die out within "
            f"{counted(steps, 'step')}."
        )
    mean, low, high = (number(steps * each) for each in (runs.speed, runs.low, runs.high))
    return (
        f"after {counted(steps, 'step')} from {founders}, the foremost stands on average at {mean} "
        f"{unit}, and in 95 % of the surviving runs at {low} to {high} {unit}. Of {runs.number} "
        f"runs, {percent(runs.extinction) if runs.extinction else 'none'} died out."
    )


def doubts_of_the_runs(story: Story) -> Iterator[str]:
    best, life = story.best, story.life
    if not story.has_runs or all(story.runs(c.prefix).extinction == 1 for c in story.crowdings):
        return
    chance = "chance and the order of the years" if story.has_years else "chance"
    given = "your matrices" if story.has_stages else f"a survival of {life['survival']:g}"
    if not story.has_stages:
        given = f"{'your years' if story.has_years else 'R = ' + number(life['growth'])}, {given}"
    yield f"The range of the runs is of {chance} alone, with {given} and a capacity of"
    yield f"{life['individuals']['capacity']:g}."
    if best.front == "accelerating":
        yield "With so fat a tail it hangs strongly on each of these, and on seeds that go further"
        yield "than any that was measured. Try other values before you rely on it."
    for each in story.crowdings:
        speeds = [story.runs(each.prefix, row).speed for row in story.allowed]
        if np.isfinite(speeds).sum() > 1:
            start = _under(story, each, "the")
            yield f"{start} plausible kernels give a mean of {span(speeds)} {story.per_step}."
    if story.runs().speed > 1.1 * best.speed > 0:
        yield "Whole plants are here faster than the long-time speed, since the founders' own seeds"
        yield "give them a head start. Over more steps their speed falls, so go by the distance."
    if story.forecast.note(best.family, Code.UNSTEADY_MEAN):
        yield "A few runs with very far seeds sway the mean, so go by the range."


def widest_gap(story: Story) -> Iterator[str]:
    if not (story.has_runs and (gap := story.gap)):
        return
    settings, unit = story.life["individuals"], story.unit
    start, width = (number(settings["cell"] * each, 4) for each in (gap.start - 0.5, gap.width))
    land = f"a seed establishes with the chance {gap.chance:g}" if gap.chance else "no seed grows"
    yield f"In the poorest land {land}. Its widest stretch is {width} {unit} wide"
    yield f"({counted(gap.width, 'cell')}), and is first met {start} {unit} from the founders."
    for each in story.crowdings:
        yield from _crossing(story, each)
    yield "The runs follow one row of cells. Along a wider front, or in more steps, more seeds try,"
    yield "and the chance is higher. It also rests on the kernel's far tail, which is the part that"
    yield "is known least."
    if story.best.family == "empirical":
        yield "The empirical kernel has no seed that goes further than the longest measured one."


def _crossing(story: Story, crowding: Crowding) -> Iterator[str]:
    runs = story.runs(crowding.prefix)
    within = f"within {counted(story.life['individuals']['steps'], 'step')}"
    if not runs.number:
        yield f"If {crowding.clause}, {TOO_LARGE}"
        return
    if not runs.gap_reached:
        yield f"{_under(story, crowding, 'no')} run gets as far as the gap {within}, so they do not"
        yield "tell whether it would hold later."
        return
    start = f"{_under(story, crowding, 'the')} chance that any plant grows beyond it {within} is"
    if runs.gap_crossed:
        yield f"{start} {percent(runs.gap_crossed)}."
    else:  # the one-sided 95 % bound of a chance that was never seen
        bound = number(100 * (1 - 0.05 ** (1 / runs.number)), 2)
        yield f"{start} below {bound} %: none of {runs.number} runs has one."
    if runs.gap_reached < 0.995:
        yield f"In {percent(runs.gap_reached)} of the runs a plant gets at least to its edge."
    if not crowding.prefix and (gapless := story.runs("gapless_")).number:
        far = percent(gapless.gap_crossed) if gapless.gap_crossed else "none"
        yield f"If the poorest land were as good as the best, {far} of the runs would get"
        yield "beyond it."
    chances = [story.runs(crowding.prefix, row).gap_crossed for row in story.allowed]
    if np.isfinite(chances).sum() > 1 and np.nanmin(chances) < np.nanmax(chances):
        least, most = (percent(each(chances)) for each in (np.nanmin, np.nanmax))
        yield f"The plausible kernels give from {least} to {most}."


def _under(story: Story, crowding: Crowding, word: str) -> str:
    """Begin a sentence with this word, and name the crowding first if there are two."""
    return f"If {crowding.clause}, {word}" if len(story.crowdings) > 1 else word.capitalize()
