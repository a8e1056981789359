"""Says in whole sentences what the search over a paper's open values and readings has found."""

from collections.abc import Callable

from seedwave.paper.section import OPEN_VALUE, READING
from seedwave.review.changes import as_words, listed, value_in_words
from seedwave.review.verdicts import CORRECTED
from seedwave.review.versions import Conflict, Effect, Versions
from seedwave.review.wording import counted


def chosen_values(versions: Versions) -> str:
    """Name the values that we took for what the paper leaves open, if its claims read any."""
    read = {key for keys in versions.reads.values() for key in keys}
    settings = [each for key, each in versions.settings.items() if key in read]
    ours = [
        value_in_words(each, each.value)
        for each in settings
        if each.kind == OPEN_VALUE or (each.kind == READING and each.value in dict(each.words))
    ]
    return f"Where the text is silent we took {listed(ours)}." if ours else ""


def best_setting(versions: Versions) -> str:
    """Say how many settings of the printed model were tried, and at which most claims hold."""
    total, ours, best = len(versions.reads), len(versions.ours.holding), versions.printed[0]
    if len(versions.printed) == 1:
        return "No claim rests on a value that the paper leaves open."
    tried = f"We tried {len(versions.printed)} settings of the open values."
    if not any(each.lost for each in versions.printed):
        unsure = sum(len(each.holding) < total for each in versions.printed)
        doubt = f" At {unsure} of them our error bars leave some undecided." if unsure else ""
        return f"{tried} None of the {total} claims that can be judged fails at any.{doubt}"
    verdicts = {versions.trial(claim, {})["verdict"] for claim in versions.reads}
    hold = "hold, as printed or corrected," if CORRECTED in verdicts else "hold"
    at_ours = f"Of the {total} claims that can be judged, {ours} {hold} at ours"
    if not best.changes:
        return f"{tried} {at_ours}, and no more at any other."
    there = as_words(best.changes, versions.settings)
    if len(best.holding) == ours:
        return f"{tried} {at_ours}. As many hold, and fewer fail, with {there}."
    return f"{tried} {at_ours}. The most at one setting is {len(best.holding)}, with {there}."


def best_version(versions: Versions) -> str:
    """Say which version is the best, if it takes another reading to reach it."""
    best = versions.ranked[0]
    if len(best.holding) == len(versions.printed[0].holding):
        return ""
    there = as_words(best.changes, versions.settings)
    if (setting := versions.printed[0].changes) and setting.items() < best.changes.items():
        readings = {k: v for k, v in best.changes.items() if k not in setting}
        there = f"that setting and {as_words(readings, versions.settings)}"
    return f"If other readings are allowed too, the most is {len(best.holding)}, with {there}."


def conflict(group: Conflict) -> str:
    """Say that some claims never hold together. The caller names the claims."""
    most = "only one holds" if group.most == 1 else f"at most {group.most} hold"
    return f"each hold at some setting, but {most} at any one"


def effect(reading: Effect, places: Callable[[list[str]], str] = lambda _: "") -> str:
    """Say how many claims a reading mends and breaks, as in "mends 3 claims and breaks 1".

    `places` gives the words that follow each number, from the ids of those claims.
    """
    mends, breaks = reading.mends, reading.breaks
    if not (mends or breaks):
        return "changes no verdict"
    mended = counted(len(mends), "claim") + places(mends) if mends else "no claim"
    broken = f"{len(breaks)}{places(breaks)}" if breaks else "none"
    return f"mends {mended} and breaks {broken}"
