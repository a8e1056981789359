"""Says what the search over a paper's open values and readings has found, in words and tables."""

from collections.abc import Mapping
from typing import NamedTuple

from seedwave.paper.section import OPEN_VALUE, READING, Setting
from seedwave.review.captions import spelled
from seedwave.review.changes import Changes, as_words
from seedwave.review.verdicts import CORRECTED
from seedwave.review.versions import Conflict, Effect, Version, Versions
from seedwave.review.wording import counted


class Column(NamedTuple):
    """A version that is worth showing, and why."""

    title: str
    version: Version


def answer(versions: Versions, unjudged: int = 0) -> str:
    """Say whether all claims hold in one version: as printed, and under the best reading.

    `unjudged` is the number of claims that take no part, since a word decides them.
    """
    sentences = [f"As printed, {_outcome(versions, {})}."]
    if reading := best_reading(versions):
        words = as_words(reading, versions.settings)
        sentences.append(f"With {words}, {_outcome(versions, reading)}.")
    elif versions.readings and versions.printed[0].lost:
        sentences.append("No other reading that we tried does better.")
    if unjudged:
        left_out = counted(unjudged, "claim that hangs on its", "claims that hang on their")
        sentences.append(f"This leaves out {left_out} wording.")
    return " ".join(sentences)


def all_readings(versions: Versions) -> list[Changes]:
    """List each reading by itself, and then several together if no single one does as well."""
    single, best = [each.changes for each in versions.readings], versions.ranked[0]
    alone = max(len(versions.under(each)[0].holding) for each in [{}, *single])
    return single + [versions.readings_in(best.changes)] * (len(best.holding) > alone)


def best_reading(versions: Versions) -> Changes:
    """Return the reading under which most claims can hold, if that is more than as printed."""
    return max([{}, *all_readings(versions)], key=lambda r: len(versions.under(r)[0].holding))


def columns(versions: Versions, readings: list[Changes]) -> list[Column]:
    """Return our version, the best as printed, and the best under each of these readings."""
    ours, best = versions.ours, versions.printed[0]
    shown = [Column("Our values", ours), Column("Best as printed", best)]
    if best == ours:
        shown = [Column("Our values (no others do better)", ours)]
    return shown + [
        Column(f"Best with {as_words(each, versions.settings)}", versions.under(each)[0])
        for each in readings
    ]


def values_of(shown: list[Column], versions: Versions) -> dict[str, list[str]]:
    """Return a row for each value that the text leaves open, with a cell for each column."""
    read = {key for keys in versions.reads.values() for key in keys}
    return {
        _label(each): [_cell(each, column.version.changes) for column in shown]
        for key, each in versions.settings.items()
        # A reading has words for its default where the text prints none of its values.
        if key in read
        and (each.kind == OPEN_VALUE or (each.kind == READING and each.value in dict(each.words)))
    }


def conflict(group: Conflict) -> str:
    """Say that some claims never hold together. The caller names the claims."""
    most = "only one holds" if group.most == 1 else f"at most {group.most} hold"
    return f"each hold at some setting, but {most} at any one"


def effect(reading: Effect) -> str:
    """Say how many claims a reading mends and breaks, as in "mends 3 claims and breaks 1"."""
    mends, breaks = len(reading.mends), len(reading.breaks)
    if not (mends or breaks):
        return "changes no verdict"
    return f"mends {counted(mends, 'claim') if mends else 'no claim'} and breaks {breaks or 'none'}"


def _outcome(versions: Versions, reading: Changes) -> str:
    """Say yes or no for the settings under one reading."""
    settings, total = versions.under(reading), len(versions.reads)
    best = settings[0]
    mended = sum(versions.trial(c, best.changes)["verdict"] == CORRECTED for c in best.holding)
    corrected = f", {mended} of them once corrected" if mended else ""

    def where(count: int) -> str:
        share = "each" if count == len(settings) else count
        guesses = f", for {share} of our {len(settings)} guesses at what the text leaves open"
        return guesses if len(settings) > 1 else ""

    if whole := sum(len(each.holding) == total for each in settings):
        hold = counted(total, "claim holds", "claims hold")
        return f"yes: {'all' if total > 1 else 'its'} {hold}{corrected}{where(whole)}"
    if unrefuted := sum(not each.lost for each in settings):
        return f"perhaps: no claim fails{where(unrefuted)}, but our error bars leave some undecided"
    return f"no: at best {len(best.holding)} of {counted(total, 'claim')} hold{corrected}"


def _label(setting: Setting) -> str:
    """Name a key by its meaning. Brackets hold a number's symbol, but a name's spellings."""
    meaning = setting.meaning.removeprefix("the ")
    return meaning.partition(" (")[0] if isinstance(setting.value, str) else meaning


def _cell(setting: Setting, changes: Mapping[str, object]) -> str:
    value = changes.get(setting.key, setting.value)
    is_name = isinstance(value, str | bool)
    return dict(setting.words).get(value, spelled(value)) if is_name else spelled(value)
