"""Numbers, measures and criteria in words, for readers who do not know the code."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from seedwave.jobs.result_tables import plus_minus
from seedwave.paper.section import Setting
from seedwave.review.captions import spelled
from seedwave.review.changes import listed
from seedwave.review.claims import Check
from seedwave.review.findings import VERBS
from seedwave.review.verdicts import CATEGORIES, LEAST_TREND, criterion

UNITS = {"1": "", "m-1": "m⁻¹"}
JOINS = {"-": "less", "/": "divided by"}
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def typeset(numbers: str) -> str:
    """Rewrite numbers for print, so that -2e-05 becomes −2 × 10⁻⁵."""

    def power(match: re.Match[str]) -> str:
        return f" × 10{str(int(match[1])).translate(RAISED)}"

    numbers = re.sub(r"(?<=\d)e([+-]\d+)", power, numbers)
    return re.sub(r"(?<![\d.])1 × ", "", numbers).replace("-", "−")


def significant(value: float, digits: int = 3) -> str:
    """Write a number to so many significant digits, or "none" if it is NaN."""
    return "none" if math.isnan(value) else typeset(f"{value:.{digits}g}")


def rounded(value: float, digits: int) -> str:
    """Write a number for a sentence. It keeps its last zeros, so that 2.0 can stand beside 2.6."""
    return "none" if math.isnan(value) else typeset(f"{value:#.{digits}g}".rstrip("."))


def counted(number: int, one: str, many: str = "") -> str:
    """Write a number with its noun or verb, as in "1 claim" and "2 claims"."""
    return f"{number} {one if number == 1 else many or one + 's'}"


def tally(categories: Iterable[str]) -> str:
    """Count claims by their categories, as in "3 are reproduced and 1 is undetermined"."""
    counts = Counter(categories)
    parts = [counted(counts[name], *verbs) for name, verbs in CATEGORIES.items() if counts[name]]
    return listed(parts)


def weighing(weights: Iterable[str]) -> str:
    """Count findings by their weights, as in "1 changes a number and 2 are misprints"."""
    counts = Counter(weights)
    return listed([counted(counts[name], *verbs) for name, verbs in VERBS.items() if counts[name]])


def without_subscripts(text: str) -> str:
    """Write a symbol such as x_A as xA, for plain text in which nothing can be lowered."""
    return re.sub(r"(?<![\w.])([^\W\d_])_([^\W_]+)\b", r"\1\2", text)


def alternatives(setting: Setting) -> str:
    """List the other values that the audit tries for a key. A long range is cut short."""
    others = setting.others
    return spelled(others) if len(others) > 8 else "; ".join(map(spelled, others))


def with_bar(value: float, uncertainty: float) -> str:
    """Write a value with its error bar, as in 12 ± 0.00004 or 12 ± 10⁻¹².

    The form 12 ± 4 × 10⁻⁵ is avoided, since a reader might apply the power to both numbers.
    """
    shown, _, bar = plus_minus(value, uncertainty).partition(" ± ")
    if "e-" not in bar or "e-" in shown:
        return typeset(plus_minus(value, uncertainty))
    if float(bar) >= 1e-6:
        return f"{typeset(shown)} ± {_decimal(float(bar))}"
    return f"{typeset(shown)} ± 10{str(math.ceil(math.log10(float(bar)))).translate(RAISED)}"


def brief_criterion(check: Check, unit: str) -> str:
    """Write what a check demands in a few words, such as "0.81 ± 0.005" or "it rises"."""
    if check.trend:
        return f"it {check.trend}"
    tolerance = "" if check.tolerance is None else f" ± {_decimal(check.tolerance)}"
    return f"{typeset(criterion(check))}{tolerance} {unit}".strip()


def full_criterion(check: Check, unit: str) -> str:
    """Write what a check demands as a whole sentence."""
    series = check.series()
    if check.trend:
        demand = f"It must {check.trend[:-1]} at each step, by more than the error bars"
        demand += f", and by {100 * LEAST_TREND:g} % in all"
        cases = len(series)
    else:
        within = "" if check.published is None else "within "
        demand = f"Its whole error bar must lie {within}{brief_criterion(check, unit)}"
        cases = sum(map(len, series))
    return f"{demand}, in each of {cases} cases." if cases > 1 else f"{demand}."


def without_shared_start(meanings: Sequence[str]) -> list[str]:
    """Shorten descriptions to their cases in brackets, if all that comes before is the same."""
    starts = {each.partition(" (")[0] for each in meanings}
    if len(starts) > 1 or not all(" (" in each for each in meanings):
        return list(meanings)
    return [each.removeprefix(*starts).strip() for each in meanings]


def _decimal(number: float) -> str:
    """Write a tolerance or an error bar, without a power of ten down to 10⁻⁶."""
    return f"{number:.12f}".rstrip("0") if 1e-6 <= number < 1e-4 else typeset(f"{number:g}")


class Glossary(NamedTuple):
    """Says what an expression of quantities means. `table` has the rows of quantities.csv."""

    table: Mapping[str, Mapping[Any, Any]]
    settings: Mapping[str, Setting]

    def unit(self, expression: str) -> str:
        """Return the unit of an expression, or "" if it has none."""
        name, *rest = expression.split()
        unit = "1" if "/" in rest else str(self.table[name]["unit"])
        return UNITS.get(unit, unit)

    def meaning(self, expression: str) -> str:
        """Describe in words a quantity, or the difference or the ratio of two."""
        left, *rest = expression.split()
        if not rest:
            return self._of_quantity(left)
        join, right = rest
        return self.joined([left, right], f", {JOINS[join]} ")

    def joined(self, expressions: Sequence[str], join: str) -> str:
        """Describe several expressions in one text, with the words `join` between them.

        If their descriptions differ only in the case in brackets, the rest is not repeated.
        """
        first, *others = map(self.meaning, expressions)
        shared = first.rpartition("(")[0]
        for other in others:
            if shared and other.startswith(f"{shared}("):
                first += f"{join}the same {other.removeprefix(shared)}"
            else:
                first += join + re.sub(r"^(?!Allee)[A-Z](?=[a-z])", lambda m: m[0].lower(), other)
        return first

    def _of_quantity(self, name: str) -> str:
        """Return a quantity's description, with each `key` in it replaced by its value."""

        def value(match: re.Match[str]) -> str:
            setting = self.settings.get(match[1])
            return spelled(setting.value).replace("_", " ") if setting else match[1]

        return re.sub(r"`([\w.]+)`", value, self.table[name]["meaning"])
