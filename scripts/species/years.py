"""What good and bad years cost, against a run of mean years."""

import math
from collections.abc import Iterator

from scripts.species.story import Story, factor, number, percent


def cost_of_the_years(story: Story) -> Iterator[str]:
    if not story.has_years:
        return
    best = story.best
    yield "In the long run, a sparse population changes by the factor"
    yield f"{factor(best.growth_factor)} in a step. The mean year has the mean of your years'"
    yield "matrices." if story.has_stages else "R."
    yield f"If every year were like that, the factor would be {factor(best.steady_growth_factor)}."
    if best.growth_factor <= 1 < best.steady_growth_factor:
        yield "So it is the variation alone that makes it decline."
    if math.isfinite(best.speed_mean_year):
        yield f"The {story.speed_name} would be {number(best.speed_mean_year)} {story.per_step}"
        yield _cost(best.speed, best.speed_mean_year, best.speed_uncertainty)
    runs, steady = story.runs(), story.runs("steady_")
    if story.has_runs and math.isfinite(steady.speed):
        crowding = f"If {story.crowdings[0].clause}, whole" if story.crowdings[1:] else "Whole"
        yield f"{crowding} plants would advance by {number(steady.speed)} {story.per_step}"
        yield _cost(runs.speed, steady.speed, 2 * math.hypot(runs.error, steady.error))
        if runs.extinction > steady.extinction + 0.01:
            dead = percent(steady.extinction) if steady.extinction else "none"
            yield f"Of their runs, {dead} would die out, in place of {percent(runs.extinction)}."
    yield "To compare with good years alone, forecast those as a species of their own."


def _cost(varying: float, steady: float, error: float) -> str:
    """End a sentence on the speed in the mean year."""
    if not (steady > 0 and varying >= 0):
        return "in mean years."
    if abs(steady - varying) <= error:
        return "in mean years, which is the same within the calculation's error."
    if varying > steady:
        return f"in mean years, so those that survive gain {percent(varying / steady - 1)}."
    return f"in mean years, so the variation costs {percent(1 - varying / steady)} of that speed."
