"""Holds a measured front against the forecast, in words."""

import math
from collections.abc import Iterator

import numpy as np

from scripts.species.story import Crowding, Story, number, percent


def measured_front(story: Story) -> Iterator[str]:
    best = story.best
    if "observed_speed" not in story.data:
        return
    speed, low, high = best.observed_speed, best.observed_low, best.observed_high
    forecast = best.realised_speed if story.has_runs else best.speed
    yield f"It moved by {number(speed)} {story.per_step}"
    yield f"(95 % interval: {number(low)} to {number(high)})."
    if high - low > abs(speed) and low < forecast < high:
        yield "That is too uncertain to tell whether it agrees with the forecast."
    elif story.has_runs:
        for each in story.crowdings:
            yield from _against_runs(story, each)
        yield from _durations(story)
    elif math.isfinite(forecast):
        yield from _against_density(story)
    elif forecast == math.inf:
        yield "An accelerating forecast has no speed to hold against that."
        if not story.life["individuals"]:
            yield "Give `individuals` for one."
    if speed < 0 < forecast:
        yield "If the plants spread towards smaller positions, change the positions' sign."


def _against_density(story: Story) -> Iterator[str]:
    best = story.best
    least, most = np.nan_to_num([best.speed_low, best.speed_high], nan=best.speed, posinf=math.inf)
    miss = _miss(best.speed, best.observed_speed)
    if best.observed_high < least or best.observed_low > most:
        yield f"That does not agree with the forecast, which is {miss}."
    elif most == math.inf and best.observed_low > best.speed:
        yield f"The forecast is {miss}, but has no upper end, so it cannot be ruled out."
    else:
        yield f"That agrees with the forecast within their errors. The forecast is {miss}."
    if best.observed_speed < best.speed:
        yield "A young or a small population is usually slower than this long-time speed."


def _against_runs(story: Story, crowding: Crowding) -> Iterator[str]:
    """One series is held against single runs, and a mean of replicates against their mean."""
    best, data, runs = story.best, story.data, story.runs(crowding.prefix)
    if math.isnan(runs.speed):
        return
    low, high = best.observed_low, best.observed_high
    is_one_series = "census_replicate" in data and not data.census_replicate.any()
    margin = 2 * np.nan_to_num(runs.error)
    meets_range = low <= runs.high and high >= runs.low
    agrees = low - margin <= runs.speed <= high + margin or (is_one_series and meets_range)
    start = f"If {crowding.clause}, that" if len(story.crowdings) > 1 else "That"
    verdict = "agrees, within its error, with" if agrees else "does not agree with"
    yield f"{start} {verdict} the forecast for whole plants, {number(runs.speed)},"
    yield f"which is {_miss(runs.speed, best.observed_speed)}."
    is_within = runs.low <= best.observed_speed <= runs.high
    yield f"The measured speed lies {'within' if is_within else 'outside'} the range of single"
    yield f"runs, which is {number(runs.low)} to {number(runs.high)}."


def _durations(story: Story) -> Iterator[str]:
    if "census_time" in (data := story.data):
        times = data.census_time.to_series().groupby(data.census_replicate.values)
        duration, steps = (times.max() - times.min()).max(), story.life["individuals"]["steps"]
        if not steps / 1.5 <= duration <= 1.5 * steps:
            yield f"But the censuses span {number(duration)} steps, and the runs {steps}."


def _miss(forecast: float, measured: float) -> str:
    if forecast <= 0 or measured <= 0:
        return number(forecast)
    if abs(excess := forecast / measured - 1) < 0.005:
        return "the same to within 0.5 %"
    return f"{percent(round(abs(excess), 2))} {'faster' if excess > 0 else 'slower'}"
