"""What a forecast hangs on, in words that are made from its numbers."""

import math
from collections.abc import Iterator

import numpy as np
from scipy.special import betainc

from scripts.species.story import Story, named, number, percent, span
from seedwave.arrays import Array
from seedwave.species.notes import Code

# A fit's tail is too thin if it gives the farthest seeds, up to that many, less than this chance.
FARTHEST, UNLIKELY = 50, 0.01
FEW_DISTANCES = 100


def sentences(story: Story) -> list[str]:
    parts = _families, _empirical, _tail, _sampling, _predation, _limits, _descent
    return [text for part in parts if (text := " ".join(part(story)))]


def _families(story: Story) -> Iterator[str]:
    best, allowed = story.best, story.allowed
    if not story.is_fitted:
        is_certain = math.isnan(best.speed_low)
        lack = "there is no interval" if is_certain else "the interval leaves out its error"
        yield f"The kernel was given and not fitted, so {lack}."
        return
    for standing, verb in ("ruled out", "rule out"), ("not fixed", "do not fix"):
        if rows := [row for row in story.rows if story.standing(row.family) == standing]:
            yield f"The data {verb} the {named(*rows)} kernel{'s' * (len(rows) > 1)}."
    if story.ruled_out and "group" in story.data and not story.has_traps:
        yield "That takes the seeds as independent, so with groups it is less sure than it looks."
    if len(allowed) < 2:
        return
    yield f"Plausible are the {named(*allowed)}."
    if runaway := [row for row in allowed if row.front == "accelerating"]:
        yield f"The front accelerates under {len(runaway)} of these {len(allowed)}:"
        yield f"{named(*runaway)}."
    finite = sorted((row for row in allowed if math.isfinite(row.speed)), key=lambda row: row.speed)
    if len(finite) > 1 and (spread := finite[-1].speed - finite[0].speed):
        slowest, fastest = (f"{number(r.speed)} ({named(r)})" for r in (finite[0], finite[-1]))
        yield f"{'The others' if runaway else 'They'} give from {slowest} to {fastest}"
        yield f"{story.per_step}."
        if spread > best.speed_high - best.speed_low:
            yield "That is wider than the best fit's interval, which takes its family for granted."


def _empirical(story: Story) -> Iterator[str]:
    if not (row := story.row_of.get("empirical")) or not math.isfinite(row.speed):
        return
    if row is not story.best:
        yield f"The distances as they were measured give {number(row.speed)} {story.per_step}."
    if story.forecast.note(row.family, Code.NO_UPPER_END):
        yield "The longest distance sets the empirical speed, and no resample has a longer one."
        yield "So its interval has no upper end: the true front may well be faster."


def _sampling(story: Story) -> Iterator[str]:
    if story.has_traps and (scatter := story.forecast.scatter) > 2 and scatter < math.inf:
        yield f"The counts vary {number(scatter)} times as much as chance alone would make them."
        yield "So the intervals come from resampling the traps, and ΔAIC is divided by that factor."
    if not story.is_fitted or story.has_traps or math.isnan(story.best.speed_low):
        return
    distances, count = story.seeds_beyond()[0], story.moved_seeds()
    if count < FEW_DISTANCES:
        yield f"{count:.0f} distances above zero are few, and tend to miss the tail."
        yield "So the true speed lies above an interval more often than below it."
    if 3 * distances.size < count and not (story.is_binned or "group" in story.data):
        values = f"have just {distances.size} different values"
        values = values if distances.size > 1 else "are all the same"
        yield f"The {count:.0f} distances above zero {values}."
        yield "That may be rounding. But if seeds travelled together, as to one cache,"
        yield "they are not independent, and the intervals are too narrow."


def _tail(story: Story) -> Iterator[str]:
    best = story.best
    if not story.is_fitted or story.has_traps or story.standing(best.family) != "best fit":
        return
    far, found = (each[::-1] for each in story.seeds_beyond())
    if not far.size:
        return
    fitted = story.data.tail_distance.sel(family=best.family)
    shares = np.exp(np.interp(np.log(far), np.log(fitted), np.log(fitted.exceeding)))
    longest = "last bin starts at" if story.is_binned else "longest distance is"
    yield f"The {longest} {far[0]:g} {story.unit}."
    rarity = number(round(1 / shares[0])) if shares[0] > 1e-6 else "over a million"
    yield f"The best fit sends one moving seed in {rarity} further than that."
    if "searched" in story.data.attrs:
        yield f"It puts {percent(best.share_beyond)} beyond the searched radius."
    else:
        yield from _thin_tail(story, far, found, shares)


def _thin_tail(story: Story, far: Array, found: Array, shares: Array) -> Iterator[str]:
    """`found` counts the seeds that got at least as `far`, and `shares` is what the fit expects."""
    total = story.moved_seeds()
    tested = max(int((found <= 1 + min(total // 10, FARTHEST)).sum()), 1)
    # The binomial chance of so many or more. scipy.stats would take half a second to import.
    chances = betainc(found, total - found + 1, shares)[:tested]
    if chances[worst := chances.argmin()] * tested < UNLIKELY:
        # Seeds that travel together are no independent trials.
        verb = "may be" if "group" in story.data else "is"
        yield f"But its tail {verb} too thin for these data: {found[worst]:.0f} seeds got as far as"
        yield f"{far[worst]:g} {story.unit}, where it expects {number(total * shares[worst], 2)}."
        if "group" in story.data:
            yield "They may have travelled together."
        if "empirical" in story.row_of:
            yield "So weigh the empirical kernel's interval too."


def _predation(story: Story) -> Iterator[str]:
    if "speed_by_factor" not in story.data or story.life["growth"] <= 1:
        return
    half, twice = story.data.speed_by_factor.sel(family=story.best.family, factor=[0.5, 2]).values
    if math.isfinite(half):
        yield f"At half of your θ the {story.speed_name} would be {number(half)} {story.per_step}."
    if math.isfinite(twice):
        yield f"At twice your θ it would be {number(twice)}."
    families = [row.family for row in story.allowed]
    speeds = story.data.speed_by_factor.sel(factor=0, family=families).values
    start, count = "Without predation the front would", int(np.isinf(speeds).sum())
    if count and not np.isfinite(speeds).any():
        yield f"{start} accelerate."
    elif count:
        yield f"{start} accelerate under {count} of the plausible kernels,"
        yield f"and advance by {span(speeds)} {story.per_step} under the others."
    elif np.isfinite(speeds).any():
        yield f"{start} advance by {span(speeds)} {story.per_step}."


def _limits(story: Story) -> Iterator[str]:
    if "predation_stops" not in story.data or story.life["growth"] <= 1:
        return
    own = story.data.sel(scenario="masting" if story.life["masting"] else "steady")
    stops, kills = float(own.predation_stops), float(own.predation_kills)
    if math.isfinite(stops):
        yield f"The front stops advancing at θ = {number(stops)},"
        yield f"and the population dies out from θ = {number(kills)}, whatever the family."
    else:
        yield "Predation cannot stop the front, as one crop in each cycle meets no predators."


def _descent(story: Story) -> Iterator[str]:
    best = story.best
    if best.front == "pulled":
        yield "A pulled front descends from its few foremost plants, so the core's share is 0."
    elif best.front == "pushed" and math.isfinite(best.core_share):
        yield f"Of the later front, {percent(best.core_share)} descends from the plants"
        yield "behind its midpoint."
        if len(story.allowed) > 1:
            shares = np.rint([100 * row.core_share for row in story.allowed])
            yield f"The plausible kernels give {span(shares)} %."
    if math.isfinite(best.founding_width):
        yield f"A long, dense strip must be {number(best.founding_width)} {story.unit} wide"
        yield "to spread, and a round patch wider."
