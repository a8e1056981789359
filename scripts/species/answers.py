"""The page's answers on whole plants, a measured front, stages, and what to measure next."""

import math
from collections.abc import Iterator

import numpy as np

from scripts.species.sentences import Story, listed, number, span
from scripts.species.shown import elasticities_family
from seedwave.species.fitting import MOSTLY_SEEN

# For each source of doubt, its name and what would lessen it.
SOURCES = {
    "family": (
        "the family of the kernel",
        "Search further out, since the far tail sets the families apart.",
    ),
    "sample": ("the sample", "Measure more seeds, or set more traps."),
    "growth": ("R", "Measure the offspring of sparse plants more closely."),
    "predation": ("θ", "Measure how many seeds are eaten in sparse stands."),
}
LISTED_ELASTICITIES = 3


def answers(story: Story) -> list[tuple[str, str]]:
    """Return a heading and a text for each answer that this species has."""
    parts = {
        "Whole plants": whole_plants(story),
        "The measured front": measured_front(story),
        "Which stage matters": stages(story),
        "What to measure next": greatest_doubt(story),
    }
    return [(heading, text) for heading, part in parts.items() if (text := " ".join(part))]


def warnings(story: Story) -> Iterator[str]:
    """Yield what the fits, and not the table itself, give cause to check."""
    best, data = story.best, story.data
    if best.share_seen < MOSTLY_SEEN:
        elsewhere = "before the first trap or beyond the last" if story.has_traps else "further out"
        yield (
            f"Only {number(100 * best.share_seen)} % of the best fit's seeds fall where they were "
            f"sought. The rest fall {elsewhere}, and are an extrapolation."
        )
    if "would be too large" in best.note:
        yield best.note
    if "census_time" in data:
        censuses = np.array([data.census_replicate, data.census_time])
        if np.unique(censuses, axis=1).size < censuses.size:
            yield "Censuses at one time are averaged. If they are replicates, name their `group`."


def whole_plants(story: Story) -> Iterator[str]:
    best, settings = story.best, story.life["individuals"]
    if not settings or math.isnan(best.extinction):
        return
    steps = settings["steps"]
    start = f"from {settings['founders']} founders"
    if best.extinction == 1:
        yield f"All {best.runs} runs {start} die out within {steps} steps."
        return
    yield f"After {steps} steps {start}, the foremost plant stands on average at"
    yield f"{number(steps * best.realised_speed)} {story.unit}, which is"
    yield f"{number(best.realised_speed)} {story.per_step}. In 95 % of the surviving runs it stands"
    low, high = (number(steps * each) for each in (best.realised_low, best.realised_high))
    yield f"from {low} to {high} {story.unit}."
    dead = f"{number(100 * best.extinction)} %" if best.extinction else "none"
    yield f"Of {best.runs} runs, {dead} died out."
    yield f"That range is of chance alone, at R = {number(story.life['growth'])},"
    yield f"a survival of {story.life['survival']:g} and a capacity of {settings['capacity']:g}."
    if best.front == "accelerating":
        yield "With so fat a tail it hangs strongly on each of these, and on seeds that go further"
        yield "than any that was measured. Try other values before you rely on it."
    reaches = steps * np.array([row.realised_speed for row in story.plausible])
    if np.isfinite(reaches).sum() > 1:
        yield f"The kernels that the data allow give a mean of {span(reaches)} {story.unit}."
    if "unsteady" in best.note:
        yield "A few runs with very far seeds sway the mean, so go by the range."


def measured_front(story: Story) -> Iterator[str]:
    best = story.best
    if "observed_speed" not in story.data:
        return
    speed, low, high = best.observed_speed, best.observed_low, best.observed_high
    yield f"It moved by {number(speed)} {story.per_step}"
    yield f"(95 % interval: {number(low)} to {number(high)})."
    if (
        high - low > abs(speed)
        and low < best.speed
        and high > getattr(best, "realised_speed", best.speed)
    ):
        yield "That is too uncertain to tell whether it agrees with the forecast."
    elif math.isfinite(getattr(best, "realised_speed", math.nan)):
        yield from _against_runs(story)
    elif best.front == "accelerating":
        yield "An accelerating forecast has no speed to hold against that."
        yield "Give `individuals` for one."
    elif math.isfinite(best.speed):
        ends = np.nan_to_num([best.speed_low, best.speed_high], nan=best.speed, posinf=math.inf)
        agrees = low <= ends[1] and high >= ends[0]
        yield f"That {'agrees' if agrees else 'does not agree'} with the forecast,"
        yield f"which is {_miss(best.speed, speed)}."
        yield "A young or a small population is usually slower than this long-time speed."
    if speed < 0 < best.speed:
        yield "If the plants spread towards smaller positions, change the positions' sign."


def _against_runs(story: Story) -> Iterator[str]:
    """One series is held against single runs, and a mean of replicates against their mean."""
    best, data = story.best, story.data
    low, high, mean = best.observed_low, best.observed_high, best.realised_speed
    is_one_series = "census_replicate" in data and not data.census_replicate.any()
    margin = 2 * np.nan_to_num(best.realised_speed_uncertainty)
    miss = _miss(mean, best.observed_speed)
    is_in_range = low <= best.realised_high and high >= best.realised_low
    if low - margin <= mean <= high + margin or (is_one_series and is_in_range):
        yield f"That agrees with the runs of whole plants, whose mean is {miss}."
    else:
        yield f"That does not agree with the mean of the runs of whole plants, which is {miss}."
        yield f"It lies {'within' if is_in_range else 'outside'} the range of single runs."
    if math.isfinite(best.speed):
        yield f"The long-time speed of a density is {_miss(best.speed, best.observed_speed)}."
    if "census_time" in data:
        duration, steps = np.ptp(data.census_time.values), story.life["individuals"]["steps"]
        if not steps / 1.5 <= duration <= 1.5 * steps:
            yield f"But the censuses span {number(duration)} steps, and the runs {steps}."


def _miss(forecast: float, measured: float) -> str:
    if forecast <= 0 or measured <= 0:
        return number(forecast)
    side = "faster" if forecast > measured else "slower"
    return f"{100 * abs(forecast / measured - 1):.0f} % {side}"


def stages(story: Story) -> Iterator[str]:
    if not story.has_stages:
        return
    matrix = (story.data.survival + story.data.fecundity).values
    rate = np.abs(np.linalg.eigvals(matrix)).max()
    yield f"A sparse population changes by the factor {number(rate)} in a step."
    known = story.data.elasticity.dropna("family")
    if not known.size:
        yield "No kernel gives a finite speed, so there are no elasticities."
        return
    family = elasticities_family(story.data)
    entries = known.sel(family=family).to_series().nlargest(LISTED_ELASTICITIES)
    words = [f"from {old} to {new} ({value:.2g})" for (new, old), value in entries.items() if value]
    yield f"With the {listed([family])} kernel, the speed's greatest elasticities are those to the"
    yield f"passages {'; '.join(words)}."
    yield f"Cutting the first by 10 % would slow the front by about {10 * entries.iloc[0]:.2g} %."


def greatest_doubt(story: Story) -> Iterator[str]:
    best = story.best
    if math.isnan(best.speed):
        return
    if best.front == "accelerating":
        if story.is_fitted:
            yield f"The forecast hangs most on {SOURCES['family'][0]},"
            yield "whose far tail nobody has seen."
            yield SOURCES["family"][1]
        if not (story.life["individuals"] or story.has_stages):
            yield "For a finite forecast over some years, give `individuals`."
        return
    speeds = [row.speed for row in story.plausible if not math.isnan(row.speed)]
    widths = {
        "family": max(speeds) - min(speeds) if len(speeds) > 1 else math.nan,
        "sample": getattr(best, "span_by_sample", best.speed_high - best.speed_low),
        "growth": getattr(best, "span_by_growth", math.nan),
        "predation": getattr(best, "span_by_predation", math.nan),
    }
    known = sorted((key for key in widths if widths[key] > 0), key=lambda key: -widths[key])
    if not known:
        return
    name, advice = SOURCES[known[0]]
    yield f"The forecast hangs most on {name}. {advice}"
    sizes = [f"{number(widths[key])} by {SOURCES[key][0]}" for key in known]
    yield f"Each doubt alone leaves the speed a range of this width, in {story.per_step}:"
    yield f"{'; '.join(sizes)}."
    if math.inf in widths.values():
        yield "∞ means that the data set no upper limit."
    if not story.has_stages and math.isnan(widths["growth"]):
        yield "R is taken as exact. To weigh its error too, give `growth` as {low: …, high: …}."
